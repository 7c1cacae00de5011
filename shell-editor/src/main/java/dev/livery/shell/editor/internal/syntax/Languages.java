package dev.livery.shell.editor.internal.syntax;

import dev.livery.shell.text.Language;
import dev.livery.shell.text.TextDocument;
import java.util.ArrayList;
import java.util.List;

/** The built-in languages, as any plugin would describe them. */
public final class Languages {
    static final String PLAIN_TEXT = "Plain Text";

    private Languages() {}

    public static List<Language> all() {
        List<Language> languages = new ArrayList<>();
        languages.add(Language.of(PLAIN_TEXT, (line, state, tokens) -> 0));
        for (Syntax syntax : Syntax.values()) {
            languages.add(syntax.language());
        }
        return languages;
    }

    /** Loads a text's lexer on another thread, while the toolkit makes its widget. */
    public static void preload(TextDocument document) {
        if (document.language().map(Language::tokenizer).orElse(null) instanceof Syntax syntax
                && !Grammars.isMade(syntax)) {
            Thread.ofPlatform()
                    .name("livery-lexer-warm-up")
                    .daemon()
                    .start(() -> syntax.tokenize("a", 0, (start, end, style) -> {}));
        }
    }
}
