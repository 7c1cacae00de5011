package dev.livery.shell.internal.dock;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A group as it is drawn, in its window's coordinates.
 *
 * @param strip null if it is hidden
 * @param firstTab the group's index of the first tab that has a handle
 * @param handles the rectangles of that tab and the following ones, from left to right
 */
public record DropTarget(String groupId, @Nullable Rect strip, int firstTab, List<Rect> handles, Rect content) {}
