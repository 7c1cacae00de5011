package dev.livery.bar.gtk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.bar.internal.bus.Bus;
import dev.livery.bar.internal.bus.BusInterface;
import dev.livery.bar.internal.waybar.sheet.Sheet;
import dev.livery.dbus.Message;
import dev.livery.testdesktop.Program;
import dev.livery.testdesktop.Sway;
import dev.livery.testdesktop.TestDesktop;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** One bar's tray on sway, with real AppIndicator and Qt programs and, for what those never send, a played item. */
@Tag("display")
class TrayTest {
    private static final String BAR = """
            ui.windows({ui.window({name = 'bar', height = 32, exclusive = true, root = ui.hbox({class = 'panel', children = {
              ui.label({text = 'Tray', width = 120}), ui.tray({%s})}})})})""";
    private static final String LINES = ".tray-menu-popover .tray-menu button.tray-menu-item label";
    private static final int ORANGE = 0xe66100;
    /** The picture of one of the menu's lines. */
    private static final int LAMP = 0x2ec27e;

    private static TestDesktop desktop;
    private static Sway sway;
    private static RunningBar bar;

    private final List<String> calls = new CopyOnWriteArrayList<>();
    private final Bus played = Bus.session(desktop.environment());
    private Program indicator;
    private volatile boolean onlyAMenu;

    @BeforeAll
    static void startTheBar() throws IOException {
        desktop = TestDesktop.create()
                .withEnv("XDG_CURRENT_DESKTOP", "GNOME")
                .withPortal()
                .withSway();
        sway = desktop.sway();
        for (String script : List.of("indicator.py", "qt-tray.py", "raising.py")) {
            Scripts.copy(script, desktop);
        }
        desktop.start("foot", "--title=terminal", "sleep", "1d");
        sway.awaitWindow("terminal");
        bar = RunningBar.on(desktop);
    }

    @BeforeEach
    void showTheIndicatorInAnEmptyTray() {
        sway.moveTo(600, 500);
        bar.load(BAR.formatted("visible = true"), "");
        bar.sees(".panel");
        bar.seesTexts(".tray");
        indicator = desktop.start("/usr/bin/python3", "indicator.py");
        bar.seesTexts(".tray-container .tray-item.tray-active .tray-icon", "folder-remote-symbolic");
        awaitTheBarOnTheScreen();
    }

    @AfterEach
    void endTheItems() {
        played.close();
        if (indicator != null) {
            indicator.close();
        }
    }

    @AfterAll
    static void stopTheBar() {
        bar.close();
        assertThat(bar.program.err()).doesNotContain("tray:", "case.lua");
    }

    @Test
    void anItemIsDrawnFromThePixmapThatFitsUnderItsOverlay() {
        play();
        bar.seesTexts(".tray-overlay", "emblem-important-symbolic");
        assertThat(bar.seesColour(ORANGE).getSize()).isEqualTo(new Rectangle(16, 16).getSize());
    }

    @Test
    void aSheetForWaybarStylesTheItemsAndTheirMenu() {
        Path sheet = desktop.write("waybar.css", """
                * { font-size: 13px; min-height: 0; border: none; }
                window#waybar { background: #2e3440; color: white; }
                #tray { padding: 8px 40px; }
                #tray > .active { background: #00f; }
                #tray menu { background: #434c5e; color: white; border-radius: 8px; }
                #tray menu > menuitem { padding: 4px 10px; }""");
        bar.load(
                "ui.windows({ lush.modules.bar({ look = 'waybar', left = { ui.tray({ id = 'tray' }) } }) })",
                Sheet.convert(sheet).text());

        bar.pointAt(bar.seesColour(0x0000ff));
        bar.click(3);

        assertThat(bar.seesColour(0x434c5e).y).isGreaterThan(16);
        bar.picture("tray-waybar");
        sway.keys("Escape");
    }

    @Test
    void buttonsAndWheelReachAnItem() {
        play();
        bar.pointAt(".tray-item");
        List.of(1, 2, 3).forEach(bar::click);
        bar.await("three clicks", () -> calls.size() == 3);
        sway.scroll(-1);
        sway.scroll(1);
        bar.await("two notches", () -> calls.size() == 5);
        assertThat(calls)
                .map(call -> call.replaceFirst("\\[\\d+, \\d+]", ""))
                .containsExactly(
                        "Activate", "SecondaryActivate", "ContextMenu", "Scroll[-1, vertical]", "Scroll[1, vertical]");
    }

    @Test
    void aClickIsReportedAtItsPlaceOnTheScreen() {
        play();
        bar.load(
                "ui.windows({ui.window({anchor = {'bottom', 'right'}, margin_bottom = 20, margin_right = 30,"
                        + " root = ui.tray({})})})",
                "");
        bar.await("the item in the corner", () -> sway.screenshot().boundsOf(ORANGE).y > 600);
        Rectangle icon = bar.seesColour(ORANGE);
        bar.pointAt(icon);
        bar.click(1);
        bar.await("a call", () -> !calls.isEmpty());
        assertThat(calls).containsExactly("Activate" + List.of((int) icon.getCenterX(), (int) icon.getCenterY()));
    }

