package dev.livery.base;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import org.mozilla.universalchardet.UnicodeBOMInputStream;
import org.mozilla.universalchardet.UnicodeBOMInputStream.BOM;

/** Reads a file that someone saves for Livery: UTF-8, or the encoding that its byte order mark names. */
public final class TextFile {
    private static final Map<BOM, String> CHARSETS = Map.of(
            BOM.UTF_16_LE, "UTF-16LE", BOM.UTF_16_BE, "UTF-16BE", BOM.UTF_32_LE, "UTF-32LE", BOM.UTF_32_BE, "UTF-32BE");

    private TextFile() {}

    /** Returns the text without its byte order mark. */
    public static String read(Path file, int maxMegabytes) throws TextFileException {
        String name = file.toString();
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes((maxMegabytes << 20) + 1);
        } catch (NoSuchFileException e) {
            throw new TextFileException(name, 0, "no such file");
        } catch (AccessDeniedException e) {
            throw new TextFileException(name, 0, "permission denied");
        } catch (IOException e) {
            throw new TextFileException(
                    name, 0, Files.isDirectory(file) ? "is a directory" : "cannot be read: " + e.getMessage());
        }
        if (bytes.length > maxMegabytes << 20) {
            throw new TextFileException(name, 0, "is larger than the limit of " + maxMegabytes + " MB");
        }
        return decode(bytes, name);
    }

    /** Decodes bytes that are already at hand. An exception calls them {@code source}. */
    public static String decode(byte[] bytes, String source) throws TextFileException {
        Charset charset;
        ByteBuffer content;
        try (UnicodeBOMInputStream in = new UnicodeBOMInputStream(new ByteArrayInputStream(bytes))) {
            charset = Charset.forName(CHARSETS.getOrDefault(in.getBOM(), "UTF-8"));
            content = ByteBuffer.wrap(in.readAllBytes());
        } catch (IOException e) {
            throw new TextFileException(source, 0, "cannot be read: " + e.getMessage());
        }
        CharBuffer decoded = CharBuffer.allocate(bytes.length);
        CoderResult result = charset.newDecoder().decode(content, decoded, true);
        String text = decoded.flip().toString();
        if (text.lastIndexOf('\0', 1) >= 0) {
            throw new TextFileException(
                    source,
                    1,
                    "has NUL bytes, as UTF-16 without a byte order mark does; save the file in the UTF-8 encoding");
        }
        if (result.isError()) {
            int line = (int) (text + ".").lines().count();
            throw new TextFileException(
                    source, line, "is not valid " + charset + "; save the file in the UTF-8 encoding");
        }
        return text;
    }

    /** Whether a file begins with a byte order mark, for which a program other than Livery may misread it. */
    public static boolean hasByteOrderMark(Path file) throws IOException {
        try (InputStream bytes = Files.newInputStream(file)) {
            return !new UnicodeBOMInputStream(bytes).getBOM().equals(BOM.NONE);
        }
    }
}
