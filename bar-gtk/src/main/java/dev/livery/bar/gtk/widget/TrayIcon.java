package dev.livery.bar.gtk.widget;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import dev.livery.bar.gtk.base.Accessible;
import dev.livery.bar.gtk.base.Surface;
import dev.livery.bar.gtk.toolkit.AccessibleRole;
import dev.livery.bar.gtk.toolkit.Image;
import dev.livery.bar.internal.tray.Icon;
import dev.livery.bar.internal.tray.Pixmap;
import dev.livery.theme.gtk.internal.calls.Natives;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An image that shows a tray icon: the program's own file, else the theme's icon, else the pixels that were sent. */
final class TrayIcon {
    private static final int ARGB_FORMAT = 4;

    final Image image;
    private final Surface surface;
    private final int size;
    private final String missing;
    private volatile @Nullable Icon wanted;

    /** Takes the name of the icon to show when all else fails, which may be empty. */
    TrayIcon(Surface surface, int size, String styleClass, String missing) {
        this.surface = surface;
        this.size = size;
        this.missing = missing;
        image = surface.owner().make(Image::new, "gtk_image_new");
        image.setPixelSize(size);
        image.addCssClass(styleClass);
        Accessible.role(image, AccessibleRole.PRESENTATION);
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
                    .decode(icon.file(), size, () -> icon.equals(wanted), decoded -> {
                        if (decoded.fault().isEmpty()) {
                            Natives.call("gtk_image_set_from_paintable", image, decoded.texture());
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
        MemorySegment texture = icon.pixmap(size * image.getScaleFactor())
                .map(TrayIcon::texture)
                .orElseGet(() -> texture(icon.png()));
        if (Natives.isNull(texture)) {
            // Many themes have only kept an icon's symbolic form.
            String symbolic = icon.name() + "-symbolic";
            Icons.show(image, Icons.isInTheme(symbolic) ? symbolic : missing);
        } else {
            Natives.call("gtk_image_set_from_paintable", image, texture);
            Natives.call("g_object_unref", texture);
        }
    }

    private static MemorySegment texture(Pixmap pixmap) {
        MemorySegment bytes = bytes(pixmap.argb());
        MemorySegment texture = Natives.pointer(
                "gdk_memory_texture_new",
                pixmap.width(),
                pixmap.height(),
                ARGB_FORMAT,
                bytes,
                MemorySegment.ofAddress(pixmap.width() * 4L));
        Natives.call("g_bytes_unref", bytes);
        return texture;
    }

    private static MemorySegment texture(ByteBuffer png) {
        if (!png.hasRemaining()) {
            return MemorySegment.NULL;
        }
        MemorySegment bytes = bytes(png);
        MemorySegment texture = Natives.pointer("gdk_texture_new_from_bytes", bytes, MemorySegment.NULL);
        Natives.call("g_bytes_unref", bytes);
        return texture;
    }

    private static MemorySegment bytes(ByteBuffer content) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment copy =
                    arena.allocate(JAVA_BYTE, content.remaining()).copyFrom(MemorySegment.ofBuffer(content));
            return Natives.pointer("g_bytes_new", copy, MemorySegment.ofAddress(copy.byteSize()));
        }
    }
}
