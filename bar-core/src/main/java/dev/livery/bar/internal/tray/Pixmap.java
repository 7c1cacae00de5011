package dev.livery.bar.internal.tray;

import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A picture whose pixels are the bytes alpha, red, green and blue, not premultiplied. */
public record Pixmap(int width, int height, ByteBuffer argb) {
    private static final int MAX_SENT_SIDE = 1024;
    private static final int MAX_KEPT_SIDE = 256;
    private static final int MAX_SIZES = 12;

    /** Reads {@code a(iiay)}, smallest first, without those whose size and bytes disagree. */
    static List<Pixmap> read(@Nullable Object sent) {
        return Properties.asList(sent).stream()
                .flatMap(one -> Stream.ofNullable(checked(Properties.asList(one))))
                .limit(MAX_SIZES)
                .map(Pixmap::reduced)
                .sorted(Comparator.comparingInt(Pixmap::side))
                .toList();
    }

    int side() {
        return Math.max(width, height);
    }

    private static @Nullable Pixmap checked(List<?> members) {
        return Properties.at(members, 0) instanceof Long width
                        && width >= 1
                        && width <= MAX_SENT_SIDE
                        && Properties.at(members, 1) instanceof Long height
                        && height >= 1
                        && height <= MAX_SENT_SIDE
                        && Properties.at(members, 2) instanceof byte[] bytes
                        && bytes.length == width * height * 4
                ? new Pixmap(width.intValue(), height.intValue(), ByteBuffer.wrap(bytes))
                : null;
    }

    /** Keeps every second, third or fourth pixel of a large picture, which is still twice the largest icon. */
    private Pixmap reduced() {
        int step = Math.ceilDiv(side(), MAX_KEPT_SIDE);
        if (step == 1) {
            return this;
        }
        int columns = Math.ceilDiv(width, step);
        int rows = Math.ceilDiv(height, step);
        ByteBuffer kept = ByteBuffer.allocate(columns * rows * 4);
        for (int i = 0; i < columns * rows; i++) {
            kept.putInt(i * 4, argb.getInt((i / columns * width + i % columns) * step * 4));
        }
        return new Pixmap(columns, rows, kept);
    }
}
