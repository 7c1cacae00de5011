package dev.livery.shell.fx.element;

import dev.livery.icons.Bitmap;
import dev.livery.icons.Picture;
import dev.livery.shell.fx.base.Context;
import dev.livery.shell.fx.base.Nodes;
import dev.livery.shell.internal.dock.Rect;
import dev.livery.shell.internal.element.ImageModel;
import dev.livery.shell.internal.frontend.Decoration;
import dev.livery.shell.view.ImageElement;
import javafx.application.Platform;
import javafx.geometry.Orientation;
import javafx.scene.AccessibleRole;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;

/** A picture, or the reason why there is none. */
final class ImagePart extends FxPart<ImageElement, ImagePart.Frame> {
    ImagePart(Context context) {
        super(ImageElement.class, new Frame(context), context);
    }

    @Override
    void show(@Nullable ImageElement before, ImageElement image) {
        node.setAccessibleText(image.name());
        Nodes.setClass(node.message, "text", context.style().text("error"));
        node.model.show(image);
    }

    @Override
    public void place(boolean inRow, boolean grows) {
        super.place(inRow, grows);
        node.shrinks = growsDown();
        node.requestLayout();
    }

    @Override
    public void decorate(Decoration next) {
        super.decorate(next);
        node.fills = next.width() > 0;
    }

    @Override
    void release() {
        node.scaleChanges.unsubscribe();
        node.model.close();
        node.view.setImage(null);
    }

    static final class Frame extends Region {
        final ImageView view = new ImageView();
        final Label message = new Label();
        final ImageModel<Bitmap> model = new ImageModel<>(Frame::decode, Platform::runLater, this::changed);
        final Subscription scaleChanges;
        private final Context context;
        boolean fills;
        boolean shrinks;
        private double scale = 1;

        Frame(Context context) {
            this.context = context;
            message.setWrapText(true);
            message.setVisible(false);
            setAccessibleRole(AccessibleRole.IMAGE_VIEW);
            getChildren().addAll(view, message);
            scaleChanges = sceneProperty()
                    .flatMap(Scene::windowProperty)
                    .flatMap(Window::renderScaleXProperty)
                    .orElse(1)
                    .subscribe(now -> {
                        scale = now.doubleValue();
                        requestLayout();
                    });
        }

        @Override
        public Orientation getContentBias() {
            return Orientation.HORIZONTAL;
        }

        @Override
        protected double computePrefWidth(double height) {
            return message.isVisible() ? message.prefWidth(-1) : model.naturalWidth(context.zoom());
        }

        @Override
        protected double computePrefHeight(double width) {
            double wide = width < 0 ? prefWidth(-1) : width;
            return message.isVisible() ? message.prefHeight(wide) : model.heightAt(wide, context.zoom(), fills);
        }

        @Override
        protected double computeMinHeight(double width) {
            return shrinks ? 0 : computePrefHeight(width);
        }

        @Override
        protected void layoutChildren() {
            Rect area = model.fit(getWidth(), getHeight(), scale);
            view.setVisible(area.width() > 0 && area.height() > 0);
            view.setFitWidth(area.width());
            view.setFitHeight(area.height());
            view.relocate(area.x(), area.y());
            message.resizeRelocate(0, 0, getWidth(), getHeight());
        }

        private static ImageModel.Decoded<Bitmap> decode(byte[] bytes) {
            Picture picture = Picture.of(bytes);
            return new ImageModel.Decoded<>(picture.width(), picture.height(), picture::render);
        }

        private void changed() {
            Bitmap pixels = model.pixels();
            WritableImage image = null;
            if (pixels != null) {
                image = new WritableImage(pixels.width(), pixels.height());
                image.getPixelWriter()
                        .setPixels(
                                0,
                                0,
                                pixels.width(),
                                pixels.height(),
                                PixelFormat.getIntArgbInstance(),
                                pixels.argb(),
                                0,
                                pixels.width());
            }
            view.setImage(image);
            message.setText(model.problem());
            message.setVisible(!model.problem().isEmpty());
            requestLayout();
        }
    }
}
