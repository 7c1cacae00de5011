package dev.livery.shell.fx.window;

import dev.livery.shell.fx.base.Context;
import dev.livery.shell.fx.base.Nodes;
import dev.livery.shell.internal.dock.StripFit;
import dev.livery.shell.internal.frontend.Frame;
import dev.livery.shell.layout.Edit;
import dev.livery.shell.layout.LayoutNode.Group;
import dev.livery.shell.layout.Region;
import dev.livery.shell.layout.Tab;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Pane;
import org.jspecify.annotations.Nullable;

/** A group's tabs. Only those that fit have handles; the rest are behind the overflow button. */
final class TabStrip extends Pane {
    private static final double MAX_TAB_WIDTH = 240;

    private final WorkbenchWindows windows;
    private final Context context;
    private final Map<String, TabHandle> made = new HashMap<>();
    private final Map<String, Button> buttons = new LinkedHashMap<>();
    private List<TabHandle> handles = List.of();
    private @Nullable Group group;
    private Frame.TabMarks marks = new Frame.TabMarks(Set.of(), Map.of());
    private Region region = Region.CENTER;
    private boolean maximized;
    private int first;

    TabStrip(WorkbenchWindows windows, Context context) {
        this.windows = windows;
        this.context = context;
        getStyleClass().add("lv-strip");
        setAccessibleRole(AccessibleRole.TAB_PANE);
        setAccessibleText("Tabs");
        setFocusTraversable(true);
        setOnKeyPressed(this::keyPressed);
        setOnScroll(event -> {
            double delta = event.getDeltaX() + event.getDeltaY();
            if (delta != 0 && !event.isInertia()) {
                activate(activeIndex() + (delta < 0 ? 1 : -1));
            }
        });
        setOnContextMenuRequested(event -> {
            // Only some desktops send this for the keys, so those are handled as keys.
            if (!event.isKeyboardTrigger()) {
                group().active().ifPresent(tab -> context.shell.requestTabMenu(tab.id()));
            }
            event.consume();
        });
    }

    @SuppressWarnings("ReferenceEquality") // What has not changed is the same object.
    void show(Group next, Region nextRegion, Frame frame) {
        boolean isMaximized = frame.layout().maximized().orElse("").equals(next.id());
        if (next != group || frame.tabs() != marks || isMaximized != maximized) {
            boolean moved = group != null
                    && activeIndex() != next.indexOf(next.active().map(Tab::id).orElse(""));
            group = next;
            region = nextRegion;
            marks = frame.tabs();
            maximized = isMaximized;
            requestLayout();
            if (moved && isFocused()) {
                notifyAccessibleAttributeChanged(AccessibleAttribute.FOCUS_ITEM);
            }
        }
    }

    List<TabHandle> handles() {
        return handles;
    }

    /** Returns the index in the group of the first tab that has a handle. */
    int first() {
        return first;
    }

    /** Returns what a menu for a tab, or else the list of tabs, hangs from. */
    Node anchor(@Nullable String tabId) {
        Node anchor = tabId == null ? buttons.get("overflow") : made.get(tabId);
        return anchor != null && anchor.isVisible() ? anchor : this;
    }

    @Override
    protected double computePrefHeight(double width) {
        return context.tabHeight.get();
    }

    @Override
    protected void layoutChildren() {
        Group shown = group();
        double start = snappedLeftInset();
        double end = getWidth() - snappedRightInset();
        Set<Button> used = new HashSet<>();
        if (maximized) {
            end = place(button("restore", "Restore", () -> context.shell.edit(new Edit.Restore())), end, used);
        } else if (region != Region.CENTER && StripFit.showsCollapse(getWidth(), context.zoom())) {
            end = place(
                    button("collapse", "Collapse panel", () -> context.shell.edit(new Edit.Collapse(region, true))),
                    end,
                    used);
        }
        Map<Integer, StripFit.Widths> widths = new HashMap<>();
        StripFit fit = StripFit.of(
                shown,
                region != Region.CENTER,
                first,
                end - start,
                getHeight(),
                index -> widths.computeIfAbsent(index, this::measure));
        if (fit.overflows()) {
            place(button("overflow", "All tabs", () -> context.shell.requestTabList(shown.id())), end, used);
        }
        buttons.values().forEach(button -> button.setVisible(used.contains(button)));
        first = fit.from();
        List<TabHandle> placed = new ArrayList<>();
        double x = start;
        for (StripFit.Slot slot : fit.slots()) {
            TabHandle handle = Objects.requireNonNull(
                    made.get(shown.tabs().get(first + placed.size()).id()));
            NarrowTabs.show(handle, slot);
            handle.resizeRelocate(x, 0, slot.width(), getHeight());
            placed.add(handle);
            x += slot.width();
        }
        handles = placed;
        keepOnly(widths.keySet().stream()
                .map(index -> shown.tabs().get(index).id())
                .collect(Collectors.toSet()));
    }

