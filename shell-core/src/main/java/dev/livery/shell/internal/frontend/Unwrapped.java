package dev.livery.shell.internal.frontend;

import dev.livery.shell.MenuItem;
import dev.livery.shell.view.EditorElement;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.WrapperElement;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An element without its wrappers, and what they specify. Of two tooltips, menus or widths, the outer counts. */
final class Unwrapped {
    final Element element;
    final @Nullable String key;
    final boolean grows;
    final int focusRequest;
    final Decoration decoration;
    final @Nullable Supplier<List<MenuItem>> menu;

    Unwrapped(Element outermost) {
        Element inner = outermost;
        String keys = null;
        boolean growing = false;
        int request = -1;
        String tooltip = "";
        int width = 0;
        boolean enabled = true;
        Supplier<List<MenuItem>> items = null;
        while (true) {
            if (inner instanceof Element.Grow grow) {
                growing = true;
                inner = grow.content();
            } else if (inner instanceof Element.Keyed keyed) {
                keys = keys == null ? keyed.key() : keys + '\0' + keyed.key();
                inner = keyed.content();
            } else if (inner instanceof Element.Focus focus) {
                request = Math.max(request, focus.request());
                inner = focus.content();
            } else if (inner instanceof EditorElement editor) {
                inner = ((EditorParts) editor.editor()).parts();
            } else if (inner instanceof WrapperElement wrapper) {
                tooltip = tooltip.isEmpty() ? wrapper.tooltip() : tooltip;
                width = width == 0 ? wrapper.width() : width;
                enabled &= wrapper.isEnabled();
                items = items == null ? wrapper.menu().orElse(null) : items;
                inner = wrapper.content();
            } else {
                break;
            }
        }
        element = inner;
        key = keys;
        grows = growing;
        focusRequest = request;
        menu = items;
        boolean plain = tooltip.isEmpty() && width == 0 && enabled && items == null;
        decoration = plain ? Decoration.NONE : new Decoration(tooltip, width, enabled, items != null);
    }

    /** Returns whether the widget that shows this can go on to show {@code next}. */
    boolean fits(Unwrapped next) {
        if (element.getClass() != next.element.getClass() || !Objects.equals(key, next.key)) {
            return false;
        }
        if (element instanceof Element.Box box && next.element instanceof Element.Box other) {
            return box.horizontal() == other.horizontal();
        }
        return toolkit().equals(next.toolkit());
    }

    /** Returns the toolkit of a native element, and an empty text for any other. */
    String toolkit() {
        return element instanceof Element.Native widget ? widget.toolkit() : "";
    }
}
