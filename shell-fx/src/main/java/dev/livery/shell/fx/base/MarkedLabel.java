package dev.livery.shell.fx.base;

import dev.livery.shell.internal.table.MarkedText;
import dev.livery.shell.view.Span;
import java.util.List;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.shape.ClosePath;
import javafx.scene.shape.HLineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import javafx.scene.shape.VLineTo;
import javafx.scene.text.Text;

/** One line of text with marks behind it, shortened so that the first of them shows. */
public final class MarkedLabel extends Region {
    private final Label label = new Label();
    private final Path marks = Nodes.styled(new Path(), "lv-mark");
    private final Text ruler = new Text();
    private MarkedText text = MarkedText.EMPTY;
    private double lead;

    public MarkedLabel(String... labelClasses) {
        Nodes.styled(label, labelClasses);
        marks.setManaged(false);
        marks.setStroke(null);
        getChildren().addAll(marks, label);
        setMinWidth(0);
    }

    /** {@code place} is the part of the spare room that comes before the text. */
    public void show(MarkedText next, double place) {
        if (!next.equals(text) || place != lead) {
            text = next;
            lead = place;
            label.setText(next.text());
            requestLayout();
        }
    }

    /** Returns the text as it is drawn, but for the shortening of its end. */
    public String shownText() {
        return label.getText();
    }

    @Override
    protected double computePrefWidth(double height) {
        return text.marks().isEmpty() ? label.prefWidth(height) : Math.ceil(measure(text.text())) + 1;
    }

    @Override
    protected double computePrefHeight(double width) {
        return label.prefHeight(-1);
    }

    @Override
    protected void layoutChildren() {
        double room = getWidth();
        MarkedText shown = text.keptInView(part -> measure(part) <= room);
        label.setText(shown.text());
        double width = Math.min(room, snapSizeX(label.prefWidth(-1)));
        double height = snapSizeY(label.prefHeight(-1));
        double x = snapPositionX((room - width) * lead);
        double y = snapPositionY((getHeight() - height) / 2);
        label.resizeRelocate(x, y, width, height);
        marks.getElements().clear();
        if (!shown.marks().isEmpty()) {
            measure(shown.text());
            for (Span mark : shown.marks()) {
                ruler.getLayoutInfo()
                        .getSelectionGeometry(mark.start(), mark.end(), false)
                        .forEach(area -> outline(area, x, y, width, height));
            }
        }
    }

    private void outline(Rectangle2D area, double x, double y, double width, double height) {
        if (area.getMinX() < width) {
            marks.getElements()
                    .addAll(List.of(
                            new MoveTo(x + area.getMinX(), y),
                            new HLineTo(x + Math.min(width, area.getMaxX())),
                            new VLineTo(y + height),
                            new HLineTo(x + area.getMinX()),
                            new ClosePath()));
        }
    }

    private double measure(String part) {
        ruler.setFont(label.getFont());
        ruler.setText(part);
        return ruler.getLayoutBounds().getWidth();
    }
}
