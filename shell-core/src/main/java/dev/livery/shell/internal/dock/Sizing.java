package dev.livery.shell.internal.dock;

import dev.livery.shell.layout.Edit;

/** How the children of a {@link DockTree.Branch} share its length, and how a new share is stored. */
interface Sizing {
    /** Returns a positive weight for each child; {@code room} is what the dividers leave of {@code extent}. */
    double[] weights(double extent, double room, double minSize);

    /** Returns the edit that gives the children these sizes, once the divider after {@code index} has moved. */
    Edit resized(int index, double[] sizes, double extent, double minSize);

    String dividerId(int index);
}
