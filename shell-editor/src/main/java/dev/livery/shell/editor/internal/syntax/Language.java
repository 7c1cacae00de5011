package dev.livery.shell.editor.internal.syntax;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The languages that have colours. */
enum Language {
    JAVA,
    LUA,
    TOML,
    JSON,
    CSS,
    XML,
    MARKDOWN;

    static @Nullable Language ofFile(String name) {
        int dot = name.lastIndexOf('.');
        return dot < 0 ? null : named(name.substring(dot + 1));
    }

    /** Takes a file's extension or the word after a Markdown fence. */
    static @Nullable Language named(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "java", "jsh" -> JAVA;
            case "lua", "rockspec" -> LUA;
            case "toml" -> TOML;
            case "json", "jsonc", "jsonl" -> JSON;
            case "css" -> CSS;
            case "xml", "fxml", "svg", "ui", "xsd", "xsl", "xhtml", "plist", "pom" -> XML;
            case "md", "markdown" -> MARKDOWN;
            default -> null;
        };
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
