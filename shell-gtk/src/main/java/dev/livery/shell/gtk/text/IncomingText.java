package dev.livery.shell.gtk.text;

import dev.livery.shell.gtk.base.Widgets;
import dev.livery.theme.gtk.internal.calls.Loop;
import dev.livery.theme.gtk.internal.calls.Natives;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandles;
import org.javagi.gobject.types.Types;

/** Reads text that is pasted or dropped from another program. GTK's own reader loses all that follows a NUL. */
final class IncomingText {
    private static final int CLOSE_BOTH_STREAMS = 3;
    private static final MemorySegment START = Natives.callback(MethodHandles.lookup(), "start", ValueLayout.ADDRESS);
    private static final MemorySegment FINISH = Natives.callback(
            MethodHandles.lookup(), "finish", ValueLayout.ADDRESS, ValueLayout.ADDRESS, ValueLayout.ADDRESS);
    private static boolean installed;

    private IncomingText() {}

    /** From GTK 4.20 the last reader to be registered wins. GTK registers its own with its first buffer. */
    static void install() {
        if (installed) {
            return;
        }
        installed = true;
        MemorySegment format = Arena.global().allocateFrom("text/plain;charset=utf-8");
        MemorySegment[] types = {
            MemorySegment.ofAddress(Types.STRING.getValue()), Natives.pointer("gtk_text_buffer_get_type")
        };
        for (MemorySegment type : types) {
            Natives.call(
                    "gdk_content_register_deserializer", format, type, START, MemorySegment.NULL, MemorySegment.NULL);
        }
    }

    @SuppressWarnings("UnusedMethod") // GTK calls it.
    private static void start(MemorySegment job) {
        Loop.guarded(() -> {
            MemorySegment bytes = Natives.pointer("g_memory_output_stream_new_resizable");
            Natives.call(
                    "g_output_stream_splice_async",
                    bytes,
                    Natives.pointer("gdk_content_deserializer_get_input_stream", job),
                    CLOSE_BOTH_STREAMS,
                    Natives.integer("gdk_content_deserializer_get_priority", job),
                    Natives.pointer("gdk_content_deserializer_get_cancellable", job),
                    FINISH,
                    job);
            Natives.call("g_object_unref", bytes);
        });
    }

    @SuppressWarnings("UnusedMethod") // GLib calls it.
    private static void finish(MemorySegment bytes, MemorySegment result, MemorySegment job) {
        Loop.guarded(() -> {
            try (Arena arena = Arena.ofConfined()) {
                MemorySegment error = arena.allocate(ValueLayout.ADDRESS);
                long size = Natives.pointer("g_output_stream_splice_finish", bytes, result, error)
                        .address();
                if (size < 0) {
                    Natives.call("gdk_content_deserializer_return_error", job, error.get(ValueLayout.ADDRESS, 0));
                    return;
                }
                String text = Natives.string(
                        Natives.pointer("g_memory_output_stream_get_data", bytes), Math.toIntExact(size));
                // Some programs send the end of their C string along.
                deliver(
                        job,
                        arena.allocateFrom(
                                Widgets.whole(text.endsWith("\0") ? text.substring(0, text.length() - 1) : text)));
            }
        });
    }

    private static void deliver(MemorySegment job, MemorySegment text) {
        MemorySegment value = Natives.pointer("gdk_content_deserializer_get_value", job);
        if (Natives.pointer("gdk_content_deserializer_get_gtype", job).address() == Types.STRING.getValue()) {
            Natives.call("g_value_set_string", value, text);
        } else {
            MemorySegment buffer = Natives.pointer("gtk_text_buffer_new", MemorySegment.NULL);
            Natives.call("gtk_text_buffer_set_text", buffer, text, -1);
            // What GTK pastes is the selection.
            MemorySegment start = Buffer.newIter();
            MemorySegment end = Buffer.newIter();
            Natives.call("gtk_text_buffer_get_bounds", buffer, start, end);
            Natives.call("gtk_text_buffer_select_range", buffer, start, end);
            Natives.call("g_value_take_object", value, buffer);
        }
        Natives.call("gdk_content_deserializer_return_success", job);
    }
}
