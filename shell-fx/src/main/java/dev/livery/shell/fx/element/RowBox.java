package dev.livery.shell.fx.element;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.HPos;
import javafx.geometry.Insets;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;

/**
 * A row that, short of room, shrinks its widest children first, as GTK does. JavaFX takes as much from each, which
 * leaves nothing of a button beside a long text.
 */
final class RowBox extends HBox {
    @Override
    protected void layoutChildren() {
        List<Node> children = getManagedChildren();
        double[] widths = crowded(children, getWidth());
        if (widths == null) {
            super.layoutChildren();
            return;
        }
        double x = snappedLeftInset();
        double height = getHeight() - snappedTopInset() - snappedBottomInset();
        for (int i = 0; i < widths.length; i++) {
            layoutInArea(
                    children.get(i),
                    x,
                    snappedTopInset(),
                    widths[i],
                    height,
                    0,
                    Insets.EMPTY,
                    true,
                    isFillHeight(),
                    HPos.LEFT,
                    VPos.CENTER);
            x += widths[i] + snapSpaceX(getSpacing());
        }
    }

    @Override
    protected double computePrefHeight(double width) {
        List<Node> children = getManagedChildren();
        double[] widths = width < 0 ? null : crowded(children, width);
        if (widths == null) {
            return super.computePrefHeight(width);
        }
        double height = 0;
        for (int i = 0; i < widths.length; i++) {
            Node child = children.get(i);
            height = Math.max(height, Math.max(child.minHeight(widths[i]), child.prefHeight(widths[i])));
        }
        return snappedTopInset() + snapSizeY(height) + snappedBottomInset();
    }

    /** Returns each child's width, or null if all have the room that they would like. */
    private double @Nullable [] crowded(List<Node> children, double width) {
        if (width >= prefWidth(-1)) {
            return null;
        }
        double[] widths = new double[children.size()];
        double[] wishes = new double[widths.length];
        double spare =
                width - snappedLeftInset() - snappedRightInset() - (widths.length - 1) * snapSpaceX(getSpacing());
        for (int i = 0; i < widths.length; i++) {
            Node child = children.get(i);
            widths[i] = snapSizeX(child.minWidth(-1));
            wishes[i] = Math.max(0, snapSizeX(Math.min(child.prefWidth(-1), child.maxWidth(-1))) - widths[i]);
            spare -= widths[i];
        }
        List<Integer> modestFirst = IntStream.range(0, widths.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> wishes[i]))
                .toList();
        int waiting = widths.length;
        for (int i : modestFirst) {
            double given = Math.clamp(snapPositionX(spare / waiting--), 0, wishes[i]);
            widths[i] += given;
            spare -= given;
        }
        return widths;
    }
}
