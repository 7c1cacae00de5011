package dev.livery.shell.gtk.window;

import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.GtkWindow;
import dev.livery.gtk.glib.Loop;
import dev.livery.shell.Shortcut;
import dev.livery.shell.gtk.element.RenderContext;
import dev.livery.shell.internal.frontend.Frame;
import dev.livery.shell.internal.frontend.MenuEntry;
import dev.livery.shell.internal.frontend.Shell;
import dev.livery.shell.layout.Layout;
import dev.livery.shell.view.Element;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gnome.gtk.Widget;
import org.gnome.gtk.Window;
import org.jspecify.annotations.Nullable;

/** All the windows of one run, and the views that move between them. */
public final class WorkbenchWindows implements AutoCloseable {
    final Shell shell;
    final RenderContext context;
    final DragController drag = new DragController(this);
    private final Map<String, ShellWindow> windows = new LinkedHashMap<>();
    private final Map<String, ViewHolder> views = new HashMap<>();
    private final Map<String, Element> early = new HashMap<>();
    private @Nullable Frame frame;
    private int minPanelSize;
    private boolean drawing;
    private boolean painted;
    private boolean droppedFocus;

    public WorkbenchWindows(Shell shell, RenderContext context) {
        this.shell = shell;
        this.context = context;
    }

    public void render(Frame next) {
        boolean reloaded = frame == null || frame.epoch() != next.epoch();
        frame = next;
        drag.frameChanged(next);
        quietly(() -> {
            early.forEach((tabId, content) -> view(tabId).show(content));
            early.clear();
            Map<String, ShellWindow> gone = new HashMap<>(windows);
            for (dev.livery.shell.layout.Window place : next.layout().windows()) {
                boolean opens = gone.remove(place.id()) == null;
                windows.computeIfAbsent(place.id(), id -> FileDrops.accept(new ShellWindow(this, id), shell))
                        .show(next, place, opens || reloaded);
            }
            gone.forEach((id, window) -> {
                drag.cancel();
                windows.remove(id);
                window.close();
            });
        });
        if (droppedFocus) {
            droppedFocus = false;
            recoverFocus();
        }
    }

    public void renderView(String tabId, Element content) {
        if (frame == null) {
            // The style comes with the first frame.
            early.put(tabId, content);
        } else {
            view(tabId).show(content);
        }
    }

    public void discardView(String tabId) {
        early.remove(tabId);
        ViewHolder view = views.remove(tabId);
        if (view != null) {
            quietly(() -> {
                droppedFocus |= view.dropFocus();
                view.close();
            });
        }
    }

    public void focusView(String tabId) {
        layout().groupOf(tabId)
                .ifPresent(group -> quietly(() -> {
                    ShellWindow window = windowOf(group.id());
                    if (windows.size() > 1 && !window.toplevel().isActive()) {
                        window.toplevel().present();
                    }
                    view(tabId).focus();
                    view(tabId).noteFocus();
                }));
    }

    public void showMenu(String groupId, @Nullable String tabId, List<MenuEntry> entries) {
        for (GroupView group : windowOf(groupId).groups()) {
            if (group.id().equals(groupId)) {
                group.showMenu(tabId, entries);
            }
        }
    }

    public void setMinPanelSize(int pixels) {
        minPanelSize = pixels;
    }

    public Window mainWindow() {
        return Objects.requireNonNull(windows.get(Layout.MAIN)).toplevel();
    }

    public Widget mainContent() {
        return Objects.requireNonNull(windows.get(Layout.MAIN)).content();
    }

    public Window focusedWindow() {
        return windowOf(layout().focusedGroup().id()).toplevel();
    }

    /** Returns the widget with the keyboard, or while the menu bar has that, the one that will get it back. */
    public @Nullable GtkWidget keyboardWidget() {
        GtkWidget focus = GtkWindow.of(focusedWindow()).getFocus();
        if (focus != null && !isInMenuBar(focus)) {
            return focus;
        }
        return layout().focusedGroup()
                .active()
                .map(tab -> view(tab.id()).lastFocus())
                .orElse(null);
    }

    private static boolean isInMenuBar(@Nullable GtkWidget widget) {
        return widget != null && (widget.hasCssClass("lv-menubar") || isInMenuBar(widget.getParent()));
    }

    /** Returns the focused window, or null before the first frame. */
    public @Nullable Window openedWindow() {
        return frame == null ? null : focusedWindow();
    }

    public boolean focusUnreadable() {
        return windowOf(layout().focusedGroup().id()).overlay.content.focusUnreadable();
    }

    public boolean widgetTakes(Shortcut key, Runnable passedOn) {
        return windowOf(layout().focusedGroup().id()).overlay.keys.widgetTakes(key, passedOn);
    }

    @Override
    public void close() {
        drawing = true;
        drag.cancel();
        windows.values().forEach(ShellWindow::close);
        windows.clear();
        views.values().forEach(ViewHolder::close);
        views.clear();
    }

    Frame frame() {
        return Objects.requireNonNull(frame);
    }

    Layout layout() {
        return frame().layout();
    }

    int minPanelSize() {
        return minPanelSize;
    }

    Collection<ShellWindow> all() {
        return windows.values();
    }

    ViewHolder view(String tabId) {
        return views.computeIfAbsent(tabId, _ -> new ViewHolder(context, tabId));
    }

    /** Returns whether what GTK reports now is the doing of a frame, and not of the user. */
    boolean isDrawing() {
        return drawing;
    }

    /** Gives the keyboard to the active view if a menu or a view that closes leaves it nowhere. */
    void recoverFocus() {
        Loop.later(() -> {
            if (!windows.isEmpty() && !windowOf(layout().focusedGroup().id()).hasUsefulFocus()) {
                layout().focusedGroup().active().ifPresent(tab -> focusView(tab.id()));
            }
        });
    }

    /** Called after any window is painted. */
    void painted() {
        if (!painted) {
            painted = true;
            Loop.later(context.icons()::release);
        }
    }

    private ShellWindow windowOf(String groupId) {
        return Objects.requireNonNull(windows.get(layout().windowOf(groupId).id()));
    }

    private void quietly(Runnable change) {
        boolean before = drawing;
        drawing = true;
        try {
            change.run();
        } finally {
            drawing = before;
        }
    }
}