    /** Keeps, hidden, the handles that were measured and did not fit, since the next pass will measure them again. */
    private void keepOnly(Set<String> measured) {
        for (TabHandle handle : List.copyOf(made.values())) {
            handle.setVisible(handles.contains(handle));
            // A handle that left the scene would take the rest of its drag along.
            if (!measured.contains(handle.tabId()) && !handle.isPressed()) {
                made.remove(handle.tabId());
                getChildren().remove(handle);
            }
        }
    }

    private StripFit.Widths measure(int index) {
        Tab tab = group().tabs().get(index);
        TabHandle handle = made.get(tab.id());
        if (handle == null) {
            handle = new TabHandle(tab.id(), windows, context);
            NarrowTabs.prepare(handle);
            made.put(tab.id(), handle);
        }
        boolean changed = handle.show(tab, tab.equals(group().active().orElse(null)), marks);
        if (handle.getParent() == null) {
            getChildren().add(handle);
        }
        if (changed) {
            handle.applyCss();
        }
        return NarrowTabs.widths(
                handle, Math.min(context.zoomed(MAX_TAB_WIDTH), snapSizeX(handle.prefWidth(-1))), getHeight() / 2);
    }

    private double place(Button button, double end, Set<Button> used) {
        double side = getHeight();
        used.add(button);
        button.resizeRelocate(end - side, 0, side, side);
        return end - side;
    }

    private Button button(String kind, String name, Runnable action) {
        return buttons.computeIfAbsent(kind, key -> {
            Button button = Nodes.styled(new Button("", Nodes.glyph(kind)), "lv-strip-button");
            button.setAccessibleText(name);
            button.setOnAction(event -> action.run());
            Nodes.tip(button, () -> name);
            getChildren().add(button);
            button.applyCss();
            return button;
        });
    }

    private void keyPressed(KeyEvent event) {
        Tab active = group().active().orElse(null);
        if (active == null || !equals(event.getTarget()) || event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        int count = group().tabs().size();
        switch (event.getCode() == KeyCode.F10 && event.isShiftDown() ? KeyCode.CONTEXT_MENU : event.getCode()) {
            case CONTEXT_MENU -> context.shell.requestTabMenu(active.id());
            case LEFT -> activate(Math.floorMod(activeIndex() - 1, count));
            case RIGHT -> activate((activeIndex() + 1) % count);
            case HOME -> activate(0);
            case END -> activate(count - 1);
            case ENTER, SPACE, DOWN -> windows.enter(active.id());
            case DELETE -> context.shell.requestClose(active.id());
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void activate(int index) {
        if (index >= 0 && index < group().tabs().size()) {
            context.shell.edit(new Edit.Activate(group().tabs().get(index).id()));
        }
    }

    private int activeIndex() {
        return group().active().map(tab -> group().indexOf(tab.id())).orElse(-1);
    }

    private Group group() {
        return Objects.requireNonNull(group);
    }

    @Override
    public @Nullable Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
        return switch (attribute) {
            case FOCUS_ITEM -> group().active().map(tab -> made.get(tab.id())).orElse(null);
            case ITEM_COUNT -> handles.size();
            case ITEM_AT_INDEX ->
                parameters[0] instanceof Integer i && i >= 0 && i < handles.size() ? handles.get(i) : null;
            default -> super.queryAccessibleAttribute(attribute, parameters);
        };
    }
}
