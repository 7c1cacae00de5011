package dev.livery.shell.editor.internal.syntax;

import dev.livery.shell.text.Language;
import dev.livery.shell.text.StyledSpan;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The languages that have colours. */
enum Syntax implements Language.Tokenizer {
    JAVA("Java", "java jsh"),
    LUA("Lua", "lua rockspec"),
    TOML("TOML", "toml"),
    JSON("JSON", "json jsonc jsonl"),
    CSS("CSS", "css"),
    XML("XML", "xml fxml svg ui xsd xsl xhtml plist pom"),
    MARKDOWN("Markdown", "md markdown");

    final String title;
    private final String endings;

    Syntax(String title, String endings) {
        this.title = title;
        this.endings = endings;
    }

    /** Takes the word after a Markdown fence. */
    static @Nullable Syntax named(String name) {
        for (Syntax syntax : values()) {
            if (syntax.endings().contains(name.toLowerCase(Locale.ROOT))) {
                return syntax;
            }
        }
        return null;
    }

    List<String> endings() {
        return List.of(endings.split(" ", -1));
    }

    @Override
    public int tokenize(String line, int state, Language.Tokens tokens) {
        if (!tokens.areWanted()) {
            return lex(new Cursor(line, null), state);
        }
        List<StyledSpan> spans = new ArrayList<>();
        int next = lex(new Cursor(line, spans), state);
        spans.forEach(span -> tokens.add(span.start(), span.end(), span.style()));
        return next;
    }

    /**
     * Reads the rest of a line, and returns the state in which the next one starts. A file starts in state 0, and a
     * state of any language but Markdown fits in 20 bits, so that a fence can carry it.
     */
    int lex(Cursor line, int state) {
        return switch (this) {
            case JAVA -> JavaLexer.lex(line, state);
            case LUA -> LuaLexer.lex(line, state);
            case TOML -> TomlLexer.lex(line, state);
            case JSON -> JsonLexer.lex(line, state);
            case CSS -> CssLexer.lex(line, state);
            case XML -> XmlLexer.lex(line, state);
            case MARKDOWN -> MarkdownLexer.lex(line, state);
        };
    }
}
