package dev.livery.bar.gtk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.Sway;
import dev.livery.testdesktop.TestDesktop;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The workspaces and the dock, with real windows on sway. */
@Tag("display")
class CompositorTest {
    private static final String BAR = """
            ui.windows({ui.window({name = 'bar', output = '*', exclusive = true, root = ui.hbox({class = 'panel', spacing = 24, children = {
              ui.dock({format_states = {focused = '{title}'}, image_map = {Notes = 'folder'},
                on_click = {middle = 'close', wheel_down = 'minimize', wheel_up = 'unminimize'}}),
              ui.workspaces({class = 'glyphs', count = 4, show_named = true, show_clients = true, clients_use_glyphs = true,
                clients_glyph_fallback = '\\u{25cb}', clients_rules = {{class = '*post*', icon = '\\u{2709}'}}}),
              ui.workspaces({class = 'icons', active_only = true, all_outputs = true, show_clients = true, clients_icon_size = 16}),
              ui.label({class = 'title', bind = 'data.compositor.focused_window.title', max_chars = 30, ellipsize = 'end'}),
            }})})})""";

    private final TestDesktop desktop = TestDesktop.create()
            .withEnv("XDG_CURRENT_DESKTOP", "GNOME")
            .withPortal()
            .withSway();
    private final Sway sway = desktop.sway();
    private RunningBar bar;

    @BeforeEach
    void openTwoWindows() {
        desktop.write(
                ".local/share/applications/org.example.Mail.desktop",
                "[Desktop Entry]\nIcon=mail-unread-symbolic\nStartupWMClass=postbox\n");
        bar = RunningBar.on(desktop);
        bar.load(BAR, "");
        open("foot", "Shell");
        open("postbox", "R&B <live>");
        awaitTheBarOnTheScreen();
    }

    @AfterEach
    void stop() {
        bar.close();
        assertThat(bar.program.err()).doesNotContain("warning: case.lua", "compositor");
    }

    @Test
    void theWidgetsShowWindowsWorkspacesAndUrgency() {
        bar.seesTexts(".glyphs .workspace-slot-1.focused.occupied label", "1", "\u25cb", "\u2709");
        bar.seesTexts(".glyphs .focused-client", "\u2709");
        bar.seesTexts(".icons .workspace-client-icon", "foot", "mail-unread-symbolic");
        bar.seesTexts(".dock-container .dock-item.focused .dock-text", "R&B <live>");

        openNotesInChat();
        bar.seesTexts(".glyphs .workspace-slot-5.named.focused label", "chat", "\u25cb");
        sway.command("[app_id=postbox] urgent enable");
        bar.sees(".workspace-slot-1.urgent");
        photograph();
    }

    @Test
    void theDockFocusesMinimizesRestoresAndCloses() {
        openNotesInChat();
        sway.command("[app_id=postbox] urgent enable");
        bar.click(".dock-item.urgent");
        bar.seesTexts(".title", "R&B <live>");
        bar.seesTexts(".dock-text", "R&B <live>");
        bar.pointAt(".dock-item");
        sway.scroll(1);
        bar.seesTexts(".dock-item.minimized image", "foot");
        sway.scroll(-1);
        bar.seesTexts(".title", "Shell");
        bar.click(2);
        bar.seesTexts(".dock-image", "mail-unread-symbolic", "folder");
    }

    @Test
    void aWorkspaceIsChosenByPointerAndByKeyboard() {
        bar.click(".glyphs .workspace-slot-3");
        bar.reads("data.compositor.summary", "focused=4 occupied=5 urgent=0");
        bar.seesTexts(".title", "");

        sway.moveTo(600, 500);
        bar.program.send("focus bar");
        bar.sees(".lush-window.active");
        // The stops are the two windows in the dock, and then the workspaces.
        sway.keys("Tab", "Tab", "Tab", "Return", "Escape");
        bar.reads("data.compositor.focused_workspace", "2");
    }

    @Test
    void aNewMonitorGetsABarWithItsOwnWorkspaceAndNoOtherMonitorsWindows() {
        openNotesInChat();
        sway.command("workspace 2");
        sway.addOutput();
        bar.seesTexts(".glyphs .visible label", "2", "3");
        bar.seesTexts(".glyphs .focused label", "2");
        bar.seesTexts(".icons .focused label", "2", "2");
        bar.seesTexts(".dock-image", "foot", "mail-unread-symbolic", "folder");
    }

    private void openNotesInChat() {
        sway.command("workspace chat");
        open("unheard-of", "Notes");
        bar.seesTexts(".dock-image", "foot", "mail-unread-symbolic", "folder");
    }

    private void open(String appId, String title) {
        desktop.start("foot", "-a", appId, "-T", title, "sleep", "600");
        bar.seesTexts(".title", title);
        // The dock's text moves all that is to the right of it.
        bar.await(
                title + " to be laid out in the dock",
                () -> bar.all(".dock-item.focused .dock-text").stream()
                        .anyMatch(text ->
                                text.text().equals(title) && !text.area().isEmpty()));
    }

    private void awaitTheBarOnTheScreen() {
        int background = Integer.parseInt(bar.signal("theme.background_color").substring(1), 16);
        bar.await("the bar in the theme's colour", () -> sway.pixel(1200, 5) == background);
    }

    private void photograph() {
        for (String mode : List.of("light", "dark")) {
            desktop.gsettings("org.gnome.desktop.interface", "color-scheme", "prefer-" + mode);
            bar.reads("theme.mode", mode);
            awaitTheBarOnTheScreen();
            bar.picture("compositor-" + mode);
        }
    }
}
