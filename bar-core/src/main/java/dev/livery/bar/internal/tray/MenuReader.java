package dev.livery.bar.internal.tray;

import dev.livery.bar.internal.tray.MenuEntry.Kind;
import dev.livery.bar.internal.tray.MenuEntry.Mark;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads one DBusMenu layout, {@code (ia{sv}av)}, without what is hidden or malformed. */
final class MenuReader {
    static final int MAX_DEPTH = 8;
    static final int MAX_LINES = 300;
    static final int MAX_ENTRIES = 5000;
    private static final int MAX_PICTURE_SIDE = 256;
    private static final int MAX_PICTURE_BYTES = 256 << 10;
    private static final long PNG = 0x89504e470d0a1a0aL;

    private final IconFiles files;
    private int room = MAX_ENTRIES;
    private boolean cut;

    MenuReader(String iconFolder) {
        files = new IconFiles(iconFolder);
    }

    /** Returns the top level's lines. */
    List<MenuEntry> read(@Nullable Object layout) {
        return children(Properties.asList(layout), 1);
    }

    boolean hasLeftOut() {
        return cut;
    }

    private List<MenuEntry> children(List<?> parent, int depth) {
        List<?> sent = Properties.asList(Properties.at(parent, 2));
        // A level takes its room first, so that one vast submenu does not cost the menu its Quit.
        int count = depth > MAX_DEPTH ? 0 : Math.min(sent.size(), Math.min(room, MAX_LINES));
        room -= count;
        cut |= count < sent.size();
        List<MenuEntry> lines = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            MenuEntry entry = entry(Properties.asList(Properties.at(sent, i)), depth);
            if (entry != null
                    && (entry.kind() != Kind.SEPARATOR
                            || (!lines.isEmpty() && lines.getLast().kind() != Kind.SEPARATOR))) {
                lines.add(entry);
            }
        }
        if (!lines.isEmpty() && lines.getLast().kind() == Kind.SEPARATOR) {
            lines.removeLast();
        }
        return List.copyOf(lines);
    }

    private @Nullable MenuEntry entry(List<?> members, int depth) {
        Properties sent = Properties.of(Properties.at(members, 1));
        if (!(Properties.at(members, 0) instanceof Long id) || !sent.flag("visible", true)) {
            return null;
        }
        List<MenuEntry> children = children(members, depth + 1);
        Kind kind = switch (sent.text("toggle-type")) {
            case "checkmark" -> Kind.CHECK;
            case "radio" -> Kind.RADIO;
            default -> Kind.PLAIN;
        };
        if (sent.text("type").equals("separator")) {
            kind = Kind.SEPARATOR;
        } else if (!children.isEmpty() || sent.text("children-display").equals("submenu")) {
            kind = Kind.SUBMENU;
        }
        // Two underscores stand for one, and the first that stands alone marks the access key.
        String marked = sent.text("label");
        StringBuilder label = new StringBuilder();
        int accessKey = -1;
        for (int i = 0; i < marked.length(); i++) {
            if (marked.charAt(i) != '_') {
                label.append(marked.charAt(i));
            } else if (marked.startsWith("__", i)) {
                label.append(marked.charAt(i++));
            } else if (accessKey < 0 && i + 1 < marked.length()) {
                accessKey = label.length();
            }
        }
        Icon icon = files.icon(sent.text("icon-name"), List.of(), picture(sent.get("icon-data")));
        return new MenuEntry(
                id.intValue(),
                kind,
                label.toString(),
                accessKey,
                sent.flag("enabled", true),
                mark(sent.get("toggle-state")),
                icon,
                children);
    }

    private static Mark mark(@Nullable Object state) {
        if (state instanceof Long number) {
            return number == 0 ? Mark.OFF : number == 1 ? Mark.ON : Mark.MIXED;
        }
        return state instanceof Boolean on && on ? Mark.ON : Mark.OFF;
    }

    /** A few bytes of PNG can unpack to gigabytes, so the size in its header is checked. */
    private static ByteBuffer picture(@Nullable Object sent) {
        if (sent instanceof byte[] bytes && bytes.length > 24 && bytes.length <= MAX_PICTURE_BYTES) {
            ByteBuffer png = ByteBuffer.wrap(bytes);
            if (png.getLong(0) == PNG
                    && Math.max(Integer.toUnsignedLong(png.getInt(16)), Integer.toUnsignedLong(png.getInt(20)))
                            <= MAX_PICTURE_SIDE) {
                return png;
            }
        }
        return Icon.NONE.png();
    }
}
