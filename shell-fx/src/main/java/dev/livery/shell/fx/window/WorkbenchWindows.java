package dev.livery.shell.fx.window;

import dev.livery.shell.Shortcut;
import dev.livery.shell.fx.base.Context;
import dev.livery.shell.fx.base.MenuItems;
import dev.livery.shell.fx.base.Nodes;
import dev.livery.shell.fx.element.ElementPane;
import dev.livery.shell.internal.frontend.Frame;
import dev.livery.shell.internal.frontend.MenuEntry;
import dev.livery.shell.layout.Edit;
import dev.livery.shell.layout.Layout;
import dev.livery.shell.layout.LayoutNode.Group;
import dev.livery.shell.layout.Region;
import dev.livery.shell.layout.Window;
import dev.livery.shell.view.Element;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Executor;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ContextMenu;
import javafx.scene.image.Image;
import javafx.scene.layout.Pane;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** The windows, groups and views of one run, kept equal to the shell's frames. */
public final class WorkbenchWindows implements AutoCloseable {
    private final Context context;
    private final ObservableList<String> sheets;
    private final Executor later;
    private final boolean onScreen;
    /** From the back to the front, as far as the order of their use tells. */
    private final LinkedHashMap<String, ShellWindow> windows = new LinkedHashMap<>();

    private final Map<String, GroupPane> groups = new HashMap<>();
    private final Map<String, ElementPane> views = new HashMap<>();
    /** Shown with the frame that follows it, which brings the style. */
    private final Map<String, Element> newContent = new LinkedHashMap<>();

    private final DragController drag;
    private @Nullable Overlay overlay;
    private @Nullable Frame frame;
    private @Nullable String viewToFocus;

    /** With {@code onScreen} false, no window opens; {@code later} runs work on JavaFX's thread until the run ends. */
    public WorkbenchWindows(Context context, ObservableList<String> sheets, boolean onScreen, Executor later) {
        this.context = context;
        this.sheets = sheets;
        this.onScreen = onScreen;
        this.later = later;
        drag = new DragController(this, context.shell);
    }

    public void render(Frame next) {
        boolean reloaded = frame != null && frame.epoch() != next.epoch();
        frame = next;
        Layout layout = next.layout();
        newContent.forEach((tabId, content) ->
                context.call("Showing a view", () -> view(tabId).show(content)));
        newContent.clear();
        showGroups(next);
        Set<String> open = new HashSet<>();
        for (Window window : layout.windows()) {
            open.add(window.id());
            ShellWindow shown = windows.get(window.id());
            if (shown == null) {
                shown = new ShellWindow(window, this, context, sheets);
                FileDrops.accept(shown.scene(), context.shell);
                windows.put(window.id(), shown);
            }
            shown.show(next, window, reloaded, groups);
            if (onScreen) {
                shown.open();
            }
        }
        drag.frameChanged(next);
        showOverlay(next);
        for (String id : List.copyOf(windows.keySet())) {
            if (!open.contains(id)) {
                Objects.requireNonNull(windows.remove(id)).close();
            }
        }
        context.frameShown();
        if (viewToFocus != null) {
            focusView(viewToFocus);
        }
    }

    private void showGroups(Frame next) {
        Layout layout = next.layout();
        Set<String> present = new HashSet<>();
        for (Group group : layout.groups()) {
            Region region = layout.regionOf(group.id());
            if (region == Region.CENTER || layout.panel(region).isShown()) {
                present.add(group.id());
                groups.computeIfAbsent(group.id(), id -> new GroupPane(id, this, context))
                        .show(group, region, next);
            }
        }
        groups.keySet().retainAll(present);
    }

    private void showOverlay(Frame next) {
        Element content = next.overlay();
        if (content != null) {
            if (overlay == null) {
                overlay = new Overlay(context);
            }
            overlay.show(content, overlayWindow(next.layout(), overlay).layers());
        } else if (overlay != null) {
            overlay.hide();
        }
    }

