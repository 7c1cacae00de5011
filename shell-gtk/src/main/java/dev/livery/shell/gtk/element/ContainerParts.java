package dev.livery.shell.gtk.element;

import dev.livery.shell.gtk.base.Children;
import dev.livery.shell.gtk.base.Make;
import dev.livery.shell.gtk.base.Widgets;
import dev.livery.shell.view.Element;
import java.util.List;
import org.gnome.gtk.Align;
import org.gnome.gtk.Box;
import org.gnome.gtk.Label;
import org.gnome.gtk.Orientation;
import org.gnome.gtk.ScrolledWindow;
import org.gnome.gtk.Widget;
import org.jspecify.annotations.Nullable;

/** The parts that hold other widgets. */
final class ContainerParts {
    private ContainerParts() {}

    /** Two boxes, as GTK has margins but takes padding only from a style sheet. */
    static final class BoxPart extends BasePart<Element.Box, Box> {
        private final Box inner;
        private final Children children;

        BoxPart(RenderContext context, boolean horizontal) {
            super(context, Element.Box.class, Widgets.column());
            inner = Make.box(horizontal ? Orientation.HORIZONTAL : Orientation.VERTICAL, 0);
            children = new Children(inner);
            widget.setHomogeneous(true);
            widget.append(inner);
        }

        @Override
        void show(Element.@Nullable Box before, Element.Box box) {
            int padding = Math.clamp(context.zoomed(box.padding()), 0, Short.MAX_VALUE);
            inner.setSpacing(Math.max(0, context.zoomed(box.gap())));
            inner.setMarginTop(padding);
            inner.setMarginBottom(padding);
            inner.setMarginStart(padding);
            inner.setMarginEnd(padding);
            appearance.set(
                    widget, box.surface().isEmpty() ? "" : context.style().surface(box.surface()));
        }

        @Override
        public void place(boolean inRow, boolean grows) {
            super.place(inRow, grows);
            if (grows) {
                widget.setValign(Align.FILL);
            }
        }

        @Override
        public void setChildren(List<Widget> widgets) {
            children.set(widgets);
        }
    }

    static final class ScrollPart extends BasePart<Element.Scroll, ScrolledWindow> {
        private final Box content = Widgets.column();
        private final Children children = new Children(content);

        ScrollPart(RenderContext context) {
            super(context, Element.Scroll.class, Make.scroller());
            content.setHomogeneous(true);
            widget.setPropagateNaturalHeight(true);
            widget.setPropagateNaturalWidth(true);
            widget.setChild(content);
        }

        @Override
        void show(Element.@Nullable Scroll before, Element.Scroll scroll) {}

        @Override
        boolean fillsRow() {
            return true;
        }

        @Override
        public void setChildren(List<Widget> widgets) {
            children.set(widgets);
        }
    }

    static final class NativePart extends BasePart<Element.Native, Box> {
        private final Children children = new Children(widget);

        NativePart(RenderContext context) {
            super(context, Element.Native.class, Widgets.column());
            widget.setHomogeneous(true);
        }

        @Override
        void show(Element.@Nullable Native before, Element.Native element) {
            if (before == null) {
                children.set(List.of(make(element)));
            }
        }

        @Override
        @Nullable
        Widget keyboardTarget() {
            return children.present().stream().findFirst().orElse(null);
        }

        @Override
        boolean fillsRow() {
            return true;
        }

        @Override
        public void dispose() {
            super.dispose();
            children.set(List.of());
        }

        private static Widget make(Element.Native element) {
            if (!element.toolkit().equals("gtk")) {
                return notice("This part needs the " + element.toolkit() + " front-end");
            }
            try {
                return element.widget().get() instanceof Widget made ? made : notice("This part is not a GTK widget");
            } catch (RuntimeException | LinkageError e) {
                return notice("This part could not be made: " + e);
            }
        }

        private static Widget notice(String text) {
            Label label = Widgets.label("lv-text-meta");
            label.setLabel(text);
            label.setXalign(0.5f);
            return label;
        }
    }
}
