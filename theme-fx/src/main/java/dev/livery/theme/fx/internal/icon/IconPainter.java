package dev.livery.theme.fx.internal.icon;

import dev.livery.theme.ColorMode;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.ThemeChoice;
import dev.livery.theme.fx.internal.SceneTheme;
import java.util.Objects;
import java.util.concurrent.Future;
import javafx.beans.value.ObservableValue;
import javafx.geometry.NodeOrientation;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** Keeps an image view showing a node's icon, as the node's scene, theme and screen change. */
public final class IconPainter {
    private static final double DISABLED_OPACITY = 0.5;

    private final Region node;
    private final IconSubject subject;
    private final ImageView view = new ImageView();
    private final ObservableValue<@Nullable ResolvedTheme> theme;
    private final ObservableValue<Number> scale;
    private final @Nullable IconMotion motion;
    private Picture picture = Picture.BLANK;
    private @Nullable DrawRequest wanted;
    private @Nullable Future<Picture> drawing;

    public IconPainter(Region node, IconSubject subject) {
        this.node = node;
        this.subject = subject;
        motion = subject instanceof IconSubject.Loading ? new IconMotion(node, view) : null;
        theme = node.sceneProperty().flatMap(SceneTheme::of);
        scale = node.sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(Window::renderScaleXProperty)
                .orElse(1);
        theme.addListener((property, before, now) -> node.requestLayout());
        scale.addListener((property, before, now) -> node.requestLayout());
        // The count outlives every window, so only a node that shows may listen to it.
        node.sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(Window::showingProperty)
                .flatMap(showing -> showing ? IconFileChanges.count() : null)
                .addListener((property, before, now) -> node.requestLayout());
        node.disabledProperty().addListener((property, before, now) -> fadeIfDisabled());
        node.sceneProperty().addListener((property, before, now) -> {
            forgetRequest();
            node.requestLayout();
        });
        view.setManaged(false);
        if (subject.followsTextDirection()) {
            view.setNodeOrientation(NodeOrientation.INHERIT);
        }
    }

    public Node view() {
        return view;
    }

    /** Draws the icon again if anything about it has changed. */
    public void paint(int size, Color color) {
        Scene scene = node.getScene();
        if (scene == null) {
            return;
        }
        ResolvedTheme applied = Objects.requireNonNullElseGet(theme.getValue(), () -> Unthemed.THEME);
        DrawRequest request = new DrawRequest(
                subject,
                applied,
                size,
                scale.getValue().doubleValue(),
                color,
                IconFileChanges.count().getValue().intValue());
        if (request.equals(wanted)) {
            return;
        }
        forgetRequest();
        wanted = request;
        if (scene.getWindow() != null && scene.getWindow().isShowing()) {
            drawing = DrawingThread.draw(request, drawn -> show(request, drawn));
        } else {
            // A snapshot has no later frame.
            show(request, request.draw());
        }
    }

    private void forgetRequest() {
        wanted = null;
        if (drawing != null) {
            drawing.cancel(false);
            drawing = null;
        }
    }

    private void show(DrawRequest request, Picture drawn) {
        if (!request.equals(wanted)) {
            return;
        }
        picture = drawn;
        if (!drawn.frames().isEmpty()) {
            // One pixel of the image on each of the screen's, also where size times scale is no whole number.
            view.setFitWidth(drawn.frames().get(0).getWidth() / request.scale());
            view.setFitHeight(drawn.frames().get(0).getHeight() / request.scale());
        }
        fadeIfDisabled();
        if (motion == null) {
            drawn.showIn(view, 0);
        } else {
            motion.play(drawn);
        }
    }

    /** A symbolic icon has the disabled text's colour already. */
    private void fadeIfDisabled() {
        view.setOpacity(node.isDisabled() && !picture.symbolic() ? DISABLED_OPACITY : 1);
    }

    /** Stands in where a scene has no theme: the desktop's icons, for Modena's light background. */
    private static final class Unthemed {
        static final ResolvedTheme THEME =
                ThemeChoice.desktop().withMode(ColorMode.LIGHT).current();
    }
}
