package dev.livery.shell.text;

import dev.livery.shell.internal.file.Disk;
import dev.livery.shell.internal.file.Encoding;
import dev.livery.shell.internal.file.SafeSave;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A text with the encoding that its file has. It is immutable. */
public final class TextFile {
    public static final TextFile EMPTY = of(Lines.EMPTY, StandardCharsets.UTF_8, false);

    private final Lines lines;
    private final Encoding encoding;

    private TextFile(Lines lines, Encoding encoding) {
        this.lines = lines;
        this.encoding = encoding;
    }

    /** Returns the size of the largest file that is opened as text. A later release may raise it. */
    public static int maxBytes() {
        return 32 << 20;
    }

    public static TextFile of(Lines lines, Charset charset, boolean byteOrderMark) {
        return new TextFile(lines, new Encoding(charset, byteOrderMark));
    }

    /**
     * Reads bytes as the editor does: in a chosen encoding, or else by their byte order mark, or else as UTF-8.
     *
     * @throws IOException if they are not text, with a message that can follow the file's name
     */
    public static TextFile decode(byte[] bytes, @Nullable Charset chosen) throws IOException {
        Encoding encoding = Encoding.of(bytes, chosen);
        try {
            String text = encoding.decode(bytes);
            if (text.indexOf('\0') < 0) {
                return new TextFile(Lines.parse(text), encoding);
            }
        } catch (IOException e) {
            if (encoding.bom()
                    || chosen != null
                    || IntStream.range(0, bytes.length).allMatch(i -> bytes[i] != 0)) {
                throw e;
            }
        }
        throw new IOException("is a binary file");
    }

    /**
     * Returns the file's bytes. No character is ever replaced.
     *
     * @throws IOException naming the line of a character that the encoding lacks
     */
    public byte[] encode() throws IOException {
        return encoding.encode(lines.fileText());
    }

    /**
     * Writes a file that has no tab as the workbench saves one: a failure or a crash leaves the old file or the new. It
     * asks nothing, so it refuses a file that could only be written in place. Call it from a task.
     *
     * @throws IOException with a message that can follow the file's name
     */
    public void save(Path file) throws IOException {
        try {
            SafeSave.replace(file, encode(), new SafeSave.Observer() {});
        } catch (IOException e) {
            throw new IOException(Disk.reason(e), e);
        }
    }

    public TextFile withLines(Lines next) {
        return new TextFile(next, encoding);
    }

    public Lines lines() {
        return lines;
    }

    public Charset charset() {
        return encoding.charset();
    }

    public boolean hasByteOrderMark() {
        return encoding.bom();
    }

    /** Returns the encoding as a user reads it, such as {@code UTF-16LE with BOM}. */
    public String encodingName() {
        return encoding.label();
    }
}
