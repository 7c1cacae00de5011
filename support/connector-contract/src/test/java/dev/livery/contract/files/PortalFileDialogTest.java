package dev.livery.contract.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.TestDesktop;
import dev.livery.testdesktop.Wait;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** With the real portal and its GTK back end. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class PortalFileDialogTest extends FileDialogContract {
    @Override
    TestDesktop withServices(TestDesktop empty) {
        return empty.withPortal();
    }

    @Test
    void theDialogIsThePortalsAndModalToItsOwner() {
        asker.ask("open", folder);

        assertThat(asker.dialogProperty("WM_CLASS")).contains("xdg-desktop-portal-gtk");
        assertThat(asker.dialogProperty("_NET_WM_STATE")).contains("MODAL");
        assertThat(asker.dialogProperty("WM_TRANSIENT_FOR"))
                .endsWith("0x"
                        + Long.toHexString(Long.parseLong(asker.windows("Owner").getFirst())));
        cancel();
    }

    @Test
    void theOwnerTakesKeysOnlyOnceTheDialogHasGone() {
        asker.ask("open", folder);
        // The window manager would hand the keyboard back to a modal dialog, but not to one that is hidden.
        desktop.run(
                        "xdotool",
                        "windowunmap",
                        "--sync",
                        asker.windows(asker.title()).getFirst())
                .orThrow();
        screen.focus("Owner");
        screen.type("during");
        asker.program.send("ping");
        asker.awaitLine("pong");
        assertThat(asker.line("text")).isEmpty();

        cancel();
        screen.focus("Owner");

        Wait.until("a key in the owner", () -> {
            screen.type("a");
            return asker.line("text").isPresent();
        });
    }

    @Test
    void cancellingTheFutureClosesTheDialog() {
        asker.ask("save", folder);

        cancel();

        assertThat(asker.awaitLine("answer")).isEqualTo("CancellationException");
    }

    @Test
    void closingTheOwnerClosesTheDialog() {
        asker.ask("open", folder);

        asker.program.send("close");

        assertThat(asker.awaitLine("answer")).isEqualTo("[]");
        Wait.until("the dialog to close", () -> asker.windows(asker.title()).isEmpty());
        asker.showWindow();
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void theToolkitTakesOverFromAPortalThatDies() {
        asker.ask("save", folder);

        endOwnerOf("org.freedesktop.portal.Desktop");
        endOwnerOf("org.freedesktop.impl.portal.desktop.gtk");
        Wait.until(
                "the toolkit's dialog",
                () -> desktop.run("xdotool", "getactivewindow", "getwindowpid", "getwindowname")
                        .out()
                        .equals(asker.program.pid() + "\n" + asker.title() + "\n"));

        assertThat(asker.answerTo(() -> screen.keys("Return"))).startsWith("[" + folder.toUri());
    }

    private static void cancel() {
        asker.program.send("cancel");
        asker.awaitLine("answer");
        Wait.until("the dialog to close", () -> asker.windows(asker.title()).isEmpty());
    }

    /** The bus is the test desktop's, so the process is one that it started. */
    private static void endOwnerOf(String busName) {
        String bus = "org.freedesktop.DBus";
        String reply = desktop.run(
                        "dbus-send",
                        "--print-reply=literal",
                        "--dest=" + bus,
                        "/",
                        bus + ".GetConnectionUnixProcessID",
                        "string:" + busName)
                .orThrow()
                .out();
        ProcessHandle owner = ProcessHandle.of(
                        Long.parseLong(reply.replace("uint32", "").strip()))
                .orElseThrow();
        owner.destroyForcibly();
        owner.onExit().join();
    }
}
