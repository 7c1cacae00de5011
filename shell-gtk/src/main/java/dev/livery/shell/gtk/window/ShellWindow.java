package dev.livery.shell.gtk.window;

import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.GtkWindow;
import dev.livery.gtk.glib.Loop;
import dev.livery.gtk.glib.Signals;
import dev.livery.shell.Shortcut;
import dev.livery.shell.gtk.base.Areas;
import dev.livery.shell.gtk.base.FocusMemory;
import dev.livery.shell.gtk.base.Keys;
import dev.livery.shell.gtk.base.Make;
import dev.livery.shell.gtk.base.Pane;
import dev.livery.shell.gtk.base.StyleClasses;
import dev.livery.shell.gtk.base.Widgets;
import dev.livery.shell.gtk.element.ElementTree;
import dev.livery.shell.internal.dock.TornOffWindow;
import dev.livery.shell.internal.dock.WindowFit;
import dev.livery.shell.internal.frontend.FirstSize;
import dev.livery.shell.internal.frontend.Frame;
import dev.livery.shell.layout.Bounds;
import dev.livery.shell.layout.Edit;
import dev.livery.shell.layout.Layout;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.gnome.gtk.EventControllerKey;
import org.gnome.gtk.GestureClick;
import org.gnome.gtk.Widget;
import org.gnome.gtk.Window;
import org.javagi.base.Out;
import org.jspecify.annotations.Nullable;

/** One toplevel: its bars, its groups, and the layers above them. */
final class ShellWindow implements AutoCloseable {
    private final WorkbenchWindows windows;
    final String id;
    private final Window toplevel = Make.widget(GtkWindow.create().proxy());
    private final Pane layers = new Pane("lv-root");
    private final StyleClasses surface = new StyleClasses();
    private final Pane body = new Pane();
    final Dock dock;
    final @Nullable TopBar topBar;
    final ElementTree notices;
    final ElementTree status;
    final OverlayLayer overlay;
    private final DragLayer dragLayer = new DragLayer();
    private final Signals signals = new Signals();
    private String title = "";

    ShellWindow(WorkbenchWindows windows, String id) {
        this.windows = windows;
        this.id = id;
        dock = new Dock(windows);
        topBar = id.equals(Layout.MAIN) ? new TopBar(windows) : null;
        notices = new ElementTree(windows.context);
        status = new ElementTree(windows.context);
        overlay = new OverlayLayer(windows, body.widget());
        body.setChildren(
                topBar == null
                        ? List.of(dock.widget())
                        : List.of(topBar.widget(), dock.widget(), notices.widget(), status.widget()));
        body.arrangeWith(this::arrange);
        layers.setChildren(List.of(body.widget(), dragLayer.widget(), overlay.widget()));
        layers.widget().setSizeRequest(WindowFit.MIN_WIDTH, WindowFit.MIN_HEIGHT);
        toplevel.setChild(layers.widget());
        listen();
    }

    Window toplevel() {
        return toplevel;
    }

    /** Returns the widget whose coordinates are the window's. */
    Widget content() {
        return layers.widget();
    }

    DragLayer dragLayer() {
        return dragLayer;
    }

    Signals signals() {
        return signals;
    }

    Collection<GroupView> groups() {
        return dock.groups();
    }

    void show(Frame frame, dev.livery.shell.layout.Window place, boolean takesBounds) {
        surface.set(content(), frame.style().surface(frame.style().id(dev.livery.shell.appearance.Part.APP)));
        if (takesBounds) {
            Bounds bounds = Monitors.fit(FirstSize.zoomed(place.bounds(), windows.context.zoom()));
            toplevel.setDefaultSize((int) bounds.width(), (int) bounds.height());
            if (bounds.maximized()) {
                toplevel.maximize();
            } else if (toplevel.isMaximized()) {
                toplevel.unmaximize();
            }
        }
        if (topBar != null) {
            topBar.show(frame);
            notices.show(frame.notices());
            status.show(frame.status());
        }
        dock.show(frame, place);
        FocusMemory.keep(content());
        String next = topBar == null ? TornOffWindow.title(place) : frame.title();
        if (!next.equals(title)) {
            title = next;
            toplevel.setTitle(Widgets.whole(next));
        }
        if (!toplevel.getVisible()) {
            toplevel.present();
            signals.on(
                    Objects.requireNonNull(GtkWidget.of(toplevel).getFrameClock()),
                    "after-paint",
                    _ -> windows.painted());
        }
        overlay.show(holdsFocusedGroup() ? frame.overlay() : null);
    }

