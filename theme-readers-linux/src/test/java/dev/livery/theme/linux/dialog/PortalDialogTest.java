package dev.livery.theme.linux.dialog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.Program;
import dev.livery.testdesktop.TestDesktop;
import dev.livery.theme.dialog.FileRequest;
import dev.livery.theme.internal.dialog.ParentWindow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The real portal, in the states in which it cannot ask the user. The connectors' contract has the working one. */
class PortalDialogTest {
    private static final String BACK_END = "org.freedesktop.impl.portal.desktop.gtk";

    private final TestDesktop desktop = TestDesktop.create();
    private long replyMillis = 30_000;

    @AfterEach
    void close() {
        desktop.close();
    }

    @Test
    void thereIsNoBus() throws Exception {
        assertThat(show(FileRequest.open())).isEmpty();
    }

    @Test
    void theBusHasNoPortal() throws Exception {
        desktop.withBus();

        assertThat(show(FileRequest.open())).isEmpty();
    }

    @Test
    void thePortalHasNoFileChooser() throws Exception {
        startPortal("");

        assertThat(show(FileRequest.save())).isEmpty();
        assertThat(show(FileRequest.selectFolder())).isEmpty();
    }

    @Test
    void theBackEndCannotStart() throws Exception {
        startPortal("org.freedesktop.impl.portal.FileChooser;");

        assertThat(show(FileRequest.open())).isEmpty();
    }

    @Test
    void thePortalIsFrozen() throws Exception {
        String portal = Long.toString(startPortal("").pid());
        desktop.run("kill", "-STOP", portal).orThrow();
        replyMillis = 200;

        assertThat(show(FileRequest.open())).isEmpty();
        desktop.run("kill", "-CONT", portal).orThrow();
    }

    @Test
    @Tag("display")
    void theBusEndsWhileTheDialogIsOpen() throws Exception {
        desktop.withPortal();
        FutureTask<Optional<List<Path>>> shown = new FutureTask<>(() -> show(FileRequest.open()));
        new Thread(shown).start();
        desktop.screen().awaitWindow("Open File");

        desktop.withoutBus();

        assertThat(shown.get(1, TimeUnit.MINUTES)).isEmpty();
    }

    private Program startPortal(String interfaces) throws IOException {
        Path backEnds = Files.createDirectory(desktop.home().resolve("portals"));
        if (!interfaces.isEmpty()) {
            desktop.write(
                    "portals/gtk.portal",
                    "[portal]\nDBusName=" + BACK_END + "\nInterfaces=" + interfaces + "\nUseIn=gnome\n");
        }
        Program portal = desktop.withBus()
                .withEnv("XDG_DESKTOP_PORTAL_DIR", backEnds.toString())
                .start("/usr/libexec/xdg-desktop-portal");
        desktop.awaitBusName(PortalRequest.PORTAL);
        return portal;
    }

    private Optional<List<Path>> show(FileRequest request) throws IOException, InterruptedException {
        return new PortalDialog(desktop.environment(), replyMillis).show(request, new ParentWindow.None());
    }
}
