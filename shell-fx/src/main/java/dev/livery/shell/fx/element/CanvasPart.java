package dev.livery.shell.fx.element;

import dev.livery.shell.Shortcut;
import dev.livery.shell.fx.base.Context;
import dev.livery.shell.fx.base.Keys;
import dev.livery.shell.fx.base.Nodes;
import dev.livery.shell.internal.dock.Rect;
import dev.livery.shell.internal.element.CanvasModel;
import dev.livery.shell.internal.element.CanvasSurface;
import dev.livery.shell.internal.element.Mark;
import dev.livery.shell.internal.frontend.Style;
import dev.livery.shell.view.CanvasElement;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Rgba;
import javafx.geometry.VPos;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Label;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Text;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/** Draws a painter's marks, in the layout pass after anything has changed. */
final class CanvasPart extends FxPart<CanvasElement, CanvasPart.Area> implements CanvasSurface {
    private final Canvas canvas = new Canvas();
    /** It is never shown, but gets the font from the style sheets. */
    private final Label sample = Nodes.styled(new Label(), "lv-canvas-text");

    private final Text ruler = new Text();
    private final CanvasModel model;
    private final Subscription themeChanges;
    private boolean stale;

    CanvasPart(Context context) {
        super(CanvasElement.class, Nodes.styled(new Area(), "lv-canvas"), context);
        model = new CanvasModel(this, context.shell, this::repaint);
        themeChanges = context.theme.subscribe((before, now) -> repaint());
        sample.setVisible(false);
        sample.fontProperty().addListener((property, before, now) -> repaint());
        ruler.fontProperty().bind(sample.fontProperty());
        canvas.setManaged(false);
        node.getChildren().addAll(canvas, sample);
        node.paint = this::paint;
        node.setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        node.setOnMouseMoved(event -> model.point(event.getX(), event.getY()));
        node.setOnMouseExited(event -> model.point(Double.NaN, Double.NaN));
        node.setOnMousePressed(event -> model.point(event.getX(), event.getY()));
        node.setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.PRIMARY && event.isStillSincePress()) {
                model.click();
            }
        });
        node.setOnKeyPressed(event -> {
            Shortcut key = Keys.shortcut(event);
            if (key != null && key.isTyping() && model.press(key.key())) {
                event.consume();
            }
        });
        node.focusVisibleProperty().addListener((property, before, visible) -> model.setFocused(visible));
        node.focusedProperty().addListener((property, before, focused) -> {
            if (!focused) {
                model.setFocused(false);
            }
        });
    }

    @Override
    void show(@Nullable CanvasElement before, CanvasElement element) {
        node.setAccessibleText(element.name());
        measure();
        repaint();
    }

    @Override
    public void place(boolean inRow, boolean grows) {
        super.place(inRow, grows);
        if (!isDisposed()) {
            measure();
        }
    }

    @Override
    String ownTooltip() {
        return model.tooltip();
    }

    @Override
    String ownDescription() {
        return model.description();
    }

    @Override
    void release() {
        themeChanges.unsubscribe();
        model.clear();
    }

    @Override
    public double width() {
        return node.getWidth();
    }

    @Override
    public double height() {
        return node.getHeight();
    }

    @Override
    public double textWidth(String text) {
        ruler.setText(text);
        return ruler.getLayoutBounds().getWidth();
    }

    @Override
    public double textHeight() {
        ruler.setText("X");
        return ruler.getLayoutBounds().getHeight();
    }

    @Override
    public ResolvedTheme theme() {
        return context.theme.get();
    }

    @Override
    public Style style() {
        return context.style();
    }

    private void measure() {
        int height = element().height();
        node.naturalWidth = context.zoomed(CanvasModel.WIDTH);
        node.setPrefHeight(context.zoomed(height));
        node.setMinHeight(context.zoomed(growsDown() ? Math.min(height, CanvasModel.MIN_HEIGHT) : height));
    }

    private void repaint() {
        stale = true;
        node.requestLayout();
    }

    private void paint() {
        boolean resized = canvas.getWidth() != width() || canvas.getHeight() != height();
        if (isDisposed() || !(stale || resized) || width() <= 0 || height() <= 0) {
            return;
        }
        stale = false;
        canvas.setWidth(width());
        canvas.setHeight(height());
        GraphicsContext graphics = canvas.getGraphicsContext2D();
        graphics.clearRect(0, 0, width(), height());
        graphics.setFont(sample.getFont());
        graphics.setTextBaseline(VPos.TOP);
        graphics.setLineJoin(StrokeLineJoin.ROUND);
        graphics.setLineCap(StrokeLineCap.ROUND);
        model.paint(element()).forEach(mark -> draw(mark, graphics));
        node.setFocusTraversable(model.hasTargets() || decoration().hasMenu());
        showState();
        describe();
    }

    private static void draw(Mark mark, GraphicsContext graphics) {
        switch (mark) {
            case Mark.Rectangle(Rect area, Rgba color) -> {
                graphics.setFill(color(color));
                graphics.fillRect(area.x(), area.y(), area.width(), area.height());
            }
            case Mark.Text(String text, double x, double y, Rgba color) -> {
                graphics.setFill(color(color));
                graphics.fillText(text, x, y);
            }
            case Mark.Shape(String path, double lineWidth, Rgba color) -> {
                graphics.beginPath();
                graphics.appendSVGPath(path);
                if (lineWidth == 0) {
                    graphics.setFill(color(color));
                    graphics.fill();
                } else {
                    graphics.setStroke(color(color));
                    graphics.setLineWidth(lineWidth);
                    graphics.stroke();
                }
            }
        }
    }

    private static Color color(Rgba color) {
        return Color.rgb(color.red(), color.green(), color.blue(), color.alpha() / 255.0);
    }

    static final class Area extends Pane {
        Runnable paint = () -> {};
        double naturalWidth;

        @Override
        protected double computePrefWidth(double height) {
            return naturalWidth;
        }

        @Override
        protected void layoutChildren() {
            paint.run();
        }
    }
}
