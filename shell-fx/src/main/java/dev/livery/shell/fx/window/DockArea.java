package dev.livery.shell.fx.window;

import dev.livery.shell.fx.base.Context;
import dev.livery.shell.fx.base.Nodes;
import dev.livery.shell.layout.Axis;
import dev.livery.shell.layout.Edit;
import dev.livery.shell.layout.Layout;
import dev.livery.shell.layout.LayoutNode;
import dev.livery.shell.layout.LayoutNode.Group;
import dev.livery.shell.layout.LayoutNode.Split;
import dev.livery.shell.layout.Panel;
import dev.livery.shell.layout.Region;
import dev.livery.shell.layout.Window;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import org.jspecify.annotations.Nullable;

/**
 * Arranges a window's panels and splits. Every group is a direct child, so a change of the tree moves groups without
 * styling them anew.
 */
final class DockArea extends Pane {
    private static final double LINE = 1;
    private static final double MIN_GROUP_SIZE = 60;

    private final Context context;
    private final Map<String, Divider> dividers = new LinkedHashMap<>();
    private final Map<String, GroupPane> groups = new LinkedHashMap<>();
    private final Map<Region, Panel> panels = new EnumMap<>(Region.class);
    private @Nullable LayoutNode root;
    private boolean bottomFullWidth;

    DockArea(Context context) {
        this.context = context;
        getStyleClass().add("lv-split");
        setMinSize(0, 0);
        setPrefSize(0, 0);
    }

    void show(Layout layout, Window window, Map<String, GroupPane> panes) {
        groups.clear();
        panels.clear();
        bottomFullWidth = layout.bottomFullWidth();
        List<String> dividerIds = new ArrayList<>();
        boolean main = window.id().equals(Layout.MAIN);
        // In the order in which Tab visits them.
        for (Region region : List.of(Region.LEFT, Region.CENTER, Region.BOTTOM, Region.RIGHT)) {
            if (region == Region.CENTER) {
                collect(window.root(), panes, dividerIds);
            } else if (main && layout.panel(region).isShown()) {
                panels.put(region, layout.panel(region));
                collect(layout.panel(region).group(), panes, dividerIds);
                dividerIds.add(dividerId(region));
            }
        }
        String maximized = layout.maximized().filter(groups::containsKey).orElse(null);
        root = maximized == null
                ? window.root()
                : Objects.requireNonNull(groups.get(maximized)).group();
        if (maximized != null) {
            panels.clear();
            dividerIds.clear();
        }
        groups.forEach((id, pane) -> pane.setVisible(maximized == null || maximized.equals(id)));
        dividers.keySet().retainAll(dividerIds);
        List<Node> children = new ArrayList<>(groups.values());
        for (String id : dividerIds) {
            children.add(dividers.computeIfAbsent(id, key -> new Divider()));
        }
        Nodes.setChildren(getChildren(), children);
        requestLayout();
    }

    List<GroupPane> visibleGroups() {
        return groups.values().stream().filter(Node::isVisible).toList();
    }

    Map<String, Divider> dividers() {
        return dividers;
    }

    private void collect(LayoutNode node, Map<String, GroupPane> panes, List<String> dividerIds) {
        if (node instanceof Split split) {
            for (int i = 0; i < split.children().size(); i++) {
                collect(split.children().get(i), panes, dividerIds);
                if (i > 0) {
                    dividerIds.add(split.id() + ":" + (i - 1));
                }
            }
        } else if (node instanceof Group group) {
            groups.put(group.id(), Objects.requireNonNull(panes.get(group.id())));
        }
    }

    @Override
    protected void layoutChildren() {
        if (root == null) {
            return;
        }
        double width = getWidth();
        double height = getHeight();
        double left = size(Region.LEFT, width);
        double right = size(Region.RIGHT, width);
        double spare = Math.max(0, width - MIN_GROUP_SIZE);
        if (left + right > spare) {
            double scale = spare / (left + right);
            left = snapSizeX(left * scale);
            right = snapSizeX(right * scale);
        }
        double bottom = Math.min(size(Region.BOTTOM, height), Math.max(0, height - MIN_GROUP_SIZE));
        double x = panels.containsKey(Region.LEFT) ? left + LINE : 0;
        double middle = Math.max(0, width - x - (panels.containsKey(Region.RIGHT) ? right + LINE : 0));
        double above = Math.max(0, height - (panels.containsKey(Region.BOTTOM) ? bottom + LINE : 0));
        double sides = bottomFullWidth ? above : height;
        placePanel(Region.LEFT, new Rectangle2D(0, 0, left, sides), left, width - right);
        placePanel(Region.RIGHT, new Rectangle2D(width - right, 0, right, sides), width - right - LINE, width - left);
        Rectangle2D below =
                new Rectangle2D(bottomFullWidth ? 0 : x, height - bottom, bottomFullWidth ? width : middle, bottom);
        placePanel(Region.BOTTOM, below, above, height);
        place(root, new Rectangle2D(x, 0, middle, above));
    }

