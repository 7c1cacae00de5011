package dev.livery.theme.internal.model;

import dev.livery.theme.Rgba;

/** Strengthens a theme's text and lines for a user who asks for high contrast. */
final class HighContrast {
    /** WCAG's level AAA for text. */
    private static final double TEXT_CONTRAST = 7;

    private static final double LINE_CONTRAST = 4.5;

    /** The frames that a flat look leaves clear. */
    private static final int[] FRAMES = {
        Slots.BUTTON_BORDER_COLOR,
        Slots.BUTTON_HOVER_BORDER_COLOR,
        Slots.COMBO_BOX_BORDER_COLOR,
        Slots.SEGMENTED_CONTROL_BORDER_COLOR
    };

    private HighContrast() {}

    static void raise(Object[] values) {
        Rgba window = Display.seen(values, Slots.DEFAULTS_BACKGROUND_COLOR);
        for (int frame : FRAMES) {
            if (((Rgba) values[frame]).alpha() == 0) {
                values[frame] = values[Slots.DEFAULTS_BORDER_COLOR];
            }
        }
        for (int slot = 0; slot < Slots.COUNT; slot++) {
            if (Model.backgrounds(slot).length > 0) {
                values[slot] = Display.legible(values, slot, TEXT_CONTRAST);
            } else if (isLine(slot) && values[slot] instanceof Rgba color && color.alpha() > 0) {
                values[slot] = ColorFunctions.readable(color, window, LINE_CONTRAST);
            }
        }
        atLeast(values, Slots.DEFAULTS_FOCUS_RING_WIDTH_PX, 2);
        atLeast(values, Slots.BUTTON_BORDER_LINE_WIDTH_PX, 1);
        atLeast(values, Slots.INPUT_BORDER_LINE_WIDTH_PX, 1);
        atLeast(values, Slots.CHECKBOX_BORDER_LINE_WIDTH_PX, 1);
        atLeast(values, Slots.COMBO_BOX_BORDER_LINE_WIDTH_PX, 1);
    }

    private static boolean isLine(int slot) {
        return switch (slot) {
            case Slots.DEFAULTS_FOCUS_RING_COLOR,
                    Slots.MENU_SEPARATOR_COLOR,
                    Slots.SEPARATOR_LINE_COLOR,
                    Slots.SPLITTER_DIVIDER_COLOR,
                    Slots.SCROLLBAR_THUMB_COLOR,
                    Slots.SCROLLBAR_THUMB_HOVER_COLOR,
                    Slots.SWITCH_UNCHECKED_BACKGROUND -> true;
            default ->
                Model.path(slot).endsWith("border.color") || Model.path(slot).endsWith("_border_color");
        };
    }

    private static void atLeast(Object[] values, int slot, double least) {
        values[slot] = Math.max((Double) values[slot], least);
    }
}
