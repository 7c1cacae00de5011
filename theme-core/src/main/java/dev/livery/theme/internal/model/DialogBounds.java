package dev.livery.theme.internal.model;

import org.jspecify.annotations.Nullable;

/** The slots of a dialog's least and greatest size, of which the first may not exceed the second. */
public enum DialogBounds {
    WIDTH(Slots.DIALOG_MIN_WIDTH_PX, Slots.DIALOG_MAX_WIDTH_PX),
    HEIGHT(Slots.DIALOG_MIN_HEIGHT_PX, Slots.DIALOG_MAX_HEIGHT_PX);

    public final int least;
    public final int greatest;

    DialogBounds(int least, int greatest) {
        this.least = least;
        this.greatest = greatest;
    }

    public static boolean cross(@Nullable Object least, @Nullable Object greatest) {
        return least instanceof Double low && greatest instanceof Double high && low > high;
    }
}
