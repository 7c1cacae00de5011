package dev.livery.bar.internal.config;

import java.util.Locale;

/** The widgets of {@code fields.txt}. A front-end switches over them with no default, so it cannot forget a new one. */
public enum WidgetKind {
    HBOX,
    VBOX,
    CENTERBOX,
    SCROLL,
    OVERLAY,
    REVEALER,
    POPOVER,
    LIST,
    POPUP,
    DRAWER,
    LABEL,
    BUTTON,
    CLOCK,
    CALENDAR,
    IMAGE,
    PROGRESS,
    SLIDER,
    ENTRY,
    GRAPH,
    CHOICES,
    WORKSPACES,
    DOCK,
    TRAY;

    /** Returns the name that Lua and style sheets use. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    static WidgetKind of(String word) {
        return valueOf(word.toUpperCase(Locale.ROOT));
    }
}
