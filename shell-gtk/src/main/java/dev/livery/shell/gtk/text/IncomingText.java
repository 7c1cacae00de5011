package dev.livery.shell.gtk.text;

import dev.livery.gtk.GtkTextBuffer;
import dev.livery.gtk.gdk.GdkContentDeserializer;
import dev.livery.gtk.glib.ErrorRef;
import dev.livery.gtk.glib.GAsyncResult;
import dev.livery.gtk.glib.GMemoryOutputStream;
import dev.livery.gtk.glib.GOutputStreamSpliceFlags;
import dev.livery.gtk.glib.GType;
import dev.livery.gtk.glib.GValue;
import dev.livery.shell.gtk.base.Widgets;
import java.lang.foreign.Arena;
import java.util.Objects;
import java.util.Set;

/** Reads text that is pasted or dropped from another program. GTK's own reader loses all that follows a NUL. */
final class IncomingText {
    private static final String FORMAT = "text/plain;charset=utf-8";
    private static boolean installed;

    private IncomingText() {}

    /** From GTK 4.20 the last reader to be registered wins. GTK registers its own with its first buffer. */
    static void install() {
        if (!installed) {
            installed = true;
            GdkContentDeserializer.register(FORMAT, GType.STRING, IncomingText::start);
            GdkContentDeserializer.register(FORMAT, GtkTextBuffer.type(), IncomingText::start);
        }
    }

    private static void start(GdkContentDeserializer job) {
        GMemoryOutputStream bytes = GMemoryOutputStream.createResizable();
        bytes.spliceAsync(
                job.getInputStream(),
                Set.of(GOutputStreamSpliceFlags.CLOSE_SOURCE, GOutputStreamSpliceFlags.CLOSE_TARGET),
                job.getPriority(),
                job.getCancellable(),
                result -> finish(bytes, result, job));
        // The operation keeps the stream until it has called back.
        bytes.unref();
    }

    private static void finish(GMemoryOutputStream bytes, GAsyncResult result, GdkContentDeserializer job) {
        try (Arena arena = Arena.ofConfined()) {
            ErrorRef error = new ErrorRef(arena);
            long size = bytes.spliceFinish(result, error);
            if (size < 0) {
                job.returnError(Objects.requireNonNull(error.get()));
                return;
            }
            String text = bytes.getText(Math.toIntExact(size));
            // Some programs send the end of their C string along.
            deliver(job, Widgets.whole(text.endsWith("\0") ? text.substring(0, text.length() - 1) : text));
        }
    }

    private static void deliver(GdkContentDeserializer job, String text) {
        GValue value = job.getValue();
        if (job.getGtype().equals(GType.STRING)) {
            value.setString(text);
        } else {
            value.takeObject(SelectionReferences.selectedBuffer(text));
        }
        job.returnSuccess();
    }
}
