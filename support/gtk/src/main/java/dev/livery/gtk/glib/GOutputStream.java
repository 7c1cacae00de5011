package dev.livery.gtk.glib;

import dev.livery.gtk.ffi.Downcall;
import java.lang.foreign.MemorySegment;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A place to write bytes. */
public class GOutputStream extends GObject {
    public GOutputStream(long address) {
        super(address);
    }

    public long spliceFinish(GAsyncResult result, ErrorRef error) {
        return Downcall.wide("g_output_stream_splice_finish", this, result, error);
    }

    /** Copies a stream into this one, and then calls back on GTK's thread. */
    public void spliceAsync(
            GInputStream source,
            Set<GOutputStreamSpliceFlags> flags,
            int priority,
            @Nullable GCancellable cancellable,
            Consumer<GAsyncResult> done) {
        MemorySegment key = AsyncCallbacks.register(done);
        Downcall.call(
                "g_output_stream_splice_async", this, source, flags, priority, cancellable, AsyncCallbacks.READY, key);
    }
}
