package dev.livery.contract;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Shortcuts in real keyboard layouts. A key is named by its symbol, for which xdotool switches to the layout that has
 * it. Sway's virtual keyboard brings a layout of its own.
 */
@Tag("x11")
class KeyboardLayoutTest extends EditorContract {
    private static final String LATIN = "a c v x z f comma";
    private static final String RUSSIAN =
            "Cyrillic_ef Cyrillic_es Cyrillic_em Cyrillic_che Cyrillic_ya Cyrillic_a Cyrillic_be";
    private static final String GREEK = "Greek_alpha Greek_psi Greek_omega Greek_chi Greek_zeta Greek_phi comma";

    @BeforeEach
    void bindASign() {
        Path keys = user.folder.resolve("keys.toml");
        if (!Files.exists(keys)) {
            // The notice of the unknown command shows that the file has been read.
            user.desktop.write(keys.toString(), """
                    "shell.open_command_palette" = ["Ctrl+Shift+P", "Ctrl+Comma"]
                    unknown = "F2"
                    """);
            user.reads("no such command");
        }
    }

    @AfterEach
    void returnToTheAmericanLayout() {
        use("us");
    }

    /** Beside the French layout, Russian's letters stand where that has A and Z. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ru,us|" + RUSSIAN,
                "ru,us|" + LATIN,
                "us,ru|" + RUSSIAN,
                "ru|" + RUSSIAN,
                "gr|" + GREEK,
                "ru,fr|Cyrillic_shorti Cyrillic_es Cyrillic_em Cyrillic_che Cyrillic_tse Cyrillic_a Cyrillic_softsign",
                "de|" + LATIN,
                "fr|" + LATIN,
                "us(dvorak)|" + LATIN
            })
    void theEditorAFieldAndTheCommandsKnowTheirKeys(String layouts, String symbols) throws IOException {
        List<String> keys = List.of(("ctrl+" + symbols.replace(" ", " ctrl+")).split(" ", -1));
        String all = keys.get(0);
        String copy = keys.get(1);
        String paste = keys.get(2);
        String cut = keys.get(3);
        String undo = keys.get(4);
        // Each run has its own word, so that the last one's clipboard proves nothing.
        String word = "w" + Integer.toHexString((layouts + symbols).hashCode());
        open(Files.writeString(files.resolve("keys.txt"), word));
        use(layouts);

        user.keys(all, copy, "End", paste);
        shows("keys.txt", word + word);
        user.keys(all, cut);
        shows("keys.txt", "");
        user.keys(undo, undo);
        shows("keys.txt", word);

        user.keys(keys.get(5));
        user.hasFocusIn("Find");
        user.keys(all, paste);
        user.sees("field", "Find", word + word);
        user.keys(all, copy, "End", paste);
        user.sees("field", "Find", word.repeat(4));
        user.keys(all, cut);
        user.sees("field", "Find", "");
        user.keys(undo);
        user.sees("field", "Find", word.repeat(4));

        user.keys(keys.get(6));
        user.hasFocusIn("Run a command");
        user.keys("Escape");
        user.seesNo("overlay");
    }

    @Test
    void shiftGoesWithRussianLettersAndSigns() throws IOException {
        open(Files.writeString(files.resolve("first.txt"), ""));
        open(Files.writeString(files.resolve("second.txt"), ""));
        use("ru,us");

        user.keys("ctrl+shift+backslash");
        user.await("a split", snapshot -> snapshot.all("editor").size() == 2);
        user.keys("ctrl+shift+Cyrillic_ze");
        user.hasFocusIn("Run a command");
        user.keys("Escape");
        user.seesNo("overlay");
    }

    @Test
    void russianIsStillTyped() throws IOException {
        open(Files.writeString(files.resolve("typed.txt"), ""));
        use("ru,us");

        user.keys("Cyrillic_ef", "ctrl+Cyrillic_ef", "End", "Cyrillic_es", "c");

        shows("typed.txt", "\u0444\u0441c");
    }

    private void use(String layouts) {
        user.desktop.run("setxkbmap", "-layout", layouts).orThrow();
    }
}
