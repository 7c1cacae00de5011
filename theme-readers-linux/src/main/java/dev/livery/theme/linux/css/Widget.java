package dev.livery.theme.linux.css;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node of GTK's style tree, whose colours can be asked for. */
public final class Widget {
    final @Nullable Widget parent;
    final long traits;

    /** The rules that match, weakest first, once {@link Styles} has looked. */
    @Nullable
    List<Rule> rules;

    private Widget(@Nullable Widget parent, long traits) {
        this.parent = parent;
        this.traits = traits;
    }

    /** Returns a top-level node with a name, classes and states, such as {@code window} and {@code .background}. */
    public static Widget root(String... traits) {
        return new Widget(null, Selector.traits(traits) | Selector.ROOT);
    }

    public Widget child(String... traits) {
        return new Widget(this, Selector.traits(traits) | (this.traits & Selector.INHERITED));
    }
}