    private ShellWindow overlayWindow(Layout layout, Overlay shown) {
        ShellWindow chosen = window(layout.windowOf(layout.focusedGroup().id()).id());
        for (Window window : layout.windows()) {
            ShellWindow candidate = window(window.id());
            if (candidate.scene().equals(shown.getScene())) {
                return candidate;
            }
            if (candidate.stage().isFocused()) {
                chosen = candidate;
            }
        }
        return chosen;
    }

    public boolean focusUnreadable() {
        return overlay != null && overlay.focusUnreadable();
    }

    public boolean widgetTakes(Shortcut key) {
        return overlay != null && overlay.widgetTakes(key);
    }

    public void renderView(String tabId, Element content) {
        if (views.containsKey(tabId) && !newContent.containsKey(tabId)) {
            // An input may be waiting for this before it takes the next key.
            context.call("Showing a view", () -> view(tabId).show(content));
        } else {
            newContent.put(tabId, content);
        }
    }

    public void discardView(String tabId) {
        newContent.remove(tabId);
        ElementPane view = views.remove(tabId);
        if (view != null) {
            if (view.getParent() instanceof Pane holder) {
                holder.getChildren().remove(view);
            }
            view.clear();
        }
    }

    public void focusView(String tabId) {
        viewToFocus = null;
        ElementPane view = views.get(tabId);
        if (view != null && Nodes.isShown(view)) {
            view.takeKeyboard();
            if (view.getScene().getWindow() instanceof Stage stage && stage.isShowing() && !stage.isFocused()) {
                stage.toFront();
                stage.requestFocus();
            }
        }
    }

    public void raise() {
        Stage stage =
                window(layout().windowOf(layout().focusedGroup().id()).id()).stage();
        stage.setIconified(false);
        stage.toFront();
        stage.requestFocus();
    }

    public void showMenu(String groupId, @Nullable String tabId, List<MenuEntry> entries) {
        GroupPane group = groups.get(groupId);
        if (onScreen && group != null && Nodes.isShown(group) && !entries.isEmpty()) {
            ContextMenu menu = new ContextMenu();
            menu.getItems().setAll(MenuItems.of(entries));
            Node anchor = group.strip().anchor(tabId);
            var place = anchor.localToScreen(anchor.getLayoutBounds());
            menu.show(group.getScene().getWindow(), place.getMinX(), place.getMaxY());
        }
    }

    @Override
    public void close() {
        drag.cancel();
        List.copyOf(windows.values()).forEach(ShellWindow::close);
        windows.clear();
    }

    /** Returns the window that was used last, unless all have closed. */
    public @Nullable Stage frontStage() {
        return windows.isEmpty() ? null : windows.lastEntry().getValue().stage();
    }

    void runLater(Runnable work) {
        later.execute(work);
    }

    /** Activates a tab and then gives its view the keyboard. */
    void enter(String tabId) {
        viewToFocus = tabId;
        context.shell.edit(new Edit.Activate(tabId));
    }

    void raised(String windowId) {
        ShellWindow window = windows.get(windowId);
        if (window != null) {
            windows.putLast(windowId, window);
        }
    }

    public Image picture() {
        Scene scene = window(Layout.MAIN).scene();
        // Strips and lists make their nodes while they are laid out, and icons are drawn in the pass after.
        scene.snapshot(null);
        scene.snapshot(null);
        return scene.snapshot(null);
    }

    ElementPane view(String tabId) {
        return views.computeIfAbsent(tabId, id -> new ElementPane(context, id));
    }

    List<ShellWindow> fromFront() {
        return List.copyOf(windows.values()).reversed();
    }

    Layout layout() {
        return Objects.requireNonNull(frame).layout();
    }

    DragController drag() {
        return drag;
    }

    private ShellWindow window(String id) {
        return Objects.requireNonNull(windows.get(id));
    }
}
