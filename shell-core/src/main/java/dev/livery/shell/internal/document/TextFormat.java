package dev.livery.shell.internal.document;

import dev.livery.shell.internal.draft.Draft;
import dev.livery.shell.internal.draft.TextDraft;
import dev.livery.shell.internal.file.Checksum;
import dev.livery.shell.internal.file.Disk;
import dev.livery.shell.internal.file.Encoding;
import dev.livery.shell.plugin.Task;
import dev.livery.shell.text.Editors;
import dev.livery.shell.text.Position;
import dev.livery.shell.text.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Text in any encoding, up to a limit. */
final class TextFormat implements Format<TextFile> {
    static final TextFormat INSTANCE = new TextFormat();

    private TextFormat() {}

    @Override
    public String id() {
        return Editors.TEXT_VIEW;
    }

    @Override
    public boolean canWrite() {
        return true;
    }

    @Override
    public TextFile blank() {
        return TextFile.EMPTY;
    }

    @Override
    public FileSnapshot<TextFile> read(Path file, @Nullable TextFile like, String known, Task.Progress progress) {
        boolean plain =
                like == null || like.hasByteOrderMark() || like.charset().equals(StandardCharsets.UTF_8);
        return readAs(file, like == null || plain ? null : like.charset(), like == null ? "" : known, progress);
    }

    /** Reads a file in a chosen encoding, or else by its byte order mark, or else as UTF-8. */
    FileSnapshot<TextFile> readAs(Path file, @Nullable Charset chosen, String known, Task.Progress progress) {
        return FileSnapshot.of(file, this, (stamp, size) -> {
            byte[] bytes = size > TextFile.maxBytes() ? null : bytesOf(file, (int) size, progress);
            if (bytes == null || bytes.length > TextFile.maxBytes()) {
                return FileSnapshot.unread(
                        stamp, file + " is larger than the limit of " + (TextFile.maxBytes() >> 20) + " MB.");
            }
            String version = Checksum.versionOf(bytes);
            if (version.equals(known)) {
                return new FileSnapshot<TextFile>(stamp, version, null, "");
            }
            try {
                return new FileSnapshot<TextFile>(stamp, version, TextFile.decode(bytes, chosen), "");
            } catch (IOException e) {
                return new FileSnapshot<TextFile>(stamp, version, null, file + " " + Disk.reason(e) + ".");
            }
        });
    }

    @Override
    public boolean isTooLarge(String version) {
        return Checksum.lengthOf(version) > TextFile.maxBytes();
    }

    @Override
    public boolean same(TextFile one, TextFile other) {
        return one.lines().sameAs(other.lines());
    }

    @Override
    public byte[] encode(TextFile content) throws IOException {
        return content.encode();
    }

    @Override
    public Optional<TextFile> asUnicode(TextFile content) {
        return content.charset().name().startsWith("UTF-")
                ? Optional.empty()
                : Optional.of(TextFile.of(content.lines(), StandardCharsets.UTF_8, false));
    }

    @Override
    public Draft draft(String key, String name, String base, Map<String, ?> unknown, TextFile content, Position caret) {
        Encoding encoding = new Encoding(content.charset(), content.hasByteOrderMark());
        return new TextDraft(key, name, encoding, base, caret, content.lines(), unknown);
    }

    @Override
    public Restored<TextFile> restore(Draft draft, Body body, Task.Progress progress) throws IOException {
        if (!(draft instanceof TextDraft text)) {
            throw new IOException("it is not a draft of text");
        }
        return new Restored<>(
                TextFile.of(
                        text.text(), text.encoding().charset(), text.encoding().bom()),
                "");
    }

    /** A file may be longer than its size: it can grow, and those under /proc say 0. */
    private static byte[] bytesOf(Path file, int size, Task.Progress progress) throws IOException {
        try (InputStream raw = Files.newInputStream(file)) {
            InputStream in = new TrackedInput(raw, size, progress);
            byte[] bytes = new byte[size];
            int read = in.readNBytes(bytes, 0, size);
            byte[] more = in.readNBytes(TextFile.maxBytes() + 1 - read);
            byte[] all = read + more.length == size ? bytes : Arrays.copyOf(bytes, read + more.length);
            System.arraycopy(more, 0, all, read, more.length);
            return all;
        }
    }
}
