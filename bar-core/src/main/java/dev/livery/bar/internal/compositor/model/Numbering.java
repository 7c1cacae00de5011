package dev.livery.bar.internal.compositor.model;

/** What a workspace's number means to a compositor. */
public enum Numbering {
    /** A number is on one output at a time, and going to an unused one opens it. */
    SHARED,
    /** Each output has every number. */
    PER_OUTPUT,
    /** Only the listed workspaces can be gone to. */
    LISTED,
    /** The compositor tells of no workspaces. */
    NONE
}
