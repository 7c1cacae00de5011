package dev.livery.icons.internal.mime;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;

/** One {@code mime.cache}, as {@code update-mime-database} writes it. It is read whole, so no lookup meets damage. */
final class MimeCache {
    private static final int MAX_DEPTH = 100;
    private static final int MAX_TEXT_BYTES = 1024;

    // The header holds the place of each list.
    private static final int ALIASES = 4;
    private static final int PARENTS = 8;
    private static final int LITERALS = 12;
    private static final int SUFFIXES = 16;
    private static final int PATTERNS = 20;
    private static final int MAGIC = 24;
    private static final int ICONS = 32;
    private static final int GENERIC_ICONS = 36;

    private static final int CASE_SENSITIVE = 0x100;

    final Map<String, String> aliases = new HashMap<>();
    final Map<String, List<String>> parents = new HashMap<>();
    final Map<String, List<Glob>> literals = new HashMap<>();
    final Map<String, List<Glob>> suffixes = new HashMap<>();
    final List<Map.Entry<Pattern, Glob>> patterns = new ArrayList<>();
    /** The highest priority comes first. */
    final List<Magic> magic = new ArrayList<>();

    final Map<String, String> icons = new HashMap<>();
    final Map<String, String> genericIcons = new HashMap<>();
    /** Every type and alias that the lists name. */
    final Set<String> types = new HashSet<>();

    private final ByteBuffer file;
    private int unread;

    private MimeCache(byte[] bytes) {
        file = ByteBuffer.wrap(bytes);
        // Only values are shared between entries, so a file that yields far more than its size has a loop.
        unread = 4 * bytes.length;
    }

    static MimeCache parse(byte[] bytes) throws IOException {
        try {
            MimeCache cache = new MimeCache(bytes);
            int version = cache.file.getInt(0);
            if (version != 0x0001_0001 && version != 0x0001_0002) {
                throw new IOException("it is not a MIME cache of version 1.1 or 1.2");
            }
            cache.readLists();
            return cache;
        } catch (IndexOutOfBoundsException | IllegalArgumentException e) {
            throw new IOException("it is damaged; update-mime-database writes it again", e);
        }
    }

    private void readLists() {
        eachOfList(ALIASES, 8, at -> aliases.put(type(at), type(at + 4)));
        eachOfList(PARENTS, 8, at -> {
            List<String> own = new ArrayList<>();
            eachOfList(at + 4, 4, parent -> own.add(type(parent)));
            parents.put(type(at), own);
        });
        eachOfList(LITERALS, 12, at -> add(literals, text(at), glob(at)));
        eachOfList(PATTERNS, 12, at -> patterns.add(Map.entry(Glob.compile(text(at)), glob(at))));
        eachOfList(ICONS, 8, at -> icons.put(type(at), text(at + 4)));
        eachOfList(GENERIC_ICONS, 8, at -> genericIcons.put(type(at), text(at + 4)));
        readSuffixes(number(SUFFIXES), "");
        int list = number(MAGIC);
        each(
                number(list),
                number(list + 8),
                16,
                at -> magic.add(new Magic(type(at + 4), number(at), tests(at + 8, 0))));
    }

    /** The endings form a tree, from their last character. A node without a character is a type. */
    private void readSuffixes(int children, String suffix) {
        checkDepth(suffix.length());
        each(number(children), number(children + 4), 12, node -> {
            if (number(node) == 0) {
                add(suffixes, suffix, glob(node));
            } else {
                readSuffixes(node + 4, Character.toString(number(node)) + suffix);
            }
        });
    }

    private List<Magic.Test> tests(int list, int depth) {
        checkDepth(depth);
        List<Magic.Test> tests = new ArrayList<>();
        each(number(list), number(list + 4), 32, at -> {
            int length = number(at + 12);
            byte[] value = bytes(number(at + 16), length);
            byte[] mask = bytes(number(at + 20), number(at + 20) == 0 ? 0 : length);
            tests.add(new Magic.Test(number(at), number(at + 4), value, mask, tests(at + 24, depth + 1)));
        });
        return tests;
    }

    private Glob glob(int entry) {
        int flags = number(entry + 8);
        return new Glob(type(entry + 4), flags & 0xff, (flags & CASE_SENSITIVE) != 0);
    }

    private static void add(Map<String, List<Glob>> globs, String key, Glob glob) {
        globs.computeIfAbsent(key, absent -> new ArrayList<>()).add(glob);
    }

    private void eachOfList(int pointer, int entryBytes, IntConsumer reader) {
        int list = number(pointer);
        each(number(list), list + 4, entryBytes, reader);
    }

    private void each(int count, int first, int entryBytes, IntConsumer reader) {
        for (int i = 0; i < count; i++) {
            spend(entryBytes);
            reader.accept(first + i * entryBytes);
        }
    }

    private String type(int pointer) {
        String type = text(pointer);
        types.add(type);
        return type;
    }

    private String text(int pointer) {
        int start = number(pointer);
        int end = start;
        while (file.get(end) != 0) {
            require(++end - start <= MAX_TEXT_BYTES);
        }
        return new String(file.array(), start, end - start, StandardCharsets.UTF_8);
    }

    private byte[] bytes(int start, int length) {
        spend(length);
        byte[] bytes = new byte[length];
        file.get(start, bytes);
        return bytes;
    }

    private int number(int at) {
        int number = file.getInt(at);
        require(number >= 0);
        return number;
    }

    private void spend(int bytes) {
        require(bytes <= unread);
        unread -= bytes;
    }

    private static void checkDepth(int depth) {
        require(depth <= MAX_DEPTH);
    }

    private static void require(boolean sound) {
        if (!sound) {
            throw new IllegalArgumentException("a number is out of range");
        }
    }
}
