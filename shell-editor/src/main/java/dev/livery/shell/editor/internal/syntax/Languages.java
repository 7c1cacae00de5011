package dev.livery.shell.editor.internal.syntax;

import dev.livery.shell.text.Language;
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
}
