package dev.livery.shell.gtk.window;

import dev.livery.gtk.glib.Loop;
import dev.livery.gtk.glib.Signals;
import dev.livery.shell.Shortcut;
import dev.livery.shell.gtk.base.Areas;
import dev.livery.shell.gtk.base.Keys;
import dev.livery.shell.gtk.base.Make;
import dev.livery.shell.gtk.base.Pane;
import dev.livery.shell.gtk.base.StyleClasses;
import dev.livery.shell.gtk.base.Widgets;
import dev.livery.shell.gtk.element.Icons;
import dev.livery.shell.internal.dock.StripFit;
import dev.livery.shell.internal.frontend.Frame;
import dev.livery.shell.internal.frontend.Style;
import dev.livery.shell.layout.Edit;
import dev.livery.shell.layout.LayoutNode;
import dev.livery.shell.layout.Region;
import dev.livery.shell.layout.Tab;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gnome.gdk.Gdk;
import org.gnome.gtk.AccessibleRole;
import org.gnome.gtk.Align;
import org.gnome.gtk.Button;
import org.gnome.gtk.EventControllerKey;
import org.gnome.gtk.GestureClick;
import org.gnome.gtk.Image;
import org.gnome.gtk.Widget;
import org.jspecify.annotations.Nullable;

/** A group's tabs. Only those that fit have handles; the overflow button lists the rest. */
final class TabStrip implements AutoCloseable {
    /** Among documents, icons are only measured in a strip that is narrower than this many buttons. */
    private static final int MIN_BUTTONS_FOR_TITLE = 5;

    private final WorkbenchWindows windows;
    private final String groupId;
    private final Pane pane = new Pane(AccessibleRole.TAB_LIST, "lv-strip");
    private final StyleClasses classes = new StyleClasses();
    private final Map<String, TabHandle> handles = new HashMap<>();
    private final Signals signals = new Signals();
    private final NarrowTabs narrow = new NarrowTabs();
    final Button overflow;
    final Button collapse;
    private List<TabHandle> row = List.of();
    private @Nullable TabHandle activeHandle;
    private LayoutNode.@Nullable Group group;
    private Frame.@Nullable TabMarks marks;
    private Region region = Region.CENTER;
    private int first;
    private int fittedWidth;
    private int fittedLength;

    TabStrip(WorkbenchWindows windows, String groupId) {
        this.windows = windows;
        this.groupId = groupId;
        overflow = button(Icons.DOWN, "All tabs", () -> windows.shell.requestTabList(groupId));
        collapse = button(Icons.DASH, "Collapse panel", () -> windows.shell.edit(new Edit.Collapse(region, true)));
        pane.setChildren(List.of(overflow, collapse));
        pane.arrangeWith(this::arrange);
        pane.wantHeight(this::height, true);
        Widgets.name(widget(), "Tabs");
        GestureClick click = Widgets.capturing(widget(), new GestureClick());
        click.setButton(0);
        signals.on(
                click, "pressed", at -> pressed(click.getCurrentButton(), at.integer(0), at.decimal(1), at.decimal(2)));
        signals.on(
                Widgets.capturing(widget(), new EventControllerKey()),
                "key-pressed",
                key -> key.answer(press(Keys.of(key))));
    }

    Widget widget() {
        return pane.widget();
    }

    /** Shows a group; {@code widest} stands in for the strip's width until it has one. */
    @SuppressWarnings("ReferenceEquality") // An unchanged part of a frame is the same object.
    void show(LayoutNode.Group next, Region place, Style.GroupClasses style, Frame.TabMarks nextMarks, int widest) {
        classes.set(widget(), style.header(), style.strip());
        if (next != group || nextMarks != marks || place != region) {
            group = next;
            marks = nextMarks;
            region = place;
            widget().setVisible(next.showStrip() && !next.tabs().isEmpty());

            fit(widget().getWidth() > 0 ? widget().getWidth() : widest);
        }
    }

    /** Returns the handle at a point of {@code origin}, unless the point is on its button. */
    @Nullable
    TabHandle handleAt(Widget origin, double x, double y) {
        TabHandle handle = under(origin, x, y);
        return handle == null || isOn(handle.closeButton(), origin, x, y) ? null : handle;
    }

    /** Returns what a tab's menu, or the list of tabs, points at. */
    Widget anchor(@Nullable String tabId) {
        TabHandle handle = tabId == null ? null : handles.get(tabId);
        Widget anchor = handle == null ? overflow : handle.widget();
        return anchor.getMapped() ? anchor : widget();
    }

    /** Returns the handles that fit, from left to right. */
    List<TabHandle> handles() {
        return row;
    }

    /** Returns the index in the group of the first tab that has a handle. */
    int first() {
        return first;
    }

    @Override
    public void close() {
        group = null;
        signals.close();
        handles.values().forEach(TabHandle::close);
        pane.close();
    }

    private Button button(String icon, String name, Runnable action) {
        Button button = Make.button();
        Image image = Make.image();
        windows.context.icons().show(image, icon);
        button.setChild(image);
        button.addCssClass("lv-strip-button");
        // Commands do the same from the keyboard, so Tab goes straight from a tab to its view.
        button.setFocusable(false);
        button.setValign(Align.CENTER);
        button.setTooltipText(name);
        Widgets.name(button, name);
        signals.on(button, "clicked", _ -> action.run());
        return button;
    }

