package dev.livery.shell.gtk.element;

import dev.livery.gtk.GtkOrientation;
import dev.livery.gtk.GtkScale;
import dev.livery.shell.gtk.base.Make;
import dev.livery.shell.gtk.base.Widgets;
import dev.livery.shell.internal.element.SliderValues;
import dev.livery.shell.internal.frontend.Decoration;
import dev.livery.shell.view.SliderElement;
import org.gnome.gtk.Scale;
import org.gnome.gtk.Widget;
import org.jspecify.annotations.Nullable;

/** A scale whose values are whole steps. */
final class SliderPart extends BasePart<SliderElement, Scale> {
    private static final int WIDTH = 140;

    private double latest;
    private boolean fixed;

    SliderPart(RenderContext context) {
        super(
                context,
                SliderElement.class,
                Make.widget(GtkScale.createWithRange(GtkOrientation.HORIZONTAL, 0, 1, 1)
                        .proxy()));
        widget.setRoundDigits(-1);
        widget.addCssClass("lv-slider");
        signals.on(widget, "value-changed", _ -> change(this::moved));
    }

    @Override
    void show(@Nullable SliderElement before, SliderElement slider) {
        latest = slider.value();
        Widgets.name(widget, slider.name());
        widget.setRange(slider.min(), slider.max());
        widget.setIncrements(slider.step(), slider.step() * SliderValues.PAGE);
        widget.setValue(SliderValues.shown(slider));
    }

    @Override
    public void place(boolean inRow, boolean grows) {
        super.place(inRow, grows);
        fixed = inRow && !grows;
        askForWidth();
    }

    @Override
    public void decorate(Decoration next) {
        super.decorate(next);
        askForWidth();
    }

    @Override
    Widget keyboardTarget() {
        return widget;
    }

    /** A scale by itself asks for no more room than its thumb takes. */
    private void askForWidth() {
        widget.setSizeRequest(fixed && decoration().width() == 0 ? context.zoomed(WIDTH) : -1, -1);
    }

    private void moved(SliderElement slider) {
        double value = SliderValues.nearest(slider, widget.getValue());
        if (value != latest) {
            latest = value;
            slider.onChange().accept(value);
        }
    }
}
