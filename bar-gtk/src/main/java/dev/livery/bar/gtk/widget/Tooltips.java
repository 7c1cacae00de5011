package dev.livery.bar.gtk.widget;

import dev.livery.bar.gtk.base.Owner;
import dev.livery.bar.internal.config.Fields;
import dev.livery.bar.internal.format.Markup;
import dev.livery.gtk.GtkLabel;
import dev.livery.gtk.GtkTooltip;
import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.pango.Pango;
import dev.livery.gtk.pango.PangoWrapMode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives a widget its tooltip, as text or as markup. */
final class Tooltips {
    /** A year's calendar, with a colour on each day, is mostly tags. */
    private static final int MAX_MARKUP_LENGTH = 100_000;

    private static final int MAX_CHARS = 150;

    private final GtkWidget widget;
    private final Owner owner;
    private final boolean isMarkup;
    /** GTK's own label wraps at 50 characters, which would break up a calendar or a table. */
    private @Nullable GtkLabel wide;

    private boolean hasLines;

    Tooltips(GtkWidget widget, Fields spec, Owner owner) {
        this.widget = widget;
        this.owner = owner;
        isMarkup = spec.flag("tooltip_markup", spec.flag("markup", false));
    }

    /** Markup that is not valid is shown as typed. */
    void show(String text) {
        String markup = isMarkup && !text.isBlank() ? Markup.plain(text, MAX_MARKUP_LENGTH) : "";
        boolean valid = !markup.isEmpty() && Pango.parseMarkup(markup);
        hasLines = valid && markup.contains("\n");
        if (hasLines) {
            wideLabel().setMarkup(markup);
        }
        if (valid) {
            widget.setTooltipMarkup(markup);
        } else {
            widget.setTooltipText(text.isBlank() ? null : Markup.plain(text));
        }
    }

    /** Returns what shows, without its markup. */
    String text() {
        return Objects.requireNonNullElse(widget.getStringProperty("tooltip-text"), "");
    }

    private GtkLabel wideLabel() {
        if (wide == null) {
            GtkLabel label = owner.label();
            label.setWrap(true);
            label.setWrapMode(PangoWrapMode.WORD_CHAR);
            label.setMaxWidthChars(MAX_CHARS);
            owner.signals.on(widget, "query-tooltip", query -> {
                if (hasLines) {
                    query.pointer(3, GtkTooltip::new).setCustom(label);
                    query.answer(true);
                }
            });
            wide = label;
        }
        return wide;
    }
}
