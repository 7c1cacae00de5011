package dev.livery.bar.gtk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.Program;
import dev.livery.testdesktop.Screenshot;
import dev.livery.testdesktop.TestDesktop;
import java.awt.Rectangle;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Keys, pinned programs, icons in their boxes, and the look beneath a lush sheet. */
class LauncherPartsTest extends OnSway {
    @Test
    void anEntrysKeysComeBeforeItsWindowsAndAreNotTyped() {
        bar.load("""
                local function note(word) return function() lush.state.set('keys', lush.state.get('keys', '') .. word) end end
                ui.windows({ ui.window({
                  on_key = { Down = note('d'), Tab = note('never'), ['shift+Tab'] = note('b'), ['ctrl+a'] = note('a'), ['?'] = note('q') },
                  root = ui.entry({ bind = 'typed', autofocus = true, on_key = { Tab = note('t'), Return = note('r') } }) }) })""", "");
        bar.sees("window.active entry");
        sway.keys("x", "Down", "KP_Down", "Tab", "shift+Tab", "ctrl+a", "question", "a", "KP_Enter");
        bar.reads("keys", "ddtbaqr");
        bar.reads("typed", "xa");
    }

    @Test
    void aWindowThatStartsClosedHasTheKeyboardForItsKeysUntilEscape() {
        bar.load("""
                ui.windows({ ui.window({ name = 'menu', visible = false, root = ui.label({ text = 'l to lock' }),
                  on_key = { l = function() lush.state.set('locked', 1) end } }) })""", "");
        bar.program.send("open menu");
        bar.sees("window.active");
        sway.keys("l", "Escape");
        bar.reads("locked", "1");
        bar.reads("window.menu.visible", "0");
    }

    @Test
    void aPinnedProgramIsStartedAndThenStandsForItsWindows() {
        bar.desktop.write(".local/share/applications/wine/Programs/Office/Old/Mail.desktop", """
                [Desktop Entry]
                Type=Application
                Name=Mail
                Icon=mail-unread-symbolic.png
                StartupWMClass=mail.exe
                StartupNotify=true
                Exec=sh -c 'printenv XDG_ACTIVATION_TOKEN >token; exec foot -a Mail.exe sleep 60'""");
        bar.show(
                "ui.dock({ pinned = { 'wine-Programs-Office-Old-Mail', 'absent' }, on_click = { right = 'close' } })",
                "");
        bar.seesTexts(".dock-image", "mail-unread-symbolic", "foot");
        bar.click(".dock-item.pinned.not-running");
        bar.sees(".dock-item.pinned.focused");
        assertThat(bar.desktop.home().resolve("token")).content().isNotBlank();
        bar.click(2);
        bar.seesTexts(".dock-image", "mail-unread-symbolic", "mail-unread-symbolic", "foot");
        bar.picture("dock-pinned");
        sway.command("[app_id=Mail.exe] kill");
        bar.sees(".dock-item.not-running");
        assertThat(bar.program.err()).contains("case.lua:1: \"absent\" is not pinned: there is no such desktop entry");
    }

    @Test
    void aPinnedProgramThatIsInstalledLaterGetsItsPlace() {
        bar.show("ui.dock({ pinned = { 'late' } })", "");
        bar.seesTexts(".dock-image", "foot");
        bar.desktop.write(
                ".local/share/applications/late.desktop",
                "[Desktop Entry]\nType=Application\nName=Late\nIcon=folder\nExec=true\n");
        try (Program _ = bar.desktop.start("foot", "-a", "installer", "sleep", "60")) {
            bar.seesTexts(".pinned .dock-image", "folder");
        }
    }

    @Test
    void anIconShrinksIntoItsBox() {
        String icon = "ui.image({ path = 'media-playback-stop-symbolic', valign = 'center', %s })";
        String css = "picture { color: #f00; } .padded { padding: 2px 8px; }";
        bar.show(icon.formatted("width = 16, height = 16"), css);
        Rectangle whole = bar.seesColour(RED);
        for (String box : new String[] {"width = 32, height = 16", "width = 32, height = 32, class = 'padded'"}) {
            bar.show(icon.formatted(box), css);
            bar.seesColourAt(RED, whole.x + 8, whole.y, whole.width, whole.height);
            bar.show("", css);
            bar.seesNoColour(RED);
        }
    }

    @Test
    void aMissingImageShowsItsFallback() {
        bar.show("ui.image({ bind = 'icon', fallback = 'folder', width = 16 })", "");
        for (String missing : new String[] {"no-such-icon", "/no/such.png"}) {
            bar.set("icon", "computer");
            bar.seesTexts("picture image", "computer");
            bar.set("icon", missing);
            bar.seesTexts("picture image", "folder");
        }
    }

    @Test
    void aLushSheetHasThePixelsThatItHasOnPlainGtk() {
        String css = ".root { background: #f00; color: #d4be98; } button, .card { background: #665c54; }";
        bar.load("""
                ui.windows({ ui.window({ position = 'bottom', height = 40, root = ui.hbox({ class = 'root', children = {
                  ui.label({ class = 'card', text = 'Label' }), ui.button({ text = 'Button' }), ui.entry({ text = 'Entry' }) } }) }) })""", css);
        sway.command("workspace 3");
        try (Program _ = bar.desktop.start(TestDesktop.java(PlainProgram.class, "window { font-size: 13px; }" + css))) {
            sway.awaitWindow("plain");
            bar.await("the same pixels", () -> {
                Screenshot screen = sway.screenshot();
                return screen.rgb(499, 680) == RED
                        && IntStream.range(0, 500 * 40)
                                .allMatch(at -> screen.rgb(at % 500, at / 500) == screen.rgb(at % 500, 680 + at / 500));
            });
        } finally {
            sway.command("workspace 1");
        }
    }

    @Test
    void nothingIsDrawnOverWhatALushSheetPaints() {
        bar.show(
                "ui.popover({ class = 'pop', children = { ui.label({ text = 'open' }), ui.label({ text = 'inside' }) } }),"
                        + "ui.entry({ autofocus = true })",
                ".pop { background: #f00; color: #eee; } entry { border: 2px solid #0f0; border-radius: 0; }");
        Rectangle entry = bar.sees("window.active entry").area();
        bar.seesColourAt(GREEN, entry.x, entry.y, entry.width, entry.height);
        Rectangle pop = bar.sees(".pop").area();
        bar.click(".pop");
        bar.sees("popover label");
        bar.await("the sheet's red", () -> sway.screenshot().crop(pop).commonestColor() == RED);
        // Pale text gets the fill of GTK's dark popovers.
        bar.seesColour(0x2d2d2d);
        sway.keys("Escape");
    }
}
