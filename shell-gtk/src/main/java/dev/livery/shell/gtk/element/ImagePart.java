package dev.livery.shell.gtk.element;

import dev.livery.gtk.GtkCustomLayout;
import dev.livery.gtk.GtkOrientation;
import dev.livery.gtk.GtkPicture;
import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.gdk.GdkMemoryFormat;
import dev.livery.gtk.gdk.GdkMemoryTexture;
import dev.livery.gtk.glib.GBytes;
import dev.livery.gtk.glib.Loop;
import dev.livery.icons.Bitmap;
import dev.livery.icons.Picture;
import dev.livery.shell.gtk.base.Make;
import dev.livery.shell.gtk.base.Pane;
import dev.livery.shell.gtk.base.Widgets;
import dev.livery.shell.internal.element.ImageModel;
import dev.livery.shell.view.ImageElement;
import java.nio.ByteBuffer;
import org.gnome.gtk.AccessibleRole;
import org.gnome.gtk.Box;
import org.gnome.gtk.ContentFit;
import org.gnome.gtk.Label;
import org.gnome.pango.EllipsizeMode;
import org.gnome.pango.WrapMode;
import org.jspecify.annotations.Nullable;

/** A picture, or the reason why there is none. */
final class ImagePart extends BasePart<ImageElement, Box> implements GtkCustomLayout.HeightForWidth {
    final Label message = Widgets.label();
    private final org.gnome.gtk.Picture view = Make.widget(GtkPicture.create().proxy());
    private final ImageModel<Bitmap> model = new ImageModel<>(ImagePart::decode, Loop::later, this::changed);

    ImagePart(RenderContext context) {
        super(context, ImageElement.class, Widgets.box(AccessibleRole.IMG));
        view.setContentFit(ContentFit.FILL);
        message.setEllipsize(EllipsizeMode.NONE);
        message.setWrap(true);
        message.setWrapMode(WrapMode.WORD_CHAR);
        message.setVisible(false);
        widget.append(view);
        widget.append(message);
        GtkCustomLayout.install(GtkWidget.of(widget), this);
        signals.on(widget, "notify::scale-factor", _ -> widget.queueAllocate());
    }

    @Override
    void show(@Nullable ImageElement before, ImageElement image) {
        Widgets.name(widget, image.name());
        appearance.set(message, context.style().text("error"));
        model.show(image);
    }

    @Override
    String ownDescription() {
        return model.problem();
    }

    @Override
    boolean fillsRow() {
        return true;
    }

    @Override
    public GtkCustomLayout.Request measure(GtkOrientation orientation) {
        int width = message.getVisible() ? Sizes.width(message).natural() : (int) model.naturalWidth(context.zoom());
        int wanted = decoration().width() > 0 ? context.zoomed(decoration().width()) : width;
        return new GtkCustomLayout.Request(
                0,
                orientation == GtkOrientation.VERTICAL ? measureHeight(wanted).natural() : width);
    }

    @Override
    public GtkCustomLayout.Request measureHeight(int width) {
        int height = message.getVisible()
                ? Sizes.height(message, width).natural()
                : (int) model.heightAt(width, context.zoom(), decoration().width() > 0);
        return new GtkCustomLayout.Request(growsDown() ? 0 : height, height);
    }

    @Override
    public void allocate(int width, int height) {
        Pane.put(view, model.fit(width, height, widget.getScaleFactor()));
        Pane.put(message, 0, 0, width, height);
    }

    @Override
    public void dispose() {
        super.dispose();
        GtkCustomLayout.uninstall(GtkWidget.of(widget));
        model.close();
        GtkPicture.of(view).setPaintable(null);
    }

    private static ImageModel.Decoded<Bitmap> decode(byte[] bytes) {
        Picture picture = Picture.of(bytes);
        return new ImageModel.Decoded<>(picture.width(), picture.height(), picture::render);
    }

    private void changed() {
        Bitmap pixels = model.pixels();
        if (pixels == null) {
            GtkPicture.of(view).setPaintable(null);
        } else {
            int stride = pixels.width() * Integer.BYTES;
            ByteBuffer argb = ByteBuffer.allocate(stride * pixels.height());
            argb.asIntBuffer().put(pixels.argb());
            GBytes bytes = GBytes.create(argb);
            GdkMemoryTexture texture =
                    GdkMemoryTexture.create(pixels.width(), pixels.height(), GdkMemoryFormat.A8R8G8B8, bytes, stride);
            GtkPicture.of(view).setPaintable(texture);
            texture.unref();
            bytes.unref();
        }
        message.setLabel(Widgets.whole(model.problem()));
        message.setVisible(!model.problem().isEmpty());
        describe(false);
        widget.queueResize();
    }
}