    @Test
    void aQtProgramShowsItsIconAndAnswersClicksAndItsMenu() {
        indicator.close();
        bar.seesTexts(".tray");
        indicator = desktop.start("/usr/bin/python3", "qt-tray.py", "-platform", "wayland");
        bar.pointAt(bar.seesColour(OnSway.BLUE));
        bar.click(1);
        hears("Trigger");
        bar.click(2);
        hears("MiddleClick");
        bar.click(3);
        bar.seesTexts(LINES, "Show", "Mute", "Recent");
        bar.seesTexts(".tray-menu-item.checked label", "Mute");
        click("Recent");
        bar.seesTexts(LINES, "Recent", "Filled late");
        click("Filled late");
        hears("chose Filled late");
        bar.seesColour(OnSway.GREEN);
    }

    @Test
    void aProgramRaisesItsWindowWithTheTokenOfAClickOrOfANotification() {
        indicator.close();
        bar.load(
                "ui.windows({ui.window({height = 32, root = ui.hbox({children = {ui.tray({}), ui.button({class = 'act',"
                        + " visible_bind = 'notification.visible', on_click = 'lush.notifications.invoke:slot1'})}})})})",
                "");
        bar.reads("notification.state", "serving");
        sway.command("focus_on_window_activation focus");
        indicator = desktop.start("/usr/bin/python3", "raising.py");
        sway.awaitWindow("raising");
        bar.seesTexts(".tray-icon", "go-up-symbolic");
        bar.reads("notification.visible", "1");
        for (String clicked : List.of(".tray-item", ".act")) {
            sway.focus("terminal");
            hearsLast("inactive");
            bar.click(clicked);
            hearsLast("active");
        }
    }

    @Test
    void anItemThatIsOnlyAMenuShowsItInPlaceOfItsAction() {
        play();
        onlyAMenu = true;
        played.send(Message.signal("/chat", "org.kde.StatusNotifierItem", "NewStatus")
                .with("s", "Passive"));
        bar.await(
                "the passive item in its place, behind the other",
                () -> bar.sees(".tray-passive").area().x
                        > bar.sees(".tray-active").area().x);
        bar.click(".tray-passive");
        bar.await("a call", () -> !calls.isEmpty());
        assertThat(calls).singleElement().asString().startsWith("ContextMenu");
    }

    @Test
    void itemsTakeTheGivenOrder() {
        play();
        putTheIndicatorFirst();
    }

    @Test
    void anIndicatorChangesItsIconAndAsksForAttention() {
        indicator.send("own icon");
        assertThat(bar.seesColour(OnSway.GREEN).width).isEqualTo(16);
        indicator.send("attention");
        bar.seesTexts(".tray-needsattention .tray-icon", "dialog-warning-symbolic");
    }

    @Test
    void aReloadClosesTheMenuAndHidesWhatItNames() {
        play();
        putTheIndicatorFirst();
        openMenu();
        bar.load(BAR.formatted("hide = {'ch?t'}"), "");
        bar.seesTexts(".tray-icon", "folder-remote-symbolic");
        bar.seesTexts(LINES);
        bar.seesNoColour(LAMP);
        openMenu();
    }

    @Test
    void anIndicatorThatEndsTakesItsMenuAlongAndFreesTheKeyboard() {
        openMenu();
        indicator.send("quit");
        bar.seesTexts(".tray");
        bar.seesTexts(".lush-window.active");
    }

    @Test
    void theMiddleButtonAndTheWheelReachAnIndicator() {
        bar.pointAt(".tray-item");
        bar.click(2);
        hears("chose _Open folder");
        sway.scroll(1);
        // GDK's directions: 0 is up and 1 is down.
        hears("scrolled 1 1");
        sway.scroll(-1);
        hears("scrolled 1 0");
    }

    @Test
    void aLineOfTheMenuIsChosenAndStaysChecked() {
        bar.pointAt(".tray-item");
        // The library has no Activate, so the left button gets the menu too.
        bar.click(1);
        bar.seesTexts(LINES, "Open folder", "Up to date", "Pause", "Resolve conflicts", "Speed", "Quit");
        bar.seesColour(LAMP);
        click("Pause");
        hears("chose _Pause");
        bar.seesTexts(LINES);
        bar.seesTexts(".lush-window.active");

        openMenu();
        bar.seesTexts(".tray-menu-item.checked label", "Pause");
        sway.moveTo(600, 500);
        photograph();
    }

    @Test
    void anOpenMenuFollowsItsProgram() {
        openMenu();
        indicator.send("change");
        bar.seesTexts(LINES, "R&B <b>a_b</b>", "Up to date", "Pause", "Resolve conflicts", "Speed", "Quit", "Later");
        sway.keys("End", "Return");
        hears("chose Later");
    }

    @Test
    void aSubmenuTakesTheMenusPlaceAndItsChoiceIsKept() {
        openMenu();
        click("Speed");
        bar.seesTexts(LINES, "Speed", "Slow", "Fast");
        bar.seesTexts(".tray-menu-item.checked label", "Slow");
        bar.picture("tray-submenu");
        click("Fast");
        hears("chose Fast");
        bar.seesTexts(LINES);
        openMenu();
        click("Speed");
        bar.seesTexts(".tray-menu-item.checked label", "Fast");
    }