    boolean hasUsefulFocus() {
        GtkWidget focus = GtkWindow.of(toplevel).getFocus();
        return focus != null && focus.getMapped() && !focus.typeName().equals("GtkPopoverMenuBarItem");
    }

    @Override
    public void close() {
        signals.close();
        overlay.close();
        dock.close();
        if (topBar != null) {
            topBar.close();
        }
        notices.show(null);
        status.show(null);
        dragLayer.close();
        body.close();
        layers.close();
        toplevel.destroy();
    }

    private void arrange(int width, int height) {
        int top = topBar == null ? 0 : topBar.heightAt(width);
        int bottom = height;
        if (topBar != null) {
            Pane.put(topBar.widget(), 0, 0, width, top);
            for (Widget bar : List.of(status.widget(), notices.widget())) {
                int high = Pane.naturalHeight(bar, width);
                bottom -= high;
                Pane.put(bar, 0, bottom, width, high);
            }
        }
        Pane.put(dock.widget(), 0, top, width, Math.max(0, bottom - top));
    }

    private void listen() {
        signals.on(toplevel, "close-request", request -> {
            request.answer(true);
            windows.shell.requestCloseWindow(id);
        });
        for (String property : List.of("default-width", "default-height", "maximized")) {
            signals.on(toplevel, "notify::" + property, _ -> resized());
        }
        signals.on(toplevel, "notify::focus-widget", _ -> focusMoved());
        signals.on(toplevel, "notify::is-active", _ -> activated());
        signals.on(
                Widgets.capturing(toplevel, new EventControllerKey()),
                "key-pressed",
                key -> key.answer(press(Keys.of(key)) || press(Keys.unshifted(key))));
        EventControllerKey unhandled = new EventControllerKey();
        toplevel.addController(unhandled);
        signals.on(unhandled, "key-pressed", key -> key.answer(Keys.edit(key, toplevel)));
        GestureClick press = Widgets.capturing(dock.widget(), new GestureClick());
        press.setButton(0);
        signals.on(press, "pressed", at -> {
            for (GroupView group : groups()) {
                if (Areas.of(group.widget(), dock.widget()).contains(at.decimal(1), at.decimal(2))) {
                    group.pressed(dock.widget(), at.decimal(1), at.decimal(2));
                }
            }
        });
        windows.drag.watch(this);
    }

    private boolean press(@Nullable Shortcut key) {
        if (key == null) {
            return false;
        }
        if (windows.drag.isUnderWay()) {
            if (key.key().equals("Escape")) {
                windows.drag.cancel();
            }
            return true;
        }
        // Keys typed ahead must find the widgets that the keys before them asked for.
        boolean taken = windows.shell.key(key);
        if (taken) {
            Loop.runTasks();
        }
        return taken;
    }

    private void resized() {
        if (windows.isDrawing()) {
            return;
        }
        Out<Integer> width = new Out<>();
        Out<Integer> height = new Out<>();
        toplevel.getDefaultSize(width, height);
        for (dev.livery.shell.layout.Window place : windows.layout().windows()) {
            if (place.id().equals(id)) {
                Bounds old = place.bounds();
                windows.shell.edit(new Edit.PlaceWindow(
                        id,
                        new Bounds(
                                old.x(),
                                old.y(),
                                Objects.requireNonNull(width.get()),
                                Objects.requireNonNull(height.get()),
                                toplevel.isMaximized())));
            }
        }
    }

    private void focusMoved() {
        if (!windows.isDrawing()) {
            for (GroupView group : groups()) {
                if (Widgets.holdsFocus(group.widget())) {
                    group.noteFocus();
                    if (toplevel.isActive() || holdsFocusedGroup()) {
                        group.claimFocus();
                    }
                }
            }
        }
    }

    private void activated() {
        if (toplevel.isActive()
                && !windows.isDrawing()
                && !holdsFocusedGroup()
                && windows.frame().overlay() == null) {
            groups().stream()
                    .max(Comparator.comparing(group -> Widgets.holdsFocus(group.widget())))
                    .ifPresent(GroupView::claimFocus);
        }
    }

    boolean holdsFocusedGroup() {
        Layout layout = windows.layout();
        return layout.windowOf(layout.focusedGroup().id()).id().equals(id);
    }
}