    private double size(Region region, double extent) {
        Panel panel = panels.get(region);
        return panel == null ? 0 : Math.max(0, snapSizeX(panel.sizeFor(extent, context.minPanelSize.get())));
    }

    /** Places a panel, which with the centre has {@code room} along its axis, and its divider at {@code line}. */
    private void placePanel(Region region, Rectangle2D area, double line, double room) {
        Panel panel = panels.get(region);
        if (panel != null) {
            place(panel.group(), area);
            boolean upright = region != Region.BOTTOM;
            double extent = upright ? getWidth() : getHeight();
            divider(dividerId(region)).place(upright, line, area, position -> {
                double wanted = region == Region.LEFT ? position : extent - position - LINE;
                double size = Math.max(context.minPanelSize.get(), Math.min(wanted, room - MIN_GROUP_SIZE));
                context.shell.edit(new Edit.ResizePanel(region, size, extent));
            });
        }
    }

    private void place(LayoutNode node, Rectangle2D area) {
        if (node instanceof Group group) {
            Objects.requireNonNull(groups.get(group.id()))
                    .resizeRelocate(area.getMinX(), area.getMinY(), area.getWidth(), area.getHeight());
        } else if (node instanceof Split split) {
            placeSplit(split, area);
        }
    }

    private void placeSplit(Split split, Rectangle2D area) {
        boolean across = split.axis() == Axis.HORIZONTAL;
        int count = split.children().size();
        double origin = across ? area.getMinX() : area.getMinY();
        double room = Math.max(1, (across ? area.getWidth() : area.getHeight()) - (count - 1) * LINE);
        double start = origin;
        double share = 0;
        for (int i = 0; i < count; i++) {
            share += split.shares().get(i);
            double end = Math.max(start, snapPositionX(origin + share * room + i * LINE));
            place(
                    split.children().get(i),
                    across
                            ? new Rectangle2D(start, area.getMinY(), end - start, area.getHeight())
                            : new Rectangle2D(area.getMinX(), start, area.getWidth(), end - start));
            if (i + 1 < count) {
                int index = i;
                double from = start;
                divider(split.id() + ":" + i)
                        .place(
                                across,
                                end,
                                area,
                                position -> resize(split, index, (position - from) / room, MIN_GROUP_SIZE / room));
            }
            start = end + LINE;
        }
    }

    private void resize(Split split, int index, double wanted, double smallest) {
        List<Double> shares = new ArrayList<>(split.shares());
        double both = shares.get(index) + shares.get(index + 1);
        double least = Math.min(smallest, both / 3);
        double share = Math.clamp(wanted, least, both - least);
        shares.set(index, share);
        shares.set(index + 1, both - share);
        context.shell.edit(new Edit.Resize(split.id(), shares));
    }

    private Divider divider(String id) {
        return Objects.requireNonNull(dividers.get(id));
    }

    private static String dividerId(Region region) {
        return region.name().toLowerCase(Locale.ROOT);
    }

    /** A line of one pixel, with an unseen margin that makes it easy to grab. */
    static final class Divider extends Pane {
        private static final double MARGIN = 3;

        private final Pane line = Nodes.styled(new Pane(), "lv-divider-line");
        private DoubleConsumer moved = position -> {};
        private boolean upright;
        private double grip;

        Divider() {
            getStyleClass().add("lv-divider");
            line.setManaged(false);
            getChildren().add(line);
            setOnMousePressed(event -> grip = (upright ? event.getX() : event.getY()) - MARGIN);
            setOnMouseDragged(event -> {
                if (event.isPrimaryButtonDown()) {
                    follow(event);
                }
            });
            // The last move before the release can go unreported.
            setOnMouseReleased(event -> {
                if (event.getButton() == MouseButton.PRIMARY && !event.isStillSincePress()) {
                    follow(event);
                }
            });
        }

        private void follow(MouseEvent event) {
            if (getParent() != null) {
                Point2D point = getParent().sceneToLocal(event.getSceneX(), event.getSceneY());
                moved.accept((upright ? point.getX() : point.getY()) - grip);
            }
        }

        void place(boolean isUpright, double position, Rectangle2D along, DoubleConsumer onMove) {
            upright = isUpright;
            moved = onMove;
            setCursor(upright ? Cursor.H_RESIZE : Cursor.V_RESIZE);
            if (upright) {
                resizeRelocate(position - MARGIN, along.getMinY(), LINE + 2 * MARGIN, along.getHeight());
                line.resizeRelocate(MARGIN, 0, LINE, along.getHeight());
            } else {
                resizeRelocate(along.getMinX(), position - MARGIN, along.getWidth(), LINE + 2 * MARGIN);
                line.resizeRelocate(0, MARGIN, along.getWidth(), LINE);
            }
        }
    }
}
