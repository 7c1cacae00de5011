package dev.livery.shell.layout;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The main window's centre, or a window that was torn off. Immutable. */
public final class Window {
    private final String id;
    private final LayoutNode root;
    private final Bounds bounds;
    final Map<String, ?> unknown;

    Window(String id, LayoutNode root, Bounds bounds, Map<String, ?> unknown) {
        this.id = Layout.checkedId(id);
        this.root = root;
        this.bounds = bounds;
        this.unknown = unknown;
    }

    /** {@link Layout#MAIN} for the main window. */
    public String id() {
        return id;
    }

    public LayoutNode root() {
        return root;
    }

    public Bounds bounds() {
        return bounds;
    }

    Window withRoot(LayoutNode changed) {
        return changed == root ? this : new Window(id, changed, bounds, unknown);
    }

    private List<Object> parts() {
        return List.of(id, root, bounds, unknown);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Window window && parts().equals(window.parts()));
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }

    @Override
    public String toString() {
        return id + ": " + root;
    }
}
