package dev.livery.shell.fx.window;

import dev.livery.shell.internal.dock.Rect;
import dev.livery.shell.layout.Bounds;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.beans.InvalidationListener;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;

/** Keeps a window where the layout says, on a screen that exists, and reports where the user puts it. */
final class Placement {
    private static final double SETTLE_MILLIS = 150;
    private static final double MIN_SIZE = 200;

    private final Stage stage;
    private final Consumer<Bounds> moved;
    private final PauseTransition settle = new PauseTransition(Duration.millis(SETTLE_MILLIS));
    private Bounds inLayout;
    private Bounds actual;
    private boolean unreported;

    Placement(Stage stage, Bounds bounds, Consumer<Bounds> moved) {
        this.stage = stage;
        this.moved = moved;
        inLayout = bounds;
        actual = bounds;
        stage.setMinWidth(MIN_SIZE);
        stage.setMinHeight(MIN_SIZE / 2);
        place(onScreen(bounds));
        InvalidationListener changed = property -> {
            unreported = true;
            settle.playFromStart();
        };
        Scene scene = stage.getScene();
        List.of(
                        stage.xProperty(),
                        stage.yProperty(),
                        stage.maximizedProperty(),
                        scene.widthProperty(),
                        scene.heightProperty())
                .forEach(property -> property.addListener(changed));
        settle.setOnFinished(event -> report());
    }

    static Bounds onScreen(Bounds bounds) {
        List<Bounds> screens = new ArrayList<>();
        for (Screen screen : Screen.getScreens()) {
            Rectangle2D area = screen.getVisualBounds();
            screens.add(new Bounds(area.getMinX(), area.getMinY(), area.getWidth(), area.getHeight(), false));
        }
        // A screenshot has the layout's size, whatever the stand-in for a screen measures.
        return "Headless".equals(System.getProperty("glass.platform")) ? bounds : bounds.onScreen(screens);
    }

    /** Returns the usable part of the screen that holds a point. */
    static Rect screenAt(double x, double y) {
        List<Screen> screens = Screen.getScreensForRectangle(x, y, 1, 1);
        Rectangle2D area = (screens.isEmpty() ? Screen.getPrimary() : screens.getFirst()).getVisualBounds();
        return new Rect(area.getMinX(), area.getMinY(), area.getWidth(), area.getHeight());
    }

    /** Takes the layout's bounds if something other than the user's moving of the window has changed them. */
    @SuppressWarnings("ReferenceEquality") // What has not changed is the same object.
    void follow(Bounds bounds, boolean reloaded) {
        boolean changed = bounds != inLayout;
        inLayout = bounds;
        if ((changed || reloaded) && bounds != actual && !bounds.equals(actual)) {
            actual = bounds;
            Bounds shown = onScreen(bounds);
            Scene scene = stage.getScene();
            stage.setMaximized(false);
            if (stage.isShowing()) {
                double frameWidth = stage.getWidth() - scene.getWidth();
                double frameHeight = stage.getHeight() - scene.getHeight();
                stage.setWidth(shown.width() + frameWidth);
                stage.setHeight(shown.height() + frameHeight);
            }
            place(shown);
            // An earlier move must not report the old size into the new layout.
            settle.playFromStart();
        }
    }

    /** Reports a move that is still waiting to settle. */
    void report() {
        if (unreported && stage.isShowing() && !stage.isIconified()) {
            unreported = false;
            Scene scene = stage.getScene();
            // Reading the properties also makes them report their next change.
            Bounds now = new Bounds(stage.getX(), stage.getY(), scene.getWidth(), scene.getHeight(), false);
            actual = stage.isMaximized() || stage.isFullScreen()
                    ? new Bounds(actual.x(), actual.y(), actual.width(), actual.height(), true)
                    : now;
            moved.accept(actual);
        }
    }

    void stop() {
        unreported = false;
        settle.stop();
    }

    private void place(Bounds bounds) {
        if (bounds.hasPosition()) {
            stage.setX(bounds.x());
            stage.setY(bounds.y());
        }
        stage.setMaximized(bounds.maximized());
    }
}
