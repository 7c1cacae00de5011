package dev.livery.shell.internal.control;

import dev.livery.shell.Command;
import dev.livery.shell.CommandIds;
import dev.livery.shell.layout.Bounds;
import dev.livery.shell.layout.Edit;
import dev.livery.shell.layout.Layout;
import dev.livery.shell.layout.LayoutNode;
import dev.livery.shell.layout.Region;
import java.util.ArrayList;
import java.util.List;

/** The built-in commands that focus, size and hide groups, so that no pointer is needed. */
public final class GroupCommands {
    private static final double SHARE_STEP = 0.05;
    private static final double MIN_SHARE = 0.1;
    private static final int PIXEL_STEP = 40;
    private static final int MIN_PIXELS = 120;

    private final LiveLayout layout;

    public GroupCommands(LiveLayout layout) {
        this.layout = layout;
    }

    public List<Command> all() {
        return List.of(
                Command.of(CommandIds.FOCUS_NEXT_GROUP, "Focus Next Group", (w, p) -> focus(1))
                        .withShortcut("F6"),
                Command.of(CommandIds.FOCUS_PREVIOUS_GROUP, "Focus Previous Group", (w, p) -> focus(-1))
                        .withShortcut("Shift+F6"),
                toggling(CommandIds.TOGGLE_LEFT, "Left Panel", Region.LEFT).withShortcut("Mod+B"),
                toggling(CommandIds.TOGGLE_RIGHT, "Right Panel", Region.RIGHT).withShortcut("Mod+Alt+B"),
                toggling(CommandIds.TOGGLE_BOTTOM, "Bottom Panel", Region.BOTTOM)
                        .withShortcut("Mod+J"),
                Command.of(
                                CommandIds.MAXIMIZE,
                                "Maximise Group",
                                (w, p) -> w.edit(
                                        w.layout().maximized().isPresent()
                                                ? new Edit.Restore()
                                                : new Edit.Maximize(focused().id())))
                        .withShortcut("Mod+Shift+M")
                        .checkedWhen((w, p) -> w.layout().maximized().isPresent()),
                Command.of(
                                CommandIds.TOGGLE_STRIP,
                                "Tab Strip",
                                (w, p) -> w.edit(new Edit.ShowStrip(
                                        focused().id(), !focused().showStrip())))
                        .checkedWhen((w, p) -> focused().showStrip()),
                Command.of(CommandIds.GROW_GROUP, "Enlarge Group", (w, p) -> resize(1))
                        .withShortcut("Mod+Alt+Equal"),
                Command.of(CommandIds.SHRINK_GROUP, "Shrink Group", (w, p) -> resize(-1))
                        .withShortcut("Mod+Alt+Minus"));
    }

    /** Returns the visible group that is {@code step} places on from one, going round. */
    static LayoutNode.Group neighbour(Layout layout, LayoutNode.Group from, int step) {
        List<LayoutNode.Group> visible = layout.groups().stream()
                .filter(group -> Views.isVisible(layout, group))
                .toList();
        int at = visible.stream().map(LayoutNode.Group::id).toList().indexOf(from.id());
        return visible.get(Math.floorMod(at + step, visible.size()));
    }

    private Command toggling(String id, String title, Region region) {
        return Command.of(
                        id,
                        title,
                        (w, p) -> w.edit(new Edit.Collapse(
                                region, !w.layout().panel(region).collapsed())))
                .enabledWhen((w, p) -> !w.layout().panel(region).group().tabs().isEmpty())
                .checkedWhen((w, p) -> w.layout().panel(region).isShown());
    }

    private void focus(int step) {
        layout.edit(new Edit.Focus(neighbour(layout.get(), focused(), step).id()));
        layout.focusActiveTab();
    }

    private void resize(int direction) {
        Layout shown = layout.get();
        Region region = shown.regionOf(focused().id());
        if (region == Region.CENTER) {
            resizeIn(shown.windowOf(focused().id()).root(), direction);
            return;
        }
        Bounds window = shown.main().bounds();
        double extent = region == Region.BOTTOM ? window.height() : window.width();
        double size = shown.panel(region).sizeFor(extent, MIN_PIXELS) + direction * PIXEL_STEP;
        layout.edit(new Edit.ResizePanel(region, Math.max(MIN_PIXELS, Math.min(size, extent - MIN_PIXELS)), extent));
    }

    private void resizeIn(LayoutNode node, int direction) {
        if (node instanceof LayoutNode.Split split) {
            int at = split.children().indexOf(focused());
            if (at < 0) {
                split.children().forEach(child -> resizeIn(child, direction));
                return;
            }
            List<Double> shares = new ArrayList<>(split.shares());
            int other = at + 1 < shares.size() ? at + 1 : at - 1;
            if (shares.get(direction > 0 ? other : at) - SHARE_STEP >= MIN_SHARE) {
                shares.set(at, shares.get(at) + direction * SHARE_STEP);
                shares.set(other, shares.get(other) - direction * SHARE_STEP);
                layout.edit(new Edit.Resize(split.id(), shares));
            }
        }
    }

    private LayoutNode.Group focused() {
        return layout.get().focusedGroup();
    }
}
