package dev.livery.bar.internal.compositor.model;

/** What a dock can do with a window. */
public enum WindowAction {
    ACTIVATE,
    CLOSE,
    MINIMIZE,
    RESTORE
}
