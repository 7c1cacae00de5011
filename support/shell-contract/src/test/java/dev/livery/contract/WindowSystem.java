package dev.livery.contract;

import dev.livery.testdesktop.TestDesktop;
import java.awt.Rectangle;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** What a test asks of the window manager or the compositor. Areas are in screen pixels, without a window's frame. */
interface WindowSystem {
    /** The value of the tests' parameter that runs GTK on sway. The others, {@code fx} and {@code gtk}, run on X11. */
    String GTK_WAYLAND = "gtk-wayland";

    /** Returns a new desktop with the screen and the window manager that a toolkit is tested on. */
    static TestDesktop desktopFor(String toolkit) {
        TestDesktop desktop = TestDesktop.create();
        return toolkit.equals(GTK_WAYLAND) ? SwayWindows.prepare(desktop) : desktop.withWindowManager();
    }

    /** Returns such a desktop with GNOME's settings and the portal. */
    static TestDesktop gnomeFor(String toolkit) {
        return desktopFor(toolkit).withEnv("XDG_CURRENT_DESKTOP", "GNOME").withPortal();
    }

    static WindowSystem of(TestDesktop desktop, String toolkit, Supplier<Snapshot> probe) {
        return toolkit.equals(GTK_WAYLAND) ? new SwayWindows(desktop, probe) : new X11Windows(desktop);
    }

    /** Returns the area of the window that has exactly this title. */
    Optional<Rectangle> titled(String title);

    /** Returns an id for each window that shows, menus included. */
    List<String> topLevels();

    Optional<Rectangle> areaOf(String id);

    /** Returns the title of the window that has the keyboard, or an empty text. */
    String activeTitle();

    /** Returns a text that holds the name of the program whose window has the keyboard. */
    String activeProgram();

    void moveActive(int x, int y);

    void resizeActive(int width, int height);

    /** Strikes keys as {@link dev.livery.testdesktop.Screen#keys} does, with as little pause as works. */
    void keys(String... keys);

    /** Makes a gesture while a modifier such as {@code ctrl} is down. */
    void holding(String modifier, Runnable gesture);

    /** Returns the clipboard's text as another program reads it. */
    String clipboard();

    /** Clicks where the pointer is, fast enough for a double click. */
    void click(int button, int times);
}
