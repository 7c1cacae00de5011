package dev.livery.shell.internal.frontend;

/**
 * A part that has a context menu.
 *
 * @param isContainer whether it holds other elements, whose text inputs then keep their own menus
 * @param <W> the toolkit's widget class
 */
public record MenuOwner<W>(Part<W> part, boolean isContainer) {}