    private void fit(int width) {
        LayoutNode.Group shown = group;
        if (shown == null) {
            return;
        }
        TabHandle focused = row.stream()
                .filter(handle -> Widgets.holdsFocus(handle.widget()))
                .findAny()
                .orElse(null);
        int active = shown.active().map(tab -> shown.indexOf(tab.id())).orElse(-1);
        collapse.setVisible(region != Region.CENTER && StripFit.showsCollapse(width, windows.context.zoom()));
        int room = width - Pane.naturalWidth(collapse);
        // A hidden button measures nothing.
        overflow.setVisible(true);
        int button = Pane.naturalWidth(overflow);
        boolean mayNeedIcons = region != Region.CENTER || room < MIN_BUTTONS_FOR_TITLE * button;
        narrow.restore();
        Map<Integer, StripFit.Widths> widths = new HashMap<>();
        StripFit fit = StripFit.of(
                shown,
                region != Region.CENTER,
                first,
                room,
                button,
                index -> widths.computeIfAbsent(
                        index, _ -> narrow.widths(handle(shown, index, active), button / 2, mayNeedIcons)));
        overflow.setVisible(fit.overflows());
        first = fit.from();
        row = new ArrayList<>();
        List<Widget> children = new ArrayList<>();
        for (StripFit.Slot slot : fit.slots()) {
            row.add(handle(shown, first + row.size(), active));
            narrow.show(row.getLast(), slot);
            children.add(row.getLast().widget());
        }
        activeHandle = active < 0 ? null : row.get(active - first);
        if (focused != null && activeHandle != null) {
            activeHandle.widget().grabFocus();
        }
        for (var each = handles.values().iterator(); each.hasNext(); ) {
            TabHandle handle = each.next();
            if (!row.contains(handle)) {
                each.remove();
                handle.close();
            }
        }
        children.addAll(List.of(overflow, collapse));
        pane.setChildren(children);
        fittedWidth = width;
        fittedLength = length();
    }

    private TabHandle handle(LayoutNode.Group shown, int index, int active) {
        Tab tab = shown.tabs().get(index);
        TabHandle handle = handles.get(tab.id());
        if (handle == null) {
            handle = new TabHandle(windows, tab);
            handles.put(tab.id(), handle);
            handle.widget().setParent(widget());
        }
        handle.show(tab, index == active, Objects.requireNonNull(marks));
        return handle;
    }

    private int length() {
        int length = 0;
        for (TabHandle handle : row) {
            length += Pane.naturalWidth(handle.widget());
        }
        return length;
    }

    private int height() {
        return row.isEmpty() ? 0 : Pane.naturalHeight(row.getFirst().widget(), -1);
    }

    private void arrange(int width, int height) {
        int end = width;
        for (Widget button : List.of(collapse, overflow)) {
            int wide = Pane.naturalWidth(button);
            end -= wide;
            Pane.put(button, end, 0, wide, height);
        }
        int length = length();
        int x = 0;
        for (TabHandle handle : row) {
            // Only the active tab is ever shortened.
            int wide =
                    Pane.naturalWidth(handle.widget()) - (handle.equals(activeHandle) ? Math.max(0, length - end) : 0);
            Pane.put(handle.widget(), x, 0, wide, height);
            x += wide;
        }
        if (width != fittedWidth || length != fittedLength) {
            // Widgets may not come and go in the middle of a layout.
            fittedWidth = width;
            fittedLength = length;
            Loop.later(() -> fit(fittedWidth));
        }
    }

    private @Nullable TabHandle under(Widget origin, double x, double y) {
        return row.stream()
                .filter(handle -> isOn(handle.widget(), origin, x, y))
                .findAny()
                .orElse(null);
    }

    private static boolean isOn(Widget widget, Widget origin, double x, double y) {
        return widget.getMapped() && Areas.of(widget, origin).contains(x, y);
    }

    private void pressed(int button, int count, double x, double y) {
        TabHandle handle = button == Gdk.BUTTON_PRIMARY ? handleAt(widget(), x, y) : under(widget(), x, y);
        if (handle == null) {
            return;
        }
        String tabId = handle.tab().id();
        if (button == Gdk.BUTTON_MIDDLE) {
            windows.shell.requestClose(tabId);
        } else if (button == Gdk.BUTTON_SECONDARY) {
            windows.shell.requestTabMenu(tabId);
        } else if (button == Gdk.BUTTON_PRIMARY && count == 2) {
            windows.shell.edit(
                    windows.layout().maximized().isPresent() ? new Edit.Restore() : new Edit.Maximize(groupId));
        } else if (button == Gdk.BUTTON_PRIMARY) {
            windows.shell.edit(new Edit.Activate(tabId));
            Loop.later(() -> windows.focusView(tabId));
        }
    }

    private boolean press(@Nullable Shortcut key) {
        TabHandle focused = row.stream()
                .filter(handle -> Widgets.holdsFocus(handle.widget()))
                .findAny()
                .orElse(null);
        if (key == null || focused == null || group == null || key.ctrl() || key.alt() || key.meta()) {
            return false;
        }
        List<Tab> tabs = group.tabs();
        String tabId = focused.tab().id();
        int index = group.indexOf(tabId);
        switch (key.shift() && key.key().equals("F10") ? "Menu" : key.key()) {
            case "Left" -> activate(tabs.get(Math.floorMod(index - 1, tabs.size())));
            case "Right" -> activate(tabs.get((index + 1) % tabs.size()));
            case "Home" -> activate(tabs.getFirst());
            case "End" -> activate(tabs.getLast());
            case "Delete" -> windows.shell.requestClose(tabId);
            case "Menu" -> windows.shell.requestTabMenu(tabId);
            case "Enter", "Space", "Down" -> windows.focusView(tabId);
            default -> {
                return false;
            }
        }
        return true;
    }

    private void activate(Tab tab) {
        windows.shell.edit(new Edit.Activate(tab.id()));
    }
}
