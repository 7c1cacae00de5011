package dev.livery.theme.internal.model;

import dev.livery.theme.Accessibility;
import dev.livery.theme.Origin;
import dev.livery.theme.Rgba;
import java.util.Objects;

/** Turns a resolved theme into what every connector draws: no gaps, and the user's preferences applied. */
public final class Display {
    private static final int[] PANES = {
        Slots.WINDOW_BACKGROUND_COLOR, Slots.WINDOW_TITLE_BAR_BACKGROUND, Slots.MENU_BACKGROUND_COLOR,
        Slots.TOOLTIP_BACKGROUND_COLOR, Slots.POPOVER_BACKGROUND_COLOR, Slots.DIALOG_BACKGROUND_COLOR,
        Slots.SIDEBAR_BACKGROUND_COLOR
    };

    private Display() {}

    public static Resolution of(Resolution resolved) {
        Accessibility wishes = resolved.host().accessibility();
        Object[] values = resolved.values().clone();
        Layer stated = resolved.stated().copy();
        for (int slot : RuleTable.ORDER) {
            if (values[slot] == null && Model.hasFormula(slot)) {
                values[slot] = RuleTable.derive(slot, values);
                stated.values[slot] = Model.DERIVE;
            }
        }
        Object[] plain = values.clone();
        for (int slot = 0; slot < Slots.COUNT; slot++) {
            if (Model.kind(slot) == Kind.SIZE) {
                values[slot] = (Double) values[slot] * wishes.textScale();
            }
        }
        if (wishes.reduceTransparency()) {
            for (int pane : PANES) {
                values[pane] = seen(values, pane);
            }
        }
        if (wishes.highContrast()) {
            HighContrast.raise(values);
        }
        Provenance origin = new Provenance(Origin.Type.DESKTOP, "for accessibility");
        for (int slot = 0; slot < Slots.COUNT; slot++) {
            if (!Objects.equals(values[slot], plain[slot])) {
                stated.set(slot, values[slot], origin);
            }
        }
        return new Resolution(resolved.data(), resolved.mode(), resolved.host(), stated, values, true);
    }

    /** Returns a background as it looks over the window's. */
    public static Rgba seen(Object[] values, int background) {
        return ((Rgba) values[background]).over(((Rgba) values[Slots.DEFAULTS_BACKGROUND_COLOR]).withAlpha(1));
    }

    /** Returns a text colour that reaches {@code ratio} on each of its backgrounds, as far as one can. */
    static Rgba legible(Object[] values, int text, double ratio) {
        Rgba color = (Rgba) values[text];
        for (int background : Model.backgrounds(text)) {
            color = ColorFunctions.readable(color, seen(values, background), ratio);
        }
        return color;
    }
}
