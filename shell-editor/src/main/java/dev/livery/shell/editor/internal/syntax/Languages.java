package dev.livery.shell.editor.internal.syntax;

import dev.livery.shell.text.Language;
import java.util.ArrayList;
import java.util.List;

/** The built-in languages, as any plugin would describe them. */
public final class Languages {
    private Languages() {}

    public static List<Language> all() {
        List<Language> languages = new ArrayList<>();
        for (Syntax syntax : Syntax.values()) {
            String[] globs = new String[syntax.endings().size()];
            for (int i = 0; i < globs.length; i++) {
                globs[i] = "*." + syntax.endings().get(i);
            }
            languages.add(Language.of(syntax.title, syntax).forFiles(globs));
        }
        return languages;
    }
}
