package dev.livery.shell.internal.dock;

import dev.livery.shell.ToolbarPlacement;

/** Whether the toolbar stands beside the menu bar or under it. */
public final class TopBarGeometry {
    private static final double SLACK = 48;

    private TopBarGeometry() {}

    /** Returns whether they stand side by side in a bar of {@code width}, when together they are {@code needed} wide. */
    public static boolean isInline(ToolbarPlacement placement, double needed, double width) {
        return placement == ToolbarPlacement.INLINE
                || (placement == ToolbarPlacement.ADAPTIVE && needed + SLACK <= width);
    }
}
