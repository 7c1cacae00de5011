package dev.livery.shell.internal.control;

import dev.livery.shell.Workbench;
import dev.livery.shell.internal.frontend.Frame;
import dev.livery.shell.internal.frontend.Host;
import dev.livery.shell.layout.Layout;
import dev.livery.shell.layout.LayoutNode;
import dev.livery.shell.layout.Region;
import dev.livery.shell.layout.Tab;
import dev.livery.shell.view.ViewType;
import dev.livery.theme.Subscription;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Creates each tab's view when it is first shown, and disposes of it when the tab or its type goes. */
public final class Views {
    private final UiThread ui;
    private final Reporter reporter;
    private final LiveLayout layout;
    private final Supplier<Workbench> workbench;
    private final Supplier<Host> host;
    private final Map<String, ViewType> types = new LinkedHashMap<>();
    private final Map<String, OpenView> open = new LinkedHashMap<>();

    /** The tabs whose views have called {@code setDirty(true)}. */
    private final Set<String> dirtyViews = new HashSet<>();

    private final Set<String> dirtyDocuments = new HashSet<>();
    private Consumer<String> disposed = tabId -> {};
    private Frame.@Nullable TabMarks marks;

    public Views(
            UiThread ui, Reporter reporter, LiveLayout layout, Supplier<Workbench> workbench, Supplier<Host> host) {
        this.ui = ui;
        this.reporter = reporter;
        this.layout = layout;
        this.workbench = workbench;
        this.host = host;
    }

    public Subscription register(ViewType type) {
        ui.require();
        if (types.putIfAbsent(type.id(), type) != null) {
            throw new IllegalArgumentException("the view " + type.id() + " is already registered");
        }
        typeChanged(type.id());
        return () -> {
            if (types.remove(type.id(), type)) {
                typeChanged(type.id());
            }
        };
    }

    /** Removes the types whose factory {@code owned} accepts. */
    void forget(Predicate<Object> owned) {
        for (ViewType type : List.copyOf(types.values())) {
            if (owned.test(type.factory())) {
                types.remove(type.id());
                typeChanged(type.id());
            }
        }
    }

    @Nullable
    ViewType type(String id) {
        return types.get(id);
    }

    Collection<ViewType> types() {
        return types.values();
    }

    boolean isDirty(String tabId) {
        return dirtyViews.contains(tabId) || dirtyDocuments.contains(tabId);
    }

    /** Returns whether a tab has unsaved changes and no draft. */
    boolean isAtRisk(String tabId) {
        return dirtyViews.contains(tabId) && !dirtyDocuments.contains(tabId);
    }

    /** Marks a document's tab, also one whose view has not been created. Closing it then creates the view, to ask. */
    public void setDocumentDirty(String tabId, boolean isDirty) {
        mark(dirtyDocuments, tabId, isDirty);
    }

    private void mark(Set<String> dirty, String tabId, boolean isDirty) {
        if (isDirty ? dirty.add(tabId) : dirty.remove(tabId)) {
            marks = null;
            ui.invalidate();
        }
    }

    Frame.TabMarks marks() {
        if (marks == null) {
            Map<String, String> icons = new HashMap<>();
            types.forEach((id, type) -> icons.put(id, type.icon()));
            icons.values().removeIf(String::isEmpty);
            Set<String> dirty = new HashSet<>(dirtyViews);
            dirty.addAll(dirtyDocuments);
            marks = new Frame.TabMarks(Set.copyOf(dirty), icons);
        }
        return marks;
    }

    void requestClose(String tabId, Runnable close) {
        OpenView view = isDirty(tabId) ? viewOf(layout.get().tab(tabId).orElseThrow()) : open.get(tabId);
        if (view == null) {
            close.run();
        } else {
            view.requestClose(close);
        }
    }

    /** Brings the front-end's views in line with the layout. */
    void update() {
        Layout shown = layout.get();
        if (!open.isEmpty()) {
            Set<String> present = new HashSet<>();
            shown.tabs().forEach(tab -> present.add(tab.id()));
            dispose(view -> !present.contains(view.id()));
        }
        for (LayoutNode.Group group : shown.groups()) {
            Tab tab = isVisible(shown, group) ? group.active().orElse(null) : null;
            if (tab != null) {
                viewOf(tab).contentIfStale().ifPresent(content -> host.get().renderView(tab.id(), content));
            }
        }
    }

    /** Shows a view's content as it is now, without waiting for the next frame. */
    public void refresh(String tabId, boolean force) {
        OpenView view = open.get(tabId);
        if (view != null) {
            if (force) {
                view.refresh();
            }
            view.contentIfStale().ifPresent(content -> host.get().renderView(tabId, content));
        }
    }

    /** Creates a tab's view now, and not in the frame that first shows it. */
    public void prepare(Tab tab) {
        viewOf(tab);
    }

    /** Sets what is told the id of each tab whose view has been disposed of. */
    public void onDispose(Consumer<String> listener) {
        disposed = listener;
    }

    private OpenView viewOf(Tab tab) {
        OpenView view = open.get(tab.id());
        if (view == null) {
            view = new OpenView(tab, ui, reporter, layout, workbench, isDirty -> mark(dirtyViews, tab.id(), isDirty));
            open.put(tab.id(), view);
            view.create(types.get(tab.view()));
        }
        return view;
    }

    static boolean isVisible(Layout layout, LayoutNode.Group group) {
        Region region = layout.regionOf(group.id());
        return region == Region.CENTER || layout.panel(region).isShown();
    }

    void disposeAll() {
        dispose(view -> true);
    }

    /** Disposes of the views whose tab is a different one in {@code next}. */
    void disposeChanged(Layout next) {
        dispose(view -> {
            Tab before = view.tab();
            return next.tab(view.id())
                    .filter(tab -> tab.view().equals(before.view())
                            && tab.key().equals(before.key())
                            && tab.state().equals(before.state()))
                    .isEmpty();
        });
    }

    private void typeChanged(String id) {
        marks = null;
        dispose(view -> view.viewId().equals(id));
        ui.invalidate();
    }

    private void dispose(Predicate<OpenView> which) {
        for (OpenView view : List.copyOf(open.values())) {
            if (which.test(view) && open.remove(view.id(), view)) {
                view.dispose();
                disposed.accept(view.id());
                mark(dirtyViews, view.id(), false);
                mark(dirtyDocuments, view.id(), false);
                host.get().discardView(view.id());
            }
        }
    }
}
