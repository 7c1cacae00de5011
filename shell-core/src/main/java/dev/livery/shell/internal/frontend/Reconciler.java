package dev.livery.shell.internal.frontend;

import dev.livery.shell.MenuItem;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.FormElement;
import dev.livery.shell.view.FormRow;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a tree of widgets equal to a changing tree of elements. A widget stays while its kind and its key are the same;
 * one without a key is matched by its place among the siblings that have none.
 *
 * @param <W> the toolkit's widget class
 */
public final class Reconciler<W> {
    private static final int MAX_DEPTH = 200;

    private final String toolkit;
    private final Function<Element, Part<W>> parts;
    private final Consumer<W> rootChanged;
    private final Executor later;
    private final Consumer<Boolean> refresh;
    private final Set<Mounted<W>> edited = new LinkedHashSet<>();
    private @Nullable Mounted<W> root;
    private @Nullable W rootWidget;
    private @Nullable Mounted<W> wantsFocus;
    private boolean showing;
    private boolean asked = true;
    private boolean hasHadMenu;

    private static final class Mounted<W> {
        final Part<W> part;
        Unwrapped shown;
        boolean inRow;
        List<Mounted<W>> children = List.of();
        List<W> widgets = List.of();

        Mounted(Part<W> part, Unwrapped shown) {
            this.part = part;
            this.shown = shown;
        }
    }

    /**
     * Starts with nothing shown.
     *
     * @param toolkit the name by which native elements ask for this front-end
     * @param parts makes an empty part of an element's kind
     * @param rootChanged puts the outermost widget in the place of the one before it
     * @param later runs work after the event under way
     * @param refresh has {@link #show} called at once, if the tree's owner has asked for that or it is given true
     */
    public Reconciler(
            String toolkit,
            Function<Element, Part<W>> parts,
            Consumer<W> rootChanged,
            Executor later,
            Consumer<Boolean> refresh) {
        this.toolkit = toolkit;
        this.parts = parts;
        this.rootChanged = rootChanged;
        this.later = later;
        this.refresh = refresh;
    }

    public void show(Element element) {
        Mounted<W> before = root;
        showing = true;
        try {
            Mounted<W> now = mount(before, new Unwrapped(element), false, 0);
            root = now;
            W widget = now.part.outerWidget();
            if (!Objects.equals(widget, rootWidget)) {
                rootWidget = widget;
                rootChanged.accept(widget);
            }
            if (before != null && !now.equals(before)) {
                dispose(before);
            }
        } finally {
            showing = false;
        }
        Mounted<W> focused = wantsFocus;
        wantsFocus = null;
        if (focused != null) {
            focus(focused);
        }
    }

    /**
     * Shows the inputs that the user has changed what their models made of it. That happens by itself soon after; a
     * front-end also calls this before each key, so that keys typed ahead find the answer to those before them.
     */
    public void settle() {
        if (edited.isEmpty() || showing) {
            return;
        }
        refresh.accept(false);
        if (edited.isEmpty()) {
            return;
        }
        asked = false;
        try {
            refresh.accept(true);
            List<Mounted<W>> unanswered = List.copyOf(edited);
            edited.clear();
            for (Mounted<W> mounted : unanswered) {
                mounted.part.update(mounted.shown.element, mounted.shown.element);
            }
        } finally {
            asked = true;
        }
    }

    /** Gives the keyboard to the first part that has asked for it, or else to the first that takes it. */
    public boolean focus() {
        return root != null && (focusRequested(root) || focus(root));
    }

    /** Gives the keyboard to the first input in view whose text is unreadable, and returns false if there is none. */
    public boolean focusUnreadable() {
        return root != null && focusUnreadable(root);
    }

    /** Returns whether any element so far had a context menu. */
    public boolean hasHadMenu() {
        return hasHadMenu;
    }

    /** Returns the innermost enabled part that has a menu, of those whose widgets {@code holds} accepts. */
    public @Nullable MenuOwner<W> menuOwner(Predicate<W> holds) {
        return root == null || !hasHadMenu ? null : menuOwner(root, holds);
    }