    @Test
    void aClickOutsideClosesTheMenuAndFreesTheKeyboard() {
        openMenu();
        sway.moveTo(600, 500);
        bar.click(1);
        bar.seesTexts(LINES);
        bar.seesTexts(".lush-window.active");
    }

    @Test
    void aMnemonicChoosesItsLine() {
        openMenu();
        sway.keys("q");
        hears("chose _Quit");
        bar.seesTexts(".lush-window.active");
    }

    @Test
    void theKeyboardWalksMenusAndItems() {
        play();
        putTheIndicatorFirst();
        sway.moveTo(600, 500);
        bar.program.send("focus bar");
        bar.sees(".lush-window.active");
        sway.keys("Menu");
        bar.sees(LINES);
        // The separator and the disabled line are passed over.
        sway.keys("Down", "Down", "Down", "Right");
        bar.seesTexts(".tray-menu-item.checked label", "Slow");
        sway.keys("Left", "End", "Return");
        hears("chose _Quit");
        bar.seesTexts(LINES);
        sway.keys("Return");
        bar.sees(LINES);
        sway.keys("Escape");
        bar.seesTexts(LINES);
        sway.keys("Tab", "Return", "Escape");
        bar.await("the second item's action", () -> calls.size() == 1);
        assertThat(calls.getLast()).startsWith("Activate");
        bar.seesTexts(".lush-window.active");
    }

    private static void putTheIndicatorFirst() {
        bar.load(BAR.formatted("order = {'Sy*'}"), "");
        bar.seesTexts(".tray-icon", "folder-remote-symbolic", "");
        bar.await(
                "the new order on the screen",
                () -> sway.screenshot().boundsOf(ORANGE).x
                        > bar.sees(".tray-item").area().getMaxX());
    }

    private void hears(String text) {
        bar.await(text, () -> indicator.out().contains(text));
    }

    private void hearsLast(String line) {
        bar.await(line, () -> ("\n" + indicator.out()).endsWith("\n" + line + "\n"));
    }

    private static void openMenu() {
        bar.pointAt(".tray-item");
        bar.click(3);
        bar.sees(LINES);
        bar.seesColour(LAMP);
    }

    private static void click(String text) {
        bar.await(
                "the line " + text,
                () -> bar.all(LINES).stream()
                        .anyMatch(
                                line -> line.text().equals(text) && !line.area().isEmpty()));
        bar.pointAt(bar.all(LINES).stream()
                .filter(line -> line.text().equals(text))
                .findFirst()
                .orElseThrow()
                .area());
        bar.click(1);
    }

    /** Adds the played item, which comes first by its id. */
    private void play() {
        BusInterface item = new BusInterface("org.kde.StatusNotifierItem")
                .property("Id", "s", () -> "chat")
                .property("ItemIsMenu", "b", () -> onlyAMenu)
                .property("Status", "s", () -> onlyAMenu ? "Passive" : "Active")
                .property("IconName", "s", () -> "in-no-theme")
                .property("OverlayIconName", "s", () -> "emblem-important-symbolic")
                .property(
                        "IconPixmap",
                        "a(iiay)",
                        () -> List.of(square(64, OnSway.RED), square(16, ORANGE), square(8, OnSway.BLUE)));
        for (String member : List.of("Activate", "SecondaryActivate", "ContextMenu", "Scroll")) {
            item.method(member, member.equals("Scroll") ? "i delta, s orientation" : "i x, i y", "", call -> {
                calls.add(member + call.message().body());
                call.reply();
            });
        }
        played.export("/chat", item);
        String watcher = "org.kde.StatusNotifierWatcher";
        played.open(new Bus.Listener() {})
                .send(Message.call(watcher, "/StatusNotifierWatcher", watcher, "RegisterStatusNotifierItem")
                        .with("s", "/chat"));
        bar.seesTexts(".tray-icon", "", "folder-remote-symbolic");
        bar.seesColour(ORANGE);
    }

    private static List<Object> square(int side, int rgb) {
        ByteBuffer argb = ByteBuffer.allocate(side * side * 4);
        while (argb.hasRemaining()) {
            argb.putInt(0xff000000 | rgb);
        }
        return List.of(side, side, argb.array());
    }

    private static void awaitTheBarOnTheScreen() {
        int background = Integer.parseInt(bar.signal("theme.background_color").substring(1), 16);
        bar.await("the bar in the theme's colour", () -> sway.pixel(1200, 5) == background);
    }

    private static void photograph() {
        for (String mode : List.of("dark", "light")) {
            desktop.gsettings("org.gnome.desktop.interface", "color-scheme", "prefer-" + mode);
            bar.reads("theme.mode", mode);
            awaitTheBarOnTheScreen();
            sway.screenshot()
                    .crop(new Rectangle(20, 0, 260, 256))
                    .save(Path.of("target", "pictures", "tray-" + mode + ".png"));
        }
    }
}
