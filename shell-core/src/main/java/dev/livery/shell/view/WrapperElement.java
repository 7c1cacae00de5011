package dev.livery.shell.view;

import dev.livery.shell.MenuItem;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gives another element a tooltip, a context menu, a width or a disabled state. It has no widget of its own. */
public final class WrapperElement implements Element.Other {
    private final Element content;
    private final String tooltip;
    private final @Nullable Supplier<List<MenuItem>> menu;
    private final int width;
    private final boolean enabled;

    WrapperElement(
            Element content, String tooltip, @Nullable Supplier<List<MenuItem>> menu, int width, boolean enabled) {
        this.content = Objects.requireNonNull(content, "element");
        this.tooltip = Objects.requireNonNull(tooltip, "tooltip");
        this.menu = menu;
        this.width = width;
        this.enabled = enabled;
    }

    public Element content() {
        return content;
    }

    /** Returns the tooltip, which is empty if this gives none. */
    public String tooltip() {
        return tooltip;
    }

    public Optional<Supplier<List<MenuItem>>> menu() {
        return Optional.ofNullable(menu);
    }

    /** Returns the width in pixels, which is 0 if this gives none. */
    public int width() {
        return width;
    }

    public boolean isEnabled() {
        return enabled;
    }
}
