package dev.livery.contract.files;

import static dev.livery.contract.files.Asker.uris;
import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.TestDesktop;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** With a bus that has no portal, so that each toolkit shows its own dialog. */
class OwnFileDialogTest extends FileDialogContract {
    @Override
    TestDesktop withServices(TestDesktop empty) {
        return empty.withBus();
    }

    private String keyToPath() {
        return toolkit.equals("swing") ? "ctrl+a" : "ctrl+l";
    }

    @Test
    void aFileWithAnOddNameIsOpened() {
        Path file = desktop.write(folder + "/50% #1?&+.txt", "");
        asker.ask("open", folder);

        assertThat(asker.answerTo(() -> asker.enter(keyToPath(), file))).isEqualTo(uris(file));
    }

    @Test
    void aFolderIsChosen() {
        asker.ask("folder", desktop.home());

        assertThat(asker.answerTo(() -> asker.enter(keyToPath(), folder))).isEqualTo(uris(folder));
    }

    @Test
    void aDialogForSeveralFilesGivesAList() {
        Path file = desktop.write(folder + "/notes.TXT", "");
        asker.ask("several", folder);

        assertThat(asker.answerTo(() -> asker.enter(keyToPath(), file))).isEqualTo(uris(file));
    }
}
