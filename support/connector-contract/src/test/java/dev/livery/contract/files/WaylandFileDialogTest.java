package dev.livery.contract.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.Program;
import dev.livery.testdesktop.TestDesktop;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("display")
class WaylandFileDialogTest {
    @Test
    void aGtkWindowIsExportedAsTheDialogsParent() {
        try (TestDesktop desktop =
                TestDesktop.create().withEnv("GSK_RENDERER", "cairo").withSway().withPortal()) {
            Program calls = desktop.start("dbus-monitor", "interface='org.freedesktop.impl.portal.FileChooser'");
            Asker asker = new Asker(desktop, "gtk");
            asker.ask("save", desktop.home());

            asker.program.send("cancel");
            asker.awaitLine("answer");
            asker.program.send("ping");
            asker.awaitLine("pong");

            assertThat(calls.out()).containsPattern("string \"wayland:\\S+\"");
            assertThat(asker.program.err()).doesNotContain("Exception", "CRITICAL");
        }
    }
}
