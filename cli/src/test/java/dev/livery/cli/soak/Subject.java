package dev.livery.cli.soak;

import dev.livery.testdesktop.Program;
import dev.livery.testdesktop.TestDesktop;

/** A program on a desktop of its own, and the work that it is given over and over. */
abstract class Subject implements AutoCloseable {
    final String name;
    final TestDesktop desktop =
            TestDesktop.create().withEnv("XDG_CURRENT_DESKTOP", "GNOME").withPortal();

    Subject(String name) {
        this.name = name;
    }

    abstract Program program();

    /** Does one round, and fails unless each step has its effect. */
    abstract void work(int round);

    /** Makes the desktop dark in odd rounds and light in even ones, and waits until a pixel follows. */
    final void changeTheme(int round, int x, int y) {
        boolean dark = round % 2 == 1;
        desktop.gsettings("org.gnome.desktop.interface", "color-scheme", dark ? "prefer-dark" : "default");
        program().await(dark ? "the dark theme" : "the light theme", () -> {
            int green = (desktop.screen().pixel(x, y) >> 8) & 0xff;
            // The grey of an empty sway is neither.
            return dark ? green < 0x38 : green > 0xc8;
        });
    }

    @Override
    public final void close() {
        desktop.close();
    }
}
