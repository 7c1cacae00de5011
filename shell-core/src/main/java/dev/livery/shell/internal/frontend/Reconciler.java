package dev.livery.shell.internal.frontend;

import dev.livery.shell.view.Element;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a tree of widgets equal to a changing tree of elements. A widget stays while its kind and its key are the same;
 * one without a key is matched by its place among the siblings that have none.
 *
 * @param <W> the toolkit's widget class
 */
public final class Reconciler<W> {
    private static final int MAX_DEPTH = 200;

    private final Function<Element, Part<W>> parts;
    private final Consumer<W> rootChanged;
    private @Nullable Mounted<W> root;
    private @Nullable Mounted<W> wantsFocus;

    /** An element without its wrappers, and what they specify. */
    private record Unwrapped(Element element, @Nullable String key, boolean grows, int focusRequest) {}

    private static final class Mounted<W> {
        final Part<W> part;
        Unwrapped shown;
        boolean inRow;
        List<Mounted<W>> children = List.of();

        Mounted(Part<W> part, Unwrapped shown) {
            this.part = part;
            this.shown = shown;
        }
    }

    /**
     * Starts with nothing shown.
     *
     * @param parts makes an empty part of an element's kind
     * @param rootChanged puts the outermost widget in the place of the one before it
     */
    public Reconciler(Function<Element, Part<W>> parts, Consumer<W> rootChanged) {
        this.parts = parts;
        this.rootChanged = rootChanged;
    }

    public void show(Element element) {
        Mounted<W> before = root;
        Mounted<W> now = mount(before, unwrap(element), false, 0);
        root = now;
        if (!now.equals(before)) {
            rootChanged.accept(now.part.widget());
            if (before != null) {
                dispose(before);
            }
        }
        Mounted<W> focused = wantsFocus;
        wantsFocus = null;
        if (focused != null) {
            focus(focused);
        }
    }

    /** Gives the keyboard to the first part that has asked for it, or else to the first that takes it. */
    public boolean focus() {
        return root != null && (focusRequested(root) || focus(root));
    }

    /** Visits each part with its element, parents first. */
    public void visit(BiConsumer<Element, Part<W>> visitor) {
        if (root != null) {
            visit(root, visitor);
        }
    }

    /** Disposes of every part. The caller has removed the outermost widget. */
    public void clear() {
        if (root != null) {
            dispose(root);
            root = null;
        }
    }

    private Mounted<W> mount(@Nullable Mounted<W> old, Unwrapped given, boolean inRow, int depth) {
        Unwrapped next = depth < MAX_DEPTH
                ? given
                : unwrap(new Element.Label("Elements are nested more than " + MAX_DEPTH + " deep", "body", true));
        Unwrapped before = old != null && fits(old.shown, next) ? old.shown : null;
        Mounted<W> mounted = old != null && before != null ? old : new Mounted<>(parts.apply(next.element()), next);
        mounted.shown = next;
        if (before == null || before.grows() != next.grows() || mounted.inRow != inRow) {
            mounted.inRow = inRow;
            mounted.part.place(inRow, next.grows());
        }
        if (before == null || isOther(before.element(), next.element())) {
            mounted.part.update(before == null ? null : before.element(), next.element());
            if (next.element() instanceof Element.Box box) {
                mountChildren(mounted, box.children(), box.horizontal(), depth + 1);
            } else if (next.element() instanceof Element.Scroll scroll) {
                mountChildren(mounted, List.of(scroll.content()), false, depth + 1);
            }
        }
        if (next.focusRequest() >= 0 && (before == null || before.focusRequest() != next.focusRequest())) {
            wantsFocus = mounted;
        }
        return mounted;
    }

    private void mountChildren(Mounted<W> parent, List<Element> elements, boolean inRow, int depth) {
        List<Mounted<W>> before = parent.children;
        Map<Optional<String>, Deque<Mounted<W>>> byKey = new HashMap<>();
        for (Mounted<W> child : before) {
            byKey.computeIfAbsent(Optional.ofNullable(child.shown.key()), key -> new ArrayDeque<>())
                    .add(child);
        }
        List<Mounted<W>> children = new ArrayList<>();
        List<W> widgets = new ArrayList<>();
        for (Element element : elements) {
            Unwrapped next = unwrap(element);
            Deque<Mounted<W>> candidates = byKey.get(Optional.ofNullable(next.key()));
            Mounted<W> child = mount(candidates == null ? null : candidates.poll(), next, inRow, depth);
            children.add(child);
            widgets.add(child.part.widget());
        }
        if (!children.equals(before)) {
            parent.children = children;
            parent.part.setChildren(widgets);
            Set<Mounted<W>> kept = new HashSet<>(children);
            for (Mounted<W> child : before) {
                if (!kept.contains(child)) {
                    dispose(child);
                }
            }
        }
    }

    private boolean focusRequested(Mounted<W> mounted) {
        return (mounted.shown.focusRequest() >= 0 && focus(mounted))
                || mounted.children.stream().anyMatch(this::focusRequested);
    }

    private boolean focus(Mounted<W> mounted) {
        for (Mounted<W> child : mounted.children) {
            if (focus(child)) {
                return true;
            }
        }
        return mounted.part.focus();
    }

    private void visit(Mounted<W> mounted, BiConsumer<Element, Part<W>> visitor) {
        visitor.accept(mounted.shown.element(), mounted.part);
        mounted.children.forEach(child -> visit(child, visitor));
    }

    private void dispose(Mounted<W> mounted) {
        mounted.children.forEach(this::dispose);
        mounted.part.dispose();
    }

    // Comparing whole trees would cost more than updating them.
    @SuppressWarnings("ReferenceEquality")
    private static boolean isOther(Element one, Element other) {
        return one != other;
    }

    private static boolean fits(Unwrapped shown, Unwrapped next) {
        if (shown.element().getClass() != next.element().getClass() || !Objects.equals(shown.key(), next.key())) {
            return false;
        }
        if (shown.element() instanceof Element.Box box && next.element() instanceof Element.Box other) {
            return box.horizontal() == other.horizontal();
        }
        return !(shown.element() instanceof Element.Native widget && next.element() instanceof Element.Native other)
                || widget.toolkit().equals(other.toolkit());
    }

    private static Unwrapped unwrap(Element outermost) {
        Element element = outermost;
        String key = null;
        boolean grows = false;
        int focusRequest = -1;
        while (true) {
            if (element instanceof Element.Grow grow) {
                grows = true;
                element = grow.content();
            } else if (element instanceof Element.Keyed keyed) {
                key = key == null ? keyed.key() : key + '\0' + keyed.key();
                element = keyed.content();
            } else if (element instanceof Element.Focus focus) {
                focusRequest = Math.max(focusRequest, focus.request());
                element = focus.content();
            } else {
                return new Unwrapped(element, key, grows, focusRequest);
            }
        }
    }
}
