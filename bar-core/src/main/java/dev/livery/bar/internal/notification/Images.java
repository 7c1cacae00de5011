package dev.livery.bar.internal.notification;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.livery.base.Text;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The images that notifications show, named by their content. Files are copied, as senders soon delete theirs. */
final class Images {
    private static final int MAX_COPY_BYTES = 4 << 20;
    private static final int MAX_PATH_LENGTH = 4096;
    private static final long MAX_UNSWEPT_BYTES = 32 << 20;

    private final Path folder;
    private long unswept;

    Images(Path folder) {
        this.folder = folder;
    }

    /** Takes a file, a {@code file:} URI or an icon's name, and returns what an image widget can show, or empty. */
    String named(String written) throws IOException {
        String source = written.strip();
        if (source.length() > MAX_PATH_LENGTH) {
            throw new IOException("its name is too long");
        }
        if (!source.contains("/") && !(source.contains(".") && isFile(source))) {
            return Notification.line(source);
        }
        String path = source.startsWith("file:") ? pathOf(source) : source;
        if (!isFile(path)) {
            throw new IOException(Text.excerpt(source) + " is not a local file");
        }
        Path file = Path.of(path).toAbsolutePath();
        if (Files.size(file) > MAX_COPY_BYTES) {
            return file.toString();
        }
        try (InputStream in = Files.newInputStream(file)) {
            Matcher ending = Pattern.compile("\\.\\w{1,5}\\z").matcher(path);
            return keep(in.readNBytes(MAX_COPY_BYTES), ending.find() ? ending.group() : "");
        }
    }

    String drawn(Object hint) throws IOException {
        return keep(Pixels.of(hint).png(), ".png");
    }

    /** Returns whether so much has been written that a sweep should not wait. */
    boolean isCrowded() {
        return unswept > MAX_UNSWEPT_BYTES;
    }

    /** Deletes all images but these. */
    void sweep(Set<String> used) throws IOException {
        unswept = 0;
        if (Files.isDirectory(folder)) {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file :
                        files.filter(each -> !used.contains(each.toString())).toList()) {
                    Files.deleteIfExists(file);
                }
            }
        }
    }

    private String keep(byte[] content, String ending) throws IOException {
        Path file = folder.resolve(digest(content) + ending);
        if (!Files.exists(file) || Files.size(file) != content.length) {
            Files.write(Files.createDirectories(folder, StateFolder.PRIVATE).resolve(file), content);
            unswept += content.length;
        }
        return file.toString();
    }

    private static String digest(byte[] content) throws IOException {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content), 0, 16);
        } catch (NoSuchAlgorithmException e) {
            throw new IOException(e);
        }
    }

    static boolean isFile(String path) {
        try {
            return Files.isRegularFile(Path.of(path));
        } catch (InvalidPathException _) {
            return false;
        }
    }

    /** Many senders put a path behind {@code file://} with no escapes. */
    static String pathOf(String uri) {
        String path = uri.replaceFirst("^file:(//(localhost)?)?", "");
        try {
            return isFile(path) ? path : URLDecoder.decode(path.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException _) {
            return path;
        }
    }
}
