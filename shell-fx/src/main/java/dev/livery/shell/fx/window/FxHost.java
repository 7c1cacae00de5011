package dev.livery.shell.fx.window;

import dev.livery.shell.fx.base.Context;
import dev.livery.shell.fx.base.MenuItems;
import dev.livery.shell.fx.base.Nodes;
import dev.livery.shell.fx.element.ElementPane;
import dev.livery.shell.internal.frontend.Frame;
import dev.livery.shell.internal.frontend.Host;
import dev.livery.shell.internal.frontend.MenuEntry;
import dev.livery.shell.internal.frontend.Probe;
import dev.livery.shell.internal.frontend.Shell;
import dev.livery.shell.layout.Edit;
import dev.livery.shell.layout.Layout;
import dev.livery.shell.layout.LayoutNode.Group;
import dev.livery.shell.layout.Region;
import dev.livery.shell.layout.Window;
import dev.livery.shell.view.Element;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.TextInputControl;
import javafx.scene.image.Image;
import javafx.scene.layout.Pane;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** The windows, groups and views of one run, kept equal to the shell's frames. */
public final class FxHost implements Host {
    private final Context context;
    private final Look look;
    private final boolean onScreen;
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    /** From the back to the front, as far as the order of their use tells. */
    private final LinkedHashMap<String, ShellWindow> windows = new LinkedHashMap<>();

    private final Map<String, GroupPane> groups = new HashMap<>();
    private final Map<String, ElementPane> views = new HashMap<>();
    /** Shown with the frame that follows it, which brings the style. */
    private final Map<String, Element> newContent = new LinkedHashMap<>();

    private final TabDrag drag;
    private final @Nullable FxProbe probe;
    private @Nullable Overlay overlay;
    private @Nullable Frame frame;
    private @Nullable String viewToFocus;
    private int changes;

    public FxHost(Shell shell, boolean onScreen) {
        this.onScreen = onScreen;
        context = new Context(shell);
        look = new Look(context);
        drag = new TabDrag(this, context);
        probe = Probe.requested().map(file -> new FxProbe(file, this)).orElse(null);
    }

    public FxHost attach() {
        context.shell.attach(this);
        return this;
    }

    @Override
    public void runLater(Runnable work) {
        if (!ended.isDone()) {
            Platform.runLater(work);
        }
    }

    @Override
    public void render(Frame next) {
        boolean reloaded = frame != null && frame.epoch() != next.epoch();
        frame = next;
        changes++;
        look.wear(next.style());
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
                shown = new ShellWindow(window, this, context, look.sheets());
                windows.put(window.id(), shown);
                if (probe != null) {
                    probe.watch(shown.scene());
                }
            }
            shown.show(next, window, reloaded, groups);
            if (onScreen) {
                shown.open();
            }
        }
        showOverlay(next);
        for (String id : List.copyOf(windows.keySet())) {
            if (!open.contains(id)) {
                Objects.requireNonNull(windows.remove(id)).close();
            }
        }
        drag.frameShown();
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
            drag.cancel();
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

    @Override
    public void renderView(String tabId, Element content) {
        changes++;
        newContent.put(tabId, content);
    }

    @Override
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

    @Override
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

    @Override
    public boolean fieldHasKeyboard() {
        return !windows.isEmpty()
                && windows.lastEntry().getValue().stage().getScene().getFocusOwner() instanceof TextInputControl;
    }

    @Override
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
    public void chooseFile(String title, @Nullable Path folder, @Nullable String saveName, Consumer<Path> chosen) {
        // The dialog runs a loop of its own, which must not start inside the shell's call.
        runLater(() -> {
            if (onScreen && !windows.isEmpty()) {
                FileChooser chooser = new FileChooser();
                chooser.setTitle(title);
                chooser.setInitialFileName(saveName);
                if (folder != null && Files.isDirectory(folder)) {
                    chooser.setInitialDirectory(folder.toAbsolutePath().toFile());
                }
                Stage owner = windows.lastEntry().getValue().stage();
                File file = saveName == null ? chooser.showOpenDialog(owner) : chooser.showSaveDialog(owner);
                if (file != null && !ended.isDone()) {
                    context.call(title, () -> chosen.accept(file.toPath()));
                }
            }
        });
    }

    @Override
    public void exit() {
        try {
            drag.cancel();
            List.copyOf(windows.values()).forEach(ShellWindow::close);
            windows.clear();
            look.close();
        } finally {
            ended.complete(true);
        }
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
        return views.computeIfAbsent(tabId, id -> new ElementPane(context));
    }

    List<ShellWindow> windowsFromFront() {
        return List.copyOf(windows.values()).reversed();
    }

    Layout layout() {
        return Objects.requireNonNull(frame).layout();
    }

    @Nullable
    Overlay overlay() {
        return overlay;
    }

    TabDrag drag() {
        return drag;
    }

    public int changes() {
        return changes;
    }

    public CompletableFuture<Boolean> ended() {
        return ended;
    }

    private ShellWindow window(String id) {
        return Objects.requireNonNull(windows.get(id));
    }
}
