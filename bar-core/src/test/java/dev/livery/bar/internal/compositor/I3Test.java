package dev.livery.bar.internal.compositor;

import dev.livery.bar.internal.compositor.model.Mode;
import dev.livery.bar.internal.compositor.model.Snapshot;
import dev.livery.bar.internal.compositor.model.WindowAction;
import dev.livery.bar.internal.compositor.model.Workspace;
import dev.livery.testdesktop.TestDesktop;
import dev.livery.testdesktop.Wait;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Against a real i3, as a program that i3 did not start and that so has no {@code I3SOCK}. */
@Tag("display")
class I3Test {
    private static final String CONFIG = """
            # i3 config file (v4)
            mode --pango_markup "<b>resize</b>" {
              bindsym Escape mode default
            }
            """;

    private final TestDesktop desktop = TestDesktop.create().withX11();
    private Watcher watcher;

    @BeforeEach
    void start() {
        desktop.start("i3", "-c", desktop.write("i3.conf", CONFIG).toString());
        Wait.until("i3", () -> desktop.run("i3-msg", "nop").out().contains("true"));
        watcher = new Watcher(desktop.environment());
        watcher.seesWorkspaces("1:1@screen*+");
    }

    @AfterEach
    void stop() {
        watcher.close();
        desktop.close();
    }

    @Test
    void aWindowGoesToTheScratchpadAndComesBackOnANewWorkspace() {
        desktop.start("xmessage", "-title", "Note", "text");
        watcher.seesWindows("Xmessage/Note@screen*");
        watcher.seesSignal("output.screen.title", "Note");
        watcher.act("Xmessage", WindowAction.MINIMIZE);
        watcher.seesSignal("scratchpad.1.title", "Note");
        watcher.compositor.focus(Workspace.absent("2:a; b", "screen"));
        watcher.seesWorkspaces("2:2:a; b@screen*+");
        watcher.act("Xmessage", WindowAction.RESTORE);
        watcher.seesWindows("Xmessage/Note@screen*");
        watcher.seesSignal("scratchpad.count", "0");
    }

    @Test
    void theModeIsFollowedAcrossARestart() {
        desktop.run("i3-msg", "mode \"<b>resize</b>\"").orThrow();
        watcher.sees(new Mode("<b>resize</b>", true), Snapshot::mode);
        desktop.run("i3-msg", "restart");
        watcher.warnsOf("unavailable");
        watcher.seesWorkspaces("1:1@screen*+");
        watcher.sees(Mode.DEFAULT, Snapshot::mode);
    }
}
