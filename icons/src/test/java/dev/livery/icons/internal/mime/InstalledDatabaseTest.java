package dev.livery.icons.internal.mime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.base.XdgDirs;
import dev.livery.testdesktop.Fuzz;
import dev.livery.testdesktop.TestDesktop;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class InstalledDatabaseTest {
    private final TestDesktop desktop = TestDesktop.create();

    @AfterEach
    void close() {
        desktop.close();
    }

    @Test
    void aTypeThatIsInstalledLaterIsKnown() {
        InstalledDatabase installed = new InstalledDatabase(new XdgDirs(desktop.environment()::get));
        assertThat(installed.current().guess("a.sketch", () -> new byte[0])).isEqualTo(MimeDatabase.UNKNOWN);

        installType();

        assertThat(installed.current().guess("a.sketch", () -> new byte[0])).isEqualTo("application/x-sketch");
    }

    @Test
    @Tag("fuzz")
    void aDamagedCacheIsRefusedOrAnswers() throws IOException {
        installType();
        byte[] valid = Files.readAllBytes(desktop.home().resolve(".local/share/mime/mime.cache"));

        Fuzz.rounds(2000).allowing(IOException.class).bytes(List.of(valid), bytes -> {
            MimeDatabase database = new MimeDatabase(List.of(MimeCache.parse(bytes)));
            for (String name : List.of("a.sketch", "sketch1", "unnamed")) {
                String type = database.guess(name, () -> valid);
                assertThat(database.lineage(database.canonical(type))).isNotEmpty();
                assertThat(database.iconNames(type)).isNotEmpty();
            }
        });
    }

    private void installType() {
        desktop.write(".local/share/mime/packages/sketch.xml", """
                <mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
                  <mime-type type="application/x-sketch">
                    <glob pattern="*.sketch"/> <glob pattern="sketch[0-9]"/> <glob pattern="sketches"/>
                    <alias type="image/x-sketch"/> <sub-class-of type="text/plain"/> <icon name="sketch"/>
                    <magic><match type="big16" offset="0:4" value="1" mask="0x00ff">
                      <match type="byte" offset="3" value="2"/>
                    </match></magic>
                  </mime-type>
                </mime-info>""");
        desktop.run("update-mime-database", ".local/share/mime").orThrow();
    }
}
