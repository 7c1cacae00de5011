package dev.livery.theme.internal.dialog;

/** The window that a dialog of another process stays above. */
public sealed interface ParentWindow {
    /** There is none, or it cannot be named. */
    record None() implements ParentWindow {}

    /** One of this process's windows on X11. Neither AWT nor JavaFX tells a window's id. */
    record Titled(String title) implements ParentWindow {}

    /** A window under the handle that Wayland's xdg-foreign protocol gave it. */
    record Exported(String handle) implements ParentWindow {}
}
