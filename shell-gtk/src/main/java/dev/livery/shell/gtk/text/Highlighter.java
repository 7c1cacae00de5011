package dev.livery.shell.gtk.text;

import dev.livery.gtk.GtkTextIter;
import dev.livery.gtk.GtkTextTag;
import dev.livery.gtk.GtkTextTagTable;
import dev.livery.gtk.gdk.GdkRGBA;
import dev.livery.gtk.glib.GType;
import dev.livery.gtk.glib.GValue;
import dev.livery.gtk.pango.PangoStyle;
import dev.livery.gtk.pango.PangoUnderline;
import dev.livery.gtk.pango.PangoWeight;
import dev.livery.shell.internal.frontend.TextColors;
import dev.livery.shell.internal.frontend.TextModel;
import dev.livery.shell.text.StyledSpan;
import dev.livery.shell.text.TextStyle;
import dev.livery.theme.Rgba;
import java.lang.foreign.Arena;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Colours the visible lines. GTK lays a line out again when its tags change, so only those that differ are touched. */
final class Highlighter {

    private final Buffer buffer;
    private final TextModel model;
    private final Map<TextStyle, GtkTextTag> tags = new EnumMap<>(TextStyle.class);
    private final GtkTextIter from = new GtkTextIter();
    private final GtkTextIter to = new GtkTextIter();
    private Map<Integer, List<StyledSpan>> applied = new HashMap<>();
    /** Pango would draw a hyphen that the text does not have where it wraps within a word. */
    private @Nullable GtkTextTag noHyphens;

    private boolean stale;

    Highlighter(Buffer buffer, TextModel model) {
        this.buffer = buffer;
        this.model = model;
        GtkTextTagTable table = buffer.handle.getTagTable();
        for (TextStyle style : TextStyle.values()) {
            GtkTextTag tag = GtkTextTag.create();
            table.add(tag);
            tag.unref();
            tags.put(style, tag);
        }
    }

    void setColors(TextColors colors) {
        tags.forEach((style, tag) -> {
            if (style.isUnderline()) {
                underline(tag, colors.color(style));
                return;
            }
            tag.setProperty(
                    style.isBackground() ? "background" : "foreground",
                    colors.color(style).toString());
            if (colors.isBold(style)) {
                tag.setProperty("weight", PangoWeight.BOLD);
            }
            if (colors.isItalic(style)) {
                tag.setProperty("style", PangoStyle.ITALIC);
            }
        });
    }

    void setWrapping(boolean wraps) {
        if (wraps && noHyphens == null) {
            noHyphens = GtkTextTag.create();
            buffer.handle.getTagTable().add(noHyphens);
            noHyphens.unref();
            try (Arena arena = Arena.ofConfined()) {
                GValue off = new GValue(arena, GType.BOOLEAN);
                off.setBoolean(false);
                noHyphens.setProperty("insert-hyphens", off);
            }
            applied = new HashMap<>();
        }
    }

    /** Returns whether these lines have their colours. */
    boolean shows(int first, int last) {
        return !stale && applied.containsKey(first) && applied.containsKey(last);
    }

    /** Has the model asked again about lines that have not changed. */
    void doubt() {
        stale = true;
    }

    void linesReplaced(int first, int last, int newLast) {
        Map<Integer, List<StyledSpan>> kept = new HashMap<>();
        applied.forEach((line, spans) -> {
            if (line < first || line > last) {
                kept.put(line < first ? line : line + newLast - last, spans);
            }
        });
        applied = kept;
        stale = true;
    }

    /** Colours these lines, and returns whether any has changed. */
    boolean show(int first, int last) {
        boolean changed = false;
        Map<Integer, List<StyledSpan>> before = applied;
        boolean asks = stale;
        applied = new HashMap<>();
        stale = false;
        for (int line = first; line <= last; line++) {
            List<StyledSpan> old = before.get(line);
            List<StyledSpan> spans = asks || old == null ? List.copyOf(model.spans(line)) : old;
            if (!spans.equals(old)) {
                apply(line, spans);
                changed = true;
            }
            applied.put(line, spans);
        }
        return changed;
    }

    private static void underline(GtkTextTag tag, Rgba color) {
        try (Arena arena = Arena.ofConfined()) {
            GValue value = new GValue(arena, GdkRGBA.type());
            value.setBoxed(Backdrop.color(arena, color));
            tag.setProperty("underline-rgba", value);
            value.unset();
        }
        // GTK draws the underline for errors as dots that can hardly be seen.
        tag.setProperty("underline", PangoUnderline.DOUBLE);
    }

    private void apply(int line, List<StyledSpan> spans) {
        buffer.toLine(from, line);
        buffer.toLine(to, line + 1);
        int lineStart = from.getOffset();
        // Removing all tags at once would search on to the end of the text.
        tags.values().forEach(tag -> buffer.handle.removeTag(tag, from, to));
        if (noHyphens != null) {
            buffer.handle.applyTag(noHyphens, from, to);
        }
        String text = model.line(line);
        for (StyledSpan span : spans) {
            moveTo(from, lineStart, text, span.start());
            moveTo(to, lineStart, text, span.end());
            buffer.handle.applyTag(Objects.requireNonNull(tags.get(span.style())), from, to);
        }
    }

    private void moveTo(GtkTextIter iter, int lineStart, String text, int column) {
        int characters = text.codePointCount(0, Math.clamp(column, 0, text.length()));
        buffer.handle.getIterAtOffset(iter, lineStart + characters);
    }
}
