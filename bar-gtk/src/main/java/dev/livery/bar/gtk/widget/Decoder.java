package dev.livery.bar.gtk.widget;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_INT;

import dev.livery.bar.internal.loop.EventLoop;
import dev.livery.bar.internal.loop.Services;
import dev.livery.theme.gtk.internal.calls.Loop;
import dev.livery.theme.gtk.internal.calls.Natives;
import java.io.File;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Decodes images on a thread of its own, so that a large or distant one never holds the bar up. */
final class Decoder implements AutoCloseable {
    private static final long MAX_PIXELS = 64_000_000;
    /** Enough for a screen of twice the density, and for cropping a wide picture to a square. */
    private static final int OVERSAMPLING = 3;

    /** The texture is null after a fault, and is let go of after the callback. */
    record Decoded(MemorySegment texture, double aspect, String fault) {}

    private final EventLoop loop;

    Decoder(Services services) {
        loop = new EventLoop("livery-images", services.messages()::failed);
    }

    /** Calls back on GTK's thread, if the image is still wanted then. A size below 1 keeps the image's own. */
    void decode(String source, int size, BooleanSupplier wanted, Consumer<Decoded> done) {
        loop.post(() -> {
            if (wanted.getAsBoolean()) {
                Decoded decoded = decode(source, size);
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

    private static Decoded decode(String source, int size) {
        MemorySegment none = MemorySegment.NULL;
        MemorySegment file = Natives.pointer("g_file_new_for_commandline_arg", source);
        MemorySegment stream = none;
        MemorySegment pixbuf = none;
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment own = arena.allocate(JAVA_INT, 2);
            String refusal = refusal(Natives.pointer("g_file_peek_path", file), own);
            if (!refusal.isEmpty()) {
                return new Decoded(none, 1, refusal);
            }
            MemorySegment error = arena.allocate(ADDRESS);
            stream = Natives.pointer("g_file_read", file, none, error);
            int side = size > 0 ? (int) Math.min(size * OVERSAMPLING * elongation(own), 4096) : -1;
            if (!Natives.isNull(stream)) {
                pixbuf = Natives.pointer("gdk_pixbuf_new_from_stream_at_scale", stream, side, side, true, none, error);
            }
            // GTK reads some formats for which the pixbuf library may have no loader.
            MemorySegment texture = Natives.isNull(pixbuf)
                    ? Natives.pointer("gdk_texture_new_from_file", file, none)
                    : Natives.pointer("gdk_texture_new_for_pixbuf", pixbuf);
            MemorySegment cause = error.get(ADDRESS, 0);
            String fault = Natives.isNull(cause) ? "it is no image" : Natives.errorMessage(cause);
            Natives.call("g_clear_error", error);
            if (Natives.isNull(texture)) {
                return new Decoded(none, 1, fault);
            }
            double width = Natives.integer("gdk_texture_get_width", texture);
            return new Decoded(texture, width / Natives.integer("gdk_texture_get_height", texture), "");
        } finally {
            List.of(pixbuf, stream, file).forEach(Decoder::unref);
        }
    }

    /** Returns the longer side over the shorter, since it may be the shorter that has to fill the frame. */
    private static double elongation(MemorySegment size) {
        double width = Math.max(1, size.get(JAVA_INT, 0));
        double height = Math.max(1, size.get(JAVA_INT, 4));
        return Math.max(width / height, height / width);
    }

    /** Also puts a local image's width and height into {@code size}. */
    private static String refusal(MemorySegment path, MemorySegment size) {
        if (Natives.isNull(path)) {
            return "";
        }
        // Reading a pipe would never end.
        if (!new File(Natives.string(path)).isFile()) {
            return "there is no such file";
        }
        Natives.call("gdk_pixbuf_get_file_info", path, size, size.asSlice(4));
        return (long) size.get(JAVA_INT, 0) * size.get(JAVA_INT, 4) > MAX_PIXELS
                ? "it has more than 64 million pixels"
                : "";
    }

    private static void unref(MemorySegment object) {
        if (!Natives.isNull(object)) {
            Natives.call("g_object_unref", object);
        }
    }
}
