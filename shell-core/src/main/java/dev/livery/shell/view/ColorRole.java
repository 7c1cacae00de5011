package dev.livery.shell.view;

/** A colour of the theme, for a {@link Drawing}. Later releases may add roles. */
public enum ColorRole {
    TEXT,
    MUTED_TEXT,
    /** For axes and grid lines. */
    LINE,
    BACKGROUND,
    ACCENT,
    SUCCESS,
    WARNING,
    DANGER,
    SERIES_1,
    SERIES_2,
    SERIES_3,
    SERIES_4,
    SERIES_5,
    SERIES_6,
    SERIES_7,
    SERIES_8;

    /** Returns the colour of a chart's series, counted from 0. The first is the accent, and they repeat after eight. */
    @SuppressWarnings("EnumOrdinal")
    public static ColorRole series(int index) {
        return values()[SERIES_1.ordinal() + Math.floorMod(index, 8)];
    }
}
