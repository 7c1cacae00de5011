package dev.livery.shell.gtk.element;

import dev.livery.gtk.GtkSpinButton;
import dev.livery.shell.gtk.base.Make;
import dev.livery.shell.gtk.base.StyleClasses;
import dev.livery.shell.gtk.base.Widgets;
import dev.livery.shell.internal.element.NumberEditor;
import dev.livery.shell.internal.element.SliderValues;
import dev.livery.shell.internal.frontend.Caption;
import dev.livery.shell.view.NumberElement;
import java.util.Locale;
import org.gnome.gtk.Box;
import org.gnome.gtk.EventControllerFocus;
import org.gnome.gtk.Label;
import org.gnome.gtk.SpinButton;
import org.gnome.gtk.SpinButtonUpdatePolicy;
import org.gnome.gtk.Widget;
import org.gnome.pango.EllipsizeMode;
import org.jspecify.annotations.Nullable;

/** A spin button that reads and writes no text by itself, above the message for text that is wrong. */
final class NumberPart extends BasePart<NumberElement, Box> {
    private static final int GTK_INPUT_ERROR = -1;
    private static final double MAX_MAGNITUDE = 1e15;
    private static final int CHARACTERS = 7;

    private final SpinButton spinner = Make.widget(GtkSpinButton.create().proxy());
    private final Label message = Widgets.label();
    private final StyleClasses messageLook = new StyleClasses();
    private final NumberEditor editor =
            new NumberEditor(new EditableText(spinner), Locale.getDefault(Locale.Category.FORMAT));
    /** GTK's own value, which screen readers speak and from which a step is told. */
    private double mirrored;

    NumberPart(RenderContext context) {
        super(context, NumberElement.class, Widgets.column("lv-number"));
        spinner.setNumeric(false);
        spinner.setUpdatePolicy(SpinButtonUpdatePolicy.IF_VALID);
        spinner.setWidthChars(2);
        spinner.setMaxWidthChars(CHARACTERS);
        message.setEllipsize(EllipsizeMode.NONE);
        message.setWrap(true);
        widget.append(spinner);
        widget.append(message);
        signals.on(spinner, "input", input -> input.answer(() -> GTK_INPUT_ERROR));
        signals.on(spinner, "output", output -> output.answer(true));
        signals.on(spinner, "changed", _ -> change(_ -> editor.typed()));
        signals.on(spinner, "value-changed", _ -> stepped());
        signals.on(spinner, "activate", _ -> change(_ -> editor.commit()));
        signals.on(Widgets.capturing(spinner, new EventControllerFocus()), "leave", _ -> change(_ -> editor.commit()));
    }

    @Override
    void show(@Nullable NumberElement before, NumberElement number) {
        editor.show(number);
        spinner.setRange(limit(number.min()), limit(number.max()));
        spinner.setIncrements(number.step(), number.step() * SliderValues.PAGE);
        spinner.setValue(Double.isNaN(number.value()) ? 0 : limit(number.value()));
        mirrored = spinner.getValue();
        Widgets.name(spinner, number.name());
        appearance.set(spinner, context.style().input("field"));
        messageLook.set(message, context.style().text("error"));
        message.setLabel(editor.problem());
        message.setVisible(!editor.problem().isEmpty());
        describe(!editor.problem().isEmpty());
    }

    @Override
    public void caption(@Nullable Widget label, Caption caption) {
        super.caption(label, caption);
        describe(!editor.problem().isEmpty());
    }

    @Override
    public boolean isUnreadable() {
        return editor.isUnreadable();
    }

    @Override
    String ownDescription() {
        return editor.problem();
    }

    @Override
    Widget keyboardTarget() {
        return spinner;
    }

    private static double limit(double value) {
        return Math.clamp(value, -MAX_MAGNITUDE, MAX_MAGNITUDE);
    }

    private void stepped() {
        double way = spinner.getValue() - mirrored;
        mirrored = spinner.getValue();
        if (way != 0) {
            // The last step before an end of the range may be short.
            change(number -> editor.step((int) Math.copySign(
                    Math.max(1, Math.ceil(Math.abs(way) / number.step() - 0.01)), way)));
        }
    }
}
