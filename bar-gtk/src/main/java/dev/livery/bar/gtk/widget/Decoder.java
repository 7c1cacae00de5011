package dev.livery.bar.gtk.widget;

import dev.livery.bar.internal.loop.EventLoop;
import dev.livery.bar.internal.loop.Services;
import dev.livery.gtk.base.IntRef;
import dev.livery.gtk.gdk.GdkPixbuf;
import dev.livery.gtk.gdk.GdkTexture;
import dev.livery.gtk.glib.ErrorRef;
import dev.livery.gtk.glib.GError;
import dev.livery.gtk.glib.GFile;
import dev.livery.gtk.glib.GInputStream;
import dev.livery.gtk.glib.GObject;
import dev.livery.gtk.glib.Loop;
import dev.livery.gtk.libc.Libc;
import java.io.File;
import java.lang.foreign.Arena;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Decodes images on a thread of its own, so that a large or distant one never holds the bar up. */
final class Decoder implements AutoCloseable {
    private static final long MAX_PIXELS = 64_000_000;
    private static final int MAX_SIDE = 4096;
    /** Enough for a screen of twice the density, and for cropping a wide picture to a square. */
    private static final int OVERSAMPLING = 3;

    /** The texture is null after a fault, and is let go of after the callback. */
    record Decoded(@Nullable GdkTexture texture, double aspect, String fault) {

        static Decoded failure(String fault) {
            return new Decoded(null, 1, fault);
        }
    }

    /** The square that an image is shown in, or must cover. A size below 1 keeps the image's own. */
    record Target(int size, boolean covers) {
        static final Target OWN_SIZE = within(-1);

        static Target within(int size) {
            return new Target(size, false);
        }

        static Target covering(int size) {
            return new Target(size, true);
        }

        /** Returns the length to give the longer side, or -1. To cover the square, the shorter has to fill it. */
        int side(Size own) {
            return size > 0 ? (int) Math.min(size * OVERSAMPLING * (covers ? own.elongation() : 1), MAX_SIDE) : -1;
        }
    }

    /** An image's width and height, which are 0 where they are not known. */
    record Size(int width, int height) {

        double elongation() {
            return (double) Math.max(1, Math.max(width, height)) / Math.max(1, Math.min(width, height));
        }
    }

    private final EventLoop loop;

    Decoder(Services services) {
        // An image is decoded whole before it is scaled down.
        Libc.returnBlocksFrom(1 << 20);
        loop = new EventLoop("livery-images", services.messages()::failed);
    }

    /** Calls back on GTK's thread, if the image is still wanted then. */
    void decode(String source, Target target, BooleanSupplier wanted, Consumer<Decoded> done) {
        loop.post(() -> {
            if (wanted.getAsBoolean()) {
                Decoded decoded = decode(source, target);
                Loop.later(() -> {
                    if (wanted.getAsBoolean()) {
                        done.accept(decoded);
                    }
                    unref(decoded.texture());
                });
            }
        });
    }

    @Override
    public void close() {
        loop.close();
    }

    private static Decoded decode(String source, Target target) {
        GFile file = GFile.createForCommandlineArg(source);
        try {
            String path = file.peekPath();
            // Reading a pipe would never end.
            if (path != null && !new File(path).isFile()) {
                return Decoded.failure("there is no such file");
            }
            Size own = path == null ? new Size(0, 0) : sizeOf(path);
            return (long) own.width() * own.height() > MAX_PIXELS
                    ? Decoded.failure("it has more than 64 million pixels")
                    : read(file, target.side(own));
        } finally {
            file.unref();
        }
    }

    private static Size sizeOf(String path) {
        try (Arena arena = Arena.ofConfined()) {
            IntRef width = new IntRef(arena);
            IntRef height = new IntRef(arena);
            GdkPixbuf.getFileInfo(path, width, height);
            return new Size(width.get(), height.get());
        }
    }

    private static Decoded read(GFile file, int side) {
        try (Arena arena = Arena.ofConfined()) {
            ErrorRef error = new ErrorRef(arena);
            GInputStream stream = file.read(error);
            GdkPixbuf pixbuf =
                    stream == null ? null : GdkPixbuf.createFromStreamAtScale(stream, side, side, true, error);
            // GTK reads some formats for which the pixbuf library may have no loader.
            GdkTexture texture = pixbuf == null ? GdkTexture.createFromFile(file) : GdkTexture.createForPixbuf(pixbuf);
            unref(pixbuf);
            unref(stream);
            GError cause = error.get();
            String fault = cause == null ? "it is no image" : cause.message();
            error.clear();
            return texture == null
                    ? Decoded.failure(fault)
                    : new Decoded(texture, (double) texture.getWidth() / texture.getHeight(), "");
        }
    }

    private static void unref(@Nullable GObject object) {
        if (object != null) {
            object.unref();
        }
    }
}
