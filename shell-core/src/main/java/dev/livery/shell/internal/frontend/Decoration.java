package dev.livery.shell.internal.frontend;

/**
 * What the wrappers around an element ask of its widget.
 *
 * @param tooltip empty for none
 * @param width in pixels before zooming, or 0 for the widget's own
 */
public record Decoration(String tooltip, int width, boolean enabled, boolean hasMenu) {
    public static final Decoration NONE = new Decoration("", 0, true, false);
}
