package dev.livery.shell.fx.window;

import dev.livery.shell.internal.dock.Rect;
import dev.livery.shell.internal.dock.WindowFit;
import dev.livery.shell.internal.frontend.FirstSize;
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
    /** The room that is left for the sides of a frame whose width is not known. */
    private static final double FRAME_SIDES = 16;

    private final Stage stage;
    private final Consumer<Bounds> moved;
    private final PauseTransition settle = new PauseTransition(Duration.millis(SETTLE_MILLIS));
    private Bounds inLayout;
    private Bounds actual;
    private boolean unreported;
    private boolean frameKnown;

    Placement(Stage stage, Bounds bounds, Bounds opening, Consumer<Bounds> moved) {
        this.stage = stage;
        this.moved = moved;
        inLayout = bounds;
        actual = bounds;
        stage.setMinWidth(Math.min(WindowFit.MIN_WIDTH, opening.width()));
        stage.setMinHeight(Math.min(WindowFit.MIN_HEIGHT, opening.height()));
        place(opening);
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
        stage.setOnShown(event -> settle.playFromStart());
        settle.setOnFinished(event -> settled());
    }

    /** Returns the bounds to open a window with, before the size of its frame is known. */
    static Bounds opening(Bounds bounds) {
        return bounds.hasPosition() && onScreen(bounds, 0, 0).equals(bounds)
                ? bounds
                : onScreen(bounds, FRAME_SIDES, WindowFit.TITLE_BAR);
    }

    private static Bounds onScreen(Bounds bounds, double frameWidth, double frameHeight) {
        // A screenshot has the layout's size, whatever the stand-in for a screen measures.
        if ("Headless".equals(System.getProperty("glass.platform"))) {
            return bounds;
        }
        List<Rect> screens = new ArrayList<>();
        for (Screen screen : Screen.getScreens()) {
            screens.add(usable(screen));
        }
        return WindowFit.of(bounds, screens, frameWidth, frameHeight);
    }

    /** Returns the usable part of the screen that holds a point. */
    static Rect screenAt(double x, double y) {
        List<Screen> screens = Screen.getScreensForRectangle(x, y, 1, 1);
        return usable(screens.isEmpty() ? Screen.getPrimary() : screens.getFirst());
    }

    private static Rect usable(Screen screen) {
        Rectangle2D area = screen.getVisualBounds();
        return new Rect(area.getMinX(), area.getMinY(), area.getWidth(), area.getHeight());
    }

    /** Takes the layout's bounds if something other than the user's moving of the window has changed them. */
    @SuppressWarnings("ReferenceEquality") // What has not changed is the same object.
    void follow(Bounds bounds, double zoom, boolean reloaded) {
        boolean changed = bounds != inLayout;
        inLayout = bounds;
        if ((changed || reloaded) && bounds != actual && !bounds.equals(actual)) {
            actual = bounds;
            stage.setMaximized(false);
            if (stage.isShowing()) {
                fit(FirstSize.zoomed(bounds, zoom));
            } else {
                place(opening(bounds));
            }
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

    private void settled() {
        if (!frameKnown && stage.isShowing()) {
            frameKnown = true;
            if (!stage.isMaximized() && !stage.isFullScreen() && !stage.isIconified()) {
                fit(Bounds.sized(stage.getScene().getWidth(), stage.getScene().getHeight(), false));
            }
        }
        report();
    }

    /** Gives a window that shows these bounds, as far as it then lies on a screen. */
    private void fit(Bounds wanted) {
        Scene scene = stage.getScene();
        double frameWidth = Math.max(0, stage.getWidth() - scene.getWidth());
        double frameHeight = Math.max(0, stage.getHeight() - scene.getHeight());
        Bounds shown = onScreen(
                wanted.hasPosition()
                        ? wanted
                        : new Bounds(stage.getX(), stage.getY(), wanted.width(), wanted.height(), wanted.maximized()),
                frameWidth,
                frameHeight);
        if (shown.width() != scene.getWidth() || shown.height() != scene.getHeight()) {
            stage.setWidth(shown.width() + frameWidth);
            stage.setHeight(shown.height() + frameHeight);
        }
        if (shown.x() != stage.getX() || shown.y() != stage.getY() || shown.maximized()) {
            place(shown);
        }
    }

    private void place(Bounds bounds) {
        if (bounds.hasPosition()) {
            stage.setX(bounds.x());
            stage.setY(bounds.y());
        }
        stage.setMaximized(bounds.maximized());
    }
}
