package dev.livery.shell.internal.control;

import dev.livery.shell.layout.Edit;
import dev.livery.shell.layout.Layout;
import dev.livery.shell.layout.LayoutNode;
import dev.livery.shell.layout.Region;
import dev.livery.shell.layout.Tab;
import dev.livery.theme.Subscription;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Owns the layout, and knows which tab is the document. */
public final class LayoutModel implements LiveLayout {
    private final UiThread ui;
    private final Reporter reporter;
    private final Consumer<Layout> save;
    private final List<Consumer<Layout>> listeners = new CopyOnWriteArrayList<>();
    private Layout layout;
    private Layout announced;
    private @Nullable String document;
    private int epoch;
    private boolean wantsFocus;

    public LayoutModel(UiThread ui, Reporter reporter, Layout first, Consumer<Layout> save) {
        this.ui = ui;
        this.reporter = reporter;
        this.save = save;
        layout = first;
        announced = first;
    }

    @Override
    public Layout get() {
        return layout;
    }

    @Override
    public void edit(Edit edit) {
        ui.require();
        Layout next = layout.apply(edit);
        // A press on a tab keeps the keyboard where the front-end put it; a tab that moves or goes takes it along.
        if (!(edit instanceof Edit.Activate
                || edit instanceof Edit.Focus
                || edit instanceof Edit.Update
                || edit instanceof Edit.Resize
                || edit instanceof Edit.ResizePanel
                || edit instanceof Edit.PlaceWindow)) {
            wantsFocus = true;
        }
        set(next);
    }

    @Override
    public Optional<Tab> activeDocument() {
        return document == null ? Optional.empty() : layout.tab(document);
    }

    @Override
    public void focusActiveTab() {
        wantsFocus = true;
        ui.invalidate();
    }

    @Override
    public Subscription onChange(Consumer<Layout> listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    /** Shows and saves a layout that is no edit of the last. */
    void replace(Layout next) {
        epoch++;
        set(next);
        focusActiveTab();
    }

    /** Shows a layout that has just been read, and so needs no saving. */
    void restore(Layout stored) {
        epoch++;
        layout = stored;
        trackDocument();
        focusActiveTab();
    }

    /** Counts the layouts that were no edit of the one before. */
    int epoch() {
        return epoch;
    }

    /** Tells the listeners, if the layout has changed since they were last told. */
    void announce() {
        if (!announced.equals(layout)) {
            Layout changed = layout;
            announced = changed;
            listeners.forEach(listener -> reporter.guard("A layout listener", () -> listener.accept(changed)));
        }
    }

    /** Returns whether the active tab should get the keyboard, and forgets the request. */
    boolean takeFocusRequest() {
        boolean wanted = wantsFocus;
        wantsFocus = false;
        return wanted;
    }

    void forget(Predicate<Object> owned) {
        listeners.removeIf(owned);
    }

    private void set(Layout next) {
        if (!next.equals(layout) && !ui.hasEnded()) {
            layout = next;
            trackDocument();
            save.accept(next);
        }
        ui.invalidate();
    }

    private void trackDocument() {
        LayoutNode.Group group = layout.focusedGroup();
        if (!isCentral(group)) {
            Optional<LayoutNode.Group> last = document == null ? Optional.empty() : layout.groupOf(document);
            group = last.filter(this::isCentral)
                    .orElseGet(() -> layout.groups().stream()
                            .filter(this::isCentral)
                            .findFirst()
                            .orElseThrow());
        }
        document = group.active().map(Tab::id).orElse(null);
    }

    private boolean isCentral(LayoutNode.Group group) {
        return layout.regionOf(group.id()) == Region.CENTER;
    }
}
