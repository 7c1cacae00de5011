package dev.livery.shell.internal.element;

import dev.livery.shell.internal.dock.Rect;
import dev.livery.shell.view.ImageElement;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Reads the picture of an {@link ImageElement} and scales it to the screen's pixels, both on a thread of their own.
 *
 * @param <B> the class of scaled pixels
 */
public final class ImageModel<B> {
    private static final int MAX_BYTES = 8 << 20;
    private static final int MAX_SIDE = 4096;
    private static final Executor WORKER = new ThreadPoolExecutor(
            0,
            1,
            10,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            Thread.ofPlatform().name("livery-images").daemon().factory());

    /** A picture's own size, and the function that scales its longer side to so many pixels. */
    public record Decoded<B>(int width, int height, IntFunction<B> scale) {}

    private record Request(ImageElement image, int side) {}

    /** A file is known by its path, time and size, and bytes by themselves. */
    private record Result<B>(
            Object source,
            @Nullable Decoded<B> decoded,
            int side,
            @Nullable B pixels,
            String problem) {}

    private final Function<byte[], Decoded<B>> decoder;
    private final Executor later;
    private final Runnable changed;
    private @Nullable Request wanted;
    private Result<B> result = nothing();
    private boolean working;

    /** {@code changed} is run through {@code later}, which leads to the toolkit's thread. */
    public ImageModel(Function<byte[], Decoded<B>> decoder, Executor later, Runnable changed) {
        this.decoder = decoder;
        this.later = later;
        this.changed = changed;
    }

    /** Takes the element. A file is read again only if it has changed. */
    public void show(ImageElement image) {
        request(new Request(image, wanted == null ? 0 : wanted.side));
    }

    public @Nullable B pixels() {
        return result.pixels;
    }

    /** Returns why there is no picture, or an empty text. */
    public String problem() {
        return result.problem;
    }

    public double naturalWidth(double zoom) {
        return result.decoded == null ? 0 : Math.rint(Math.min(result.decoded.width, MAX_SIDE) * zoom);
    }

    /** Returns the height at a width. The picture is no wider than its own size unless it {@code fills} the width. */
    public double heightAt(double width, double zoom, boolean fills) {
        Decoded<B> decoded = result.decoded;
        double shown = fills ? width : Math.min(width, naturalWidth(zoom));
        return decoded == null ? 0 : Math.min(MAX_SIDE * zoom, Math.ceil(shown * decoded.height / decoded.width));
    }

    /** Returns the picture's place in the middle of an area, and has it scaled for that. */
    public Rect fit(double width, double height, double screenScale) {
        Decoded<B> decoded = result.decoded;
        if (decoded == null || wanted == null) {
            return new Rect(0, 0, 0, 0);
        }
        double factor = Math.min(width / decoded.width, height / decoded.height);
        double wide = Math.rint(decoded.width * factor);
        double high = Math.rint(decoded.height * factor);
        int side = Math.clamp(Math.round(Math.max(wide, high) * screenScale), 1, MAX_SIDE);
        if (side != wanted.side) {
            request(new Request(wanted.image, side));
        }
        return new Rect(Math.floor((width - wide) / 2), Math.floor((height - high) / 2), wide, high);
    }

    public void close() {
        wanted = null;
        result = nothing();
    }

    /** One request is worked on at a time, and of those that come meanwhile only the last. */
    @SuppressWarnings("ReferenceEquality")
    private void request(Request request) {
        wanted = request;
        if (working) {
            return;
        }
        working = true;
        Result<B> before = result;
        WORKER.execute(() -> {
            Result<B> next = load(request, before);
            later.execute(() -> {
                working = false;
                Request last = wanted;
                if (last != null) {
                    result = next;
                    if (last != request) {
                        request(last);
                    }
                    if (next != before) {
                        changed.run();
                    }
                }
            });
        });
    }

    private Result<B> load(Request request, Result<B> before) {
        Path file = request.image.file().orElse(null);
        Object source = request.image.bytes();
        try {
            if (file != null) {
                source = List.of(file, Files.getLastModifiedTime(file), Files.size(file));
            }
            boolean same = source.equals(before.source);
            if (same && (before.decoded == null || before.side == request.side)) {
                return before;
            }
            Decoded<B> decoded = same && before.decoded != null ? before.decoded : decoder.apply(read(request.image));
            return new Result<>(
                    source, decoded, request.side, request.side == 0 ? null : decoded.scale.apply(request.side), "");
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            String what = file == null ? request.image.name() : file.toString();
            return new Result<>(source, null, 0, null, what + " cannot be shown: " + cause(e));
        }
    }

    private static byte[] read(ImageElement image) throws IOException {
        Path file = image.file().orElse(null);
        if (file == null) {
            byte[] bytes = new byte[image.bytes().remaining()];
            image.bytes().get(bytes);
            return bytes;
        }
        if (!Files.isRegularFile(file)) {
            throw new IOException("it is not a file");
        }
        try (InputStream input = Files.newInputStream(file)) {
            // One byte more than the decoder takes, so that it says that the file is too large.
            return input.readNBytes(MAX_BYTES + 1);
        }
    }

    private static String cause(Throwable failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file";
        }
        return failure instanceof AccessDeniedException
                ? "permission was denied"
                : Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    }

    private static <B> Result<B> nothing() {
        return new Result<>("", null, 0, null, "");
    }
}
