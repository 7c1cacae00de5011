package dev.livery.gtk.gdk;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.ffi.Upcall;
import dev.livery.gtk.glib.GCancellable;
import dev.livery.gtk.glib.GError;
import dev.livery.gtk.glib.GInputStream;
import dev.livery.gtk.glib.GObject;
import dev.livery.gtk.glib.GType;
import dev.livery.gtk.glib.GValue;
import dev.livery.gtk.glib.Loop;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandles;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One reading of pasted or dropped data. */
public final class GdkContentDeserializer extends GObject {
    private static final Map<GType, Consumer<GdkContentDeserializer>> READERS = new HashMap<>();
    private static final MemorySegment START = Upcall.of(MethodHandles.lookup(), "start", ValueLayout.JAVA_LONG);

    public GdkContentDeserializer(long address) {
        super(address);
    }

    public @Nullable GCancellable getCancellable() {
        long result = Downcall.pointer("gdk_content_deserializer_get_cancellable", this);
        return result == 0 ? null : new GCancellable(result);
    }

    public GType getGtype() {
        return new GType(Downcall.pointer("gdk_content_deserializer_get_gtype", this));
    }

    public GInputStream getInputStream() {
        return new GInputStream(Downcall.pointer("gdk_content_deserializer_get_input_stream", this));
    }

    public int getPriority() {
        return Downcall.integer("gdk_content_deserializer_get_priority", this);
    }

    public GValue getValue() {
        return new GValue(Downcall.pointer("gdk_content_deserializer_get_value", this));
    }

    public void returnError(GError error) {
        Downcall.call("gdk_content_deserializer_return_error", this, error);
    }

    public void returnSuccess() {
        Downcall.call("gdk_content_deserializer_return_success", this);
    }

    /** Has data of a MIME type read into a GType, for the life of the process. Each GType has one reader. */
    public static void register(String mimeType, GType type, Consumer<GdkContentDeserializer> reader) {
        READERS.put(type, reader);
        Downcall.call("gdk_content_register_deserializer", mimeType, type, START, null, null);
    }

    @SuppressWarnings("UnusedMethod") // GDK calls it.
    private static void start(long address) {
        GdkContentDeserializer job = new GdkContentDeserializer(address);
        Loop.guarded(() -> Objects.requireNonNull(READERS.get(job.getGtype())).accept(job));
    }
}
