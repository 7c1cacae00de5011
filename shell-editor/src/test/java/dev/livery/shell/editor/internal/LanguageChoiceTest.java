package dev.livery.shell.editor.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.shell.text.Language;
import dev.livery.shell.view.Element;
import dev.livery.theme.Subscription;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LanguageChoiceTest {
    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writeAScript() throws IOException {
        file = Files.writeString(folder.resolve("a script"), "#!/bin/sh\n");
    }

    @Test
    void aChoiceComesBackAfterARestart() {
        run(editor -> {
            assertThat(buttons(editor)).contains("Shell");
            editor.command("set_language", "visual basic");
            assertThat(buttons(editor)).contains("Visual Basic");
        });
        run(editor -> assertThat(buttons(editor)).contains("Visual Basic"));
    }

    @Test
    void automaticTakesAChoiceBackForGood() {
        run(editor -> {
            editor.command("set_language", "Plain Text");
            assertThat(editor.document().spans(0)).isEmpty();
            editor.command("set_language", "Automatic");
            assertThat(buttons(editor)).contains("Shell");
        });
        run(editor -> assertThat(buttons(editor)).contains("Shell"));
    }

    @Test
    void anUnknownNameChangesNothing() {
        run(editor -> {
            editor.command("set_language", "Klingon");
            assertThat(editor.words()).contains("There is no language named Klingon.");
            assertThat(buttons(editor)).contains("Shell");
        });
    }

    @Test
    void aChosenLanguageGoesWhenItIsRemoved() {
        run(editor -> {
            Subscription added = editor.workbench().editors().register(Language.of("Own", (line, state, tokens) -> 0));
            editor.command("set_language", "Own");
            assertThat(buttons(editor)).contains("Own");
            added.close();
            assertThat(buttons(editor)).contains("Shell");
        });
    }

    private void run(EditorDriver.Script script) {
        EditorDriver.run(folder.resolve("config"), editor -> {
            editor.open(file);
            script.run(editor);
        });
    }

    private static List<String> buttons(EditorDriver editor) {
        return HeadlessFrontend.find(editor.view(), Element.Button.class).stream()
                .map(Element.Button::label)
                .toList();
    }
}
