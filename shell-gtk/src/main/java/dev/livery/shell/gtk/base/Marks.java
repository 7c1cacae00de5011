package dev.livery.shell.gtk.base;

import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.base.IntRef;
import dev.livery.gtk.pango.Pango;
import dev.livery.gtk.pango.PangoLayout;
import dev.livery.shell.internal.table.MarkedText;
import dev.livery.shell.view.Span;
import java.lang.foreign.Arena;

/** Draws the marks of a text. */
public final class Marks {
    /** Translucent, so that text of any colour can be read on it. The class lv-mark is its twin in JavaFX. */
    private static final String MARK = "<span background='#f5c211' bgalpha='42%'>";

    private static final IntRef WIDTH = new IntRef(Arena.global());

    private Marks() {}

    /** Returns Pango's markup for a text, shortened so that its first mark shows in a widget with this much room. */
    public static String markup(MarkedText whole, GtkWidget widget, int room) {
        MarkedText shown = room <= 0 ? whole : whole.keptInView(part -> width(widget, part) <= room);
        StringBuilder markup = new StringBuilder();
        int at = 0;
        for (Span mark : shown.marks()) {
            markup.append(escape(shown.text().substring(at, mark.start())))
                    .append(MARK)
                    .append(escape(shown.text().substring(mark.start(), mark.end())))
                    .append("</span>");
            at = mark.end();
        }
        return markup.append(escape(shown.text().substring(at))).toString();
    }

    private static int width(GtkWidget widget, String text) {
        PangoLayout layout = widget.createPangoLayout(text);
        layout.getSize(WIDTH, null);
        layout.unref();
        return WIDTH.get() / Pango.SCALE;
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
