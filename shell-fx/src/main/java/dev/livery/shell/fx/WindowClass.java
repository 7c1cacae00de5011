package dev.livery.shell.fx;

import dev.livery.theme.Platform;

/** The X11 class by which a dock finds a window's desktop file. JavaFX gives every program "java", and has no API for it. */
final class WindowClass {
    private WindowClass() {}

    /** Call it on JavaFX's thread, before the first window opens. */
    static void set(String name) {
        if (Platform.current() != Platform.LINUX) {
            return;
        }
        try {
            Class<?> glass = Class.forName("com.sun.glass.ui.Application");
            glass.getMethod("setName", String.class)
                    .invoke(glass.getMethod("GetApplication").invoke(null), name);
        } catch (ReflectiveOperationException e) {
            // On the module path that package is closed, unless the launcher exports it.
        }
    }
}
