package dev.livery.shell.gtk.text;

import dev.livery.shell.gtk.base.Widgets;
import dev.livery.shell.internal.frontend.TextColors;
import dev.livery.shell.internal.frontend.TextModel;
import dev.livery.shell.internal.frontend.TextModel.Span;
import dev.livery.shell.internal.frontend.TextStyle;
import dev.livery.theme.gtk.internal.calls.Natives;
import java.lang.foreign.MemorySegment;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Colours the visible lines. GTK lays a line out again when its tags change, so only those that differ are touched. */
final class Highlighter {
    private static final int BOLD = 700;
    private static final int ITALIC = 2;

    private final Buffer buffer;
    private final TextModel model;
    private final Map<TextStyle, MemorySegment> tags = new EnumMap<>(TextStyle.class);
    private final MemorySegment from = Buffer.newIter();
    private final MemorySegment to = Buffer.newIter();
    private Map<Integer, List<Span>> applied = new HashMap<>();
    private boolean stale;

    Highlighter(Buffer buffer, TextModel model) {
        this.buffer = buffer;
        this.model = model;
        MemorySegment table = Natives.pointer("gtk_text_buffer_get_tag_table", buffer.handle);
        for (TextStyle style : TextStyle.values()) {
            MemorySegment tag = Natives.pointer("gtk_text_tag_new", MemorySegment.NULL);
            Natives.call("gtk_text_tag_table_add", table, tag);
            Natives.call("g_object_unref", tag);
            tags.put(style, tag);
        }
    }

    void setColors(TextColors colors) {
        tags.forEach((style, tag) -> {
            Widgets.set(
                    tag,
                    style == TextStyle.MATCH ? "background" : "foreground",
                    colors.color(style).toString());
            if (colors.isBold(style)) {
                Widgets.set(tag, "weight", BOLD);
            }
            if (colors.isItalic(style)) {
                Widgets.set(tag, "style", ITALIC);
            }
        });
    }

    /** Has the model asked again about lines that have not changed. */
    void doubt() {
        stale = true;
    }

    void linesReplaced(int first, int last, int newLast) {
        Map<Integer, List<Span>> kept = new HashMap<>();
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
        Map<Integer, List<Span>> before = applied;
        boolean asks = stale;
        applied = new HashMap<>();
        stale = false;
        for (int line = first; line <= last; line++) {
            List<Span> old = before.get(line);
            List<Span> spans = asks || old == null ? List.copyOf(model.spans(line)) : old;
            if (!spans.equals(old)) {
                apply(line, spans);
                changed = true;
            }
            applied.put(line, spans);
        }
        return changed;
    }

    private void apply(int line, List<Span> spans) {
        buffer.toLine(from, line);
        buffer.toLine(to, line + 1);
        int lineStart = Natives.integer("gtk_text_iter_get_offset", from);
        // Removing all tags at once would search on to the end of the text.
        tags.values().forEach(tag -> Natives.call("gtk_text_buffer_remove_tag", buffer.handle, tag, from, to));
        String text = model.line(line);
        for (Span span : spans) {
            moveTo(from, lineStart, text, span.start());
            moveTo(to, lineStart, text, span.end());
            Natives.call(
                    "gtk_text_buffer_apply_tag",
                    buffer.handle,
                    Objects.requireNonNull(tags.get(span.style())),
                    from,
                    to);
        }
    }

    private void moveTo(MemorySegment iter, int lineStart, String text, int column) {
        int characters = text.codePointCount(0, Math.clamp(column, 0, text.length()));
        Natives.call("gtk_text_buffer_get_iter_at_offset", buffer.handle, iter, lineStart + characters);
    }
}
