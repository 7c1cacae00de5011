package dev.livery.bar.gtk.widget;

import dev.livery.bar.gtk.base.Accessible;
import dev.livery.bar.gtk.base.Surface;
import dev.livery.bar.internal.tray.Icon;
import dev.livery.bar.internal.tray.Pixmap;
import dev.livery.gtk.GtkAccessibleRole;
import dev.livery.gtk.GtkImage;
import dev.livery.gtk.gdk.GdkMemoryFormat;
import dev.livery.gtk.gdk.GdkMemoryTexture;
import dev.livery.gtk.gdk.GdkTexture;
import dev.livery.gtk.glib.GBytes;
import java.nio.ByteBuffer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An image that shows a tray icon: the program's own file, else the theme's icon, else the pixels that were sent. */
final class TrayIcon {

    final GtkImage image;
    private final Surface surface;
    private final int size;
    private final String missing;
    private volatile @Nullable Icon wanted;

    /** Takes the name of the icon to show when all else fails, which may be empty. */
    TrayIcon(Surface surface, int size, String styleClass, String missing) {
        this.surface = surface;
        this.size = size;
        this.missing = missing;
        image = surface.owner().keep(GtkImage.create());
        image.setPixelSize(size);
        image.addCssClass(styleClass);
        Accessible.role(image, GtkAccessibleRole.PRESENTATION);
        surface.owner().onClose(() -> wanted = null);
        surface.owner()
                .signals
                .on(
                        image,
                        "notify::scale-factor",
                        _ -> Optional.ofNullable(wanted).ifPresent(this::draw));
    }

    void show(Icon icon) {
        if (!icon.equals(wanted)) {
            wanted = icon;
            draw(icon);
        }
    }

    private void draw(Icon icon) {
        if (icon.file().isEmpty()) {
            drawWithoutFile(icon);
        } else if (icon.file().endsWith("-symbolic.svg")) {
            // Only GTK's own loader gives it the colour of the text.
            Icons.show(image, icon.file());
        } else {
            surface.services()
                    .get(Decoder.class, Decoder::new)
                    .decode(icon.file(), Decoder.Target.within(size), () -> icon.equals(wanted), decoded -> {
                        if (decoded.fault().isEmpty()) {
                            image.setFromPaintable(decoded.texture());
                        } else {
                            drawWithoutFile(icon);
                        }
                    });
        }
    }

    private void drawWithoutFile(Icon icon) {
        if (!icon.name().isEmpty() && Icons.isInTheme(icon.name())) {
            Icons.show(image, icon.name());
            return;
        }
        Pixmap pixmap = icon.pixmap(size * image.getScaleFactor()).orElse(null);
        GdkTexture texture = pixmap == null ? texture(icon.png()) : texture(pixmap);
        if (texture == null) {
            // Many themes have only kept an icon's symbolic form.
            String symbolic = icon.name() + "-symbolic";
            Icons.show(image, Icons.isInTheme(symbolic) ? symbolic : missing);
        } else {
            image.setFromPaintable(texture);
            texture.unref();
        }
    }

    private static GdkTexture texture(Pixmap pixmap) {
        GBytes bytes = GBytes.create(pixmap.argb());
        GdkMemoryTexture texture = GdkMemoryTexture.create(
                pixmap.width(), pixmap.height(), GdkMemoryFormat.A8R8G8B8, bytes, pixmap.width() * 4L);
        bytes.unref();
        return texture;
    }

    private static @Nullable GdkTexture texture(ByteBuffer png) {
        if (!png.hasRemaining()) {
            return null;
        }
        GBytes bytes = GBytes.create(png);
        GdkTexture texture = GdkTexture.createFromBytes(bytes);
        bytes.unref();
        return texture;
    }
}