    /** Returns a part's menu as its view describes it now, as the click that asks for it may have selected a row. */
    public Optional<Supplier<List<MenuItem>>> currentMenu(Part<W> part) {
        refresh.accept(false);
        return root == null ? Optional.empty() : currentMenu(root, part);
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
            rootWidget = null;
        }
    }

    private Mounted<W> mount(@Nullable Mounted<W> old, Unwrapped given, boolean inRow, int depth) {
        Unwrapped next = depth < MAX_DEPTH
                ? given
                : new Unwrapped(
                        new Element.Label("Elements are nested more than " + MAX_DEPTH + " deep", "body", true));
        Unwrapped before = old != null && old.shown.fits(next) ? old.shown : null;
        Mounted<W> mounted = old != null && before != null ? old : create(next);
        mounted.shown = next;
        if (before == null || before.grows != next.grows || mounted.inRow != inRow) {
            mounted.inRow = inRow;
            mounted.part.place(inRow, next.grows);
        }
        if (before == null || isOther(before.element, next.element)) {
            edited.remove(mounted);
            mounted.part.update(before == null ? null : before.element, next.element);
            List<Element> children = Nesting.childrenOf(next.element);
            if (next.element instanceof Element.Box box) {
                mountChildren(mounted, offered(box.children()), box.horizontal(), depth + 1);
            } else if (children != null) {
                mountChildren(mounted, children.stream().map(Unwrapped::new).toList(), false, depth + 1);
                if (next.element instanceof Element.Other && next.element instanceof FormElement form) {
                    caption(form, mounted.children);
                }
            }
        }
        Decoration had = before == null ? Decoration.NONE : before.decoration;
        if (isOther(had, next.decoration)) {
            hasHadMenu |= next.menu != null;
            mounted.part.decorate(next.decoration);
        }
        if (next.focusRequest >= 0 && (before == null || before.focusRequest != next.focusRequest)) {
            wantsFocus = mounted;
        }
        return mounted;
    }

    private Mounted<W> create(Unwrapped first) {
        Mounted<W> mounted = new Mounted<>(parts.apply(first.element), first);
        mounted.part.attach(new Edits() {
            @Override
            public void edited() {
                if (edited.add(mounted)) {
                    later.execute(Reconciler.this::settle);
                }
            }

            @Override
            public boolean isAsked() {
                return asked;
            }
        });
        return mounted;
    }

    private void caption(FormElement form, List<Mounted<W>> cells) {
        int next = 0;
        for (FormRow row : form.rows()) {
            Caption caption = Caption.of(row);
            W label = caption.label().isEmpty() ? null : cells.get(next++).part.widget();
            Mounted<W> cell = cells.get(next++);
            firstInput(cell).orElse(cell).part.caption(label, caption);
            next += caption.note().isEmpty() ? 0 : 1;
        }
    }

    private Optional<Mounted<W>> firstInput(Mounted<W> mounted) {
        Element element = mounted.shown.element;
        if (element instanceof Element.Box) {
            return mounted.children.stream()
                    .flatMap(child -> firstInput(child).stream())
                    .findFirst();
        }
        return element instanceof Element.Label || element instanceof Element.Icon
                ? Optional.empty()
                : Optional.of(mounted);
    }

    /** Leaves out the other toolkit's native elements if one of their siblings is for this toolkit. */
    private List<Unwrapped> offered(List<Element> elements) {
        List<Unwrapped> children = new ArrayList<>(elements.size());
        boolean hasOwn = false;
        for (Element element : elements) {
            children.add(new Unwrapped(element));
            hasOwn |= children.getLast().toolkit().equals(toolkit);
        }
        if (hasOwn) {
            Set<String> shown = Set.of("", toolkit, TextModel.NATIVE);
            children.removeIf(child -> !shown.contains(child.toolkit()));
        }
        return children;
    }

    private void mountChildren(Mounted<W> parent, List<Unwrapped> elements, boolean inRow, int depth) {
        List<Mounted<W>> before = parent.children;
        Map<Optional<String>, Deque<Mounted<W>>> byKey = new HashMap<>();
        for (Mounted<W> child : before) {
            byKey.computeIfAbsent(Optional.ofNullable(child.shown.key), key -> new ArrayDeque<>())
                    .add(child);
        }
        List<Mounted<W>> children = new ArrayList<>();
        List<W> widgets = new ArrayList<>();
        for (Unwrapped next : elements) {
            Deque<Mounted<W>> candidates = byKey.get(Optional.ofNullable(next.key));
            Mounted<W> child = mount(candidates == null ? null : candidates.poll(), next, inRow, depth);
            children.add(child);
            widgets.add(child.part.outerWidget());
        }
        if (!widgets.equals(parent.widgets)) {
            parent.children = children;
            parent.widgets = widgets;
            parent.part.setChildren(widgets);
            Set<Mounted<W>> kept = new HashSet<>(children);
            for (Mounted<W> child : before) {
                if (!kept.contains(child)) {
                    dispose(child);
                }
            }
        }
    }

    private @Nullable MenuOwner<W> menuOwner(Mounted<W> mounted, Predicate<W> holds) {
        if (!mounted.shown.decoration.enabled() || !holds.test(mounted.part.widget())) {
            return null;
        }
        for (Mounted<W> child : mounted.children) {
            MenuOwner<W> inner = menuOwner(child, holds);
            if (inner != null) {
                return inner;
            }
        }
        return mounted.shown.menu == null ? null : new MenuOwner<>(mounted.part, !mounted.children.isEmpty());
    }

    private Optional<Supplier<List<MenuItem>>> currentMenu(Mounted<W> mounted, Part<W> part) {
        return mounted.part.equals(part)
                ? Optional.ofNullable(mounted.shown.menu)
                : mounted.children.stream()
                        .flatMap(child -> currentMenu(child, part).stream())
                        .findFirst();
    }

    private boolean focusRequested(Mounted<W> mounted) {
        return mounted.shown.decoration.enabled()
                && ((mounted.shown.focusRequest >= 0 && focus(mounted))
                        || anyShownChild(mounted, this::focusRequested));
    }

    private boolean focusUnreadable(Mounted<W> mounted) {
        return mounted.shown.decoration.enabled()
                && (mounted.part.isUnreadable() ? focus(mounted) : anyShownChild(mounted, this::focusUnreadable));
    }

    private boolean focus(Mounted<W> mounted) {
        return mounted.shown.decoration.enabled() && (anyShownChild(mounted, this::focus) || mounted.part.focus());
    }

    private boolean anyShownChild(Mounted<W> mounted, Predicate<Mounted<W>> test) {
        for (int i = 0; i < mounted.children.size(); i++) {
            if (mounted.part.showsChild(i) && test.test(mounted.children.get(i))) {
                return true;
            }
        }
        return false;
    }

    private void visit(Mounted<W> mounted, BiConsumer<Element, Part<W>> visitor) {
        visitor.accept(mounted.shown.element, mounted.part);
        mounted.children.forEach(child -> visit(child, visitor));
    }

    private void dispose(Mounted<W> mounted) {
        edited.remove(mounted);
        mounted.children.forEach(this::dispose);
        mounted.part.dispose();
    }

    // Comparing whole trees would cost more than updating them.
    @SuppressWarnings("ReferenceEquality")
    private static boolean isOther(Object one, Object other) {
        return one != other;
    }
}
