package dev.livery.shell.gtk.element;

import dev.livery.gtk.GtkProgressBar;
import dev.livery.gtk.GtkTextBuffer;
import dev.livery.gtk.GtkTextIter;
import dev.livery.gtk.GtkTextView;
import dev.livery.gtk.glib.Signals;
import dev.livery.shell.gtk.base.Make;
import dev.livery.shell.gtk.base.Widgets;
import dev.livery.shell.view.Element;
import org.gnome.gtk.Image;
import org.gnome.gtk.Label;
import org.gnome.gtk.Orientation;
import org.gnome.gtk.ProgressBar;
import org.gnome.gtk.ScrolledWindow;
import org.gnome.gtk.Separator;
import org.gnome.gtk.TextView;
import org.gnome.gtk.Widget;
import org.gnome.pango.EllipsizeMode;
import org.jspecify.annotations.Nullable;

/** The parts that only show something. */
final class DisplayParts {
    private DisplayParts() {}

    static final class LabelPart extends BasePart<Element.Label, Label> {
        LabelPart(RenderContext context) {
            super(context, Element.Label.class, Widgets.label());
            widget.setWrapMode(org.gnome.pango.WrapMode.WORD_CHAR);
        }

        @Override
        void show(Element.@Nullable Label before, Element.Label label) {
            widget.setLabel(Widgets.whole(label.text()));
            widget.setWrap(label.wrap());
            widget.setEllipsize(label.wrap() ? EllipsizeMode.NONE : EllipsizeMode.END);
            appearance.set(widget, context.style().text(label.appearance()));
        }

        @Override
        public void place(boolean inRow, boolean grows) {
            super.place(inRow, grows);
            widget.setYalign(inRow ? 0.5f : 0);
        }
    }

    static final class IconPart extends BasePart<Element.Icon, Image> {

        IconPart(RenderContext context) {
            super(context, Element.Icon.class, Make.image());
        }

        @Override
        void show(Element.@Nullable Icon before, Element.Icon icon) {
            context.icons().show(widget, icon.icon());
            Widgets.name(widget, icon.icon().replace('-', ' '));
        }
    }

    static final class SeparatorPart extends BasePart<Element.Separator, Separator> {
        SeparatorPart(RenderContext context) {
            super(context, Element.Separator.class, Make.separator(Orientation.HORIZONTAL));
        }

        @Override
        void show(Element.@Nullable Separator before, Element.Separator separator) {}

        @Override
        public void place(boolean inRow, boolean grows) {
            widget.setOrientation(inRow ? Orientation.VERTICAL : Orientation.HORIZONTAL);
        }
    }

    static final class ProgressPart extends BasePart<Element.Progress, ProgressBar> {
        private static final int PULSE_MILLIS = 120;

        private final Signals pulse = new Signals();

        ProgressPart(RenderContext context) {
            super(
                    context,
                    Element.Progress.class,
                    Make.widget(GtkProgressBar.create().proxy()));
            signals.on(widget, "map", _ -> animate());
            signals.on(widget, "unmap", _ -> pulse.close());
        }

        @Override
        void show(Element.@Nullable Progress before, Element.Progress progress) {
            Widgets.name(widget, progress.name());
            if (progress.fraction() >= 0) {
                widget.setFraction(Math.min(1, progress.fraction()));
            }
            if (before == null || (before.fraction() < 0) != (progress.fraction() < 0)) {
                animate();
            }
        }

        @Override
        public void dispose() {
            super.dispose();
            pulse.close();
        }

        private void animate() {
            pulse.close();
            if (shown().fraction() < 0 && widget.getMapped()) {
                widget.pulse();
                pulse.every(PULSE_MILLIS, widget::pulse);
            }
        }
    }

    static final class TextPart extends BasePart<Element.Text, ScrolledWindow> {
        private static final int MIN_HEIGHT = 48;
        private static final int MARGIN = 8;

        private final TextView view = Make.widget(GtkTextView.create().proxy());

        TextPart(RenderContext context) {
            super(context, Element.Text.class, Make.scroller());
            view.setEditable(false);
            view.setAcceptsTab(false);
            view.setLeftMargin(MARGIN);
            view.setRightMargin(MARGIN);
            view.setTopMargin(MARGIN);
            view.setBottomMargin(MARGIN);
            view.addCssClass("lv-textview");
            widget.setMinContentHeight(MIN_HEIGHT);
            widget.setChild(view);
            buffer().setEnableUndo(false);
        }

        @Override
        void show(Element.@Nullable Text before, Element.Text text) {
            Widgets.name(view, text.name());
            appearance.set(view, context.style().text(text.appearance()));
            String old = before == null ? "" : before.text();
            if (!old.equals(text.text())) {
                write(old, text.text());
            }
        }

        @Override
        Widget keyboardTarget() {
            return view;
        }

        @Override
        boolean fillsRow() {
            return true;
        }

        @Override
        public void dispose() {
            super.dispose();
            // The garbage collector, which decides when the widget goes, cannot see how much text it holds.
            write(shown().text(), "");
        }

        /** Appends where it can, which keeps the selection and the scroll position of a growing log. */
        private void write(String old, String text) {
            GtkTextIter place = new GtkTextIter();
            if (!old.isEmpty() && text.startsWith(old)) {
                buffer().getEndIter(place);
                buffer().insert(place, Widgets.whole(text.substring(old.length())));
            } else {
                buffer().setText(Widgets.whole(text));
                buffer().getStartIter(place);
                buffer().placeCursor(place);
            }
        }

        private GtkTextBuffer buffer() {
            return GtkTextView.of(view).getBuffer();
        }
    }
}
