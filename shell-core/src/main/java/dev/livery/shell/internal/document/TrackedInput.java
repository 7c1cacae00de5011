package dev.livery.shell.internal.document;

import dev.livery.shell.internal.file.Checksum;
import dev.livery.shell.plugin.Task;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;

/** Reports how far a reader has got, stops it after a cancel, and sums up the bytes. Closing it does nothing. */
final class TrackedInput extends InputStream {
    private static final int STEP_BYTES = 1 << 20;

    private final InputStream in;
    private final long size;
    private final Task.Progress progress;
    private final Checksum sum = new Checksum();

    TrackedInput(InputStream in, long size, Task.Progress progress) {
        this.in = in;
        this.size = size;
        this.progress = progress;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) == 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] bytes, int from, int most) throws IOException {
        if (progress.isCancelled()) {
            throw new InterruptedIOException("it was cancelled");
        }
        int count = in.read(bytes, from, Math.min(most, STEP_BYTES));
        if (count > 0) {
            sum.add(bytes, from, count);
            progress.report(sum.length() / (double) Math.max(size, sum.length()));
        }
        return count;
    }

    @Override
    public int available() {
        return Math.clamp(size - sum.length(), 0, Integer.MAX_VALUE);
    }

    /** Reads what the reader has left, and returns the version of the whole. */
    String finish() throws IOException {
        transferTo(OutputStream.nullOutputStream());
        return sum.version();
    }
}
