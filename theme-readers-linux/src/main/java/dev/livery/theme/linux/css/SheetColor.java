package dev.livery.theme.linux.css;

import dev.livery.theme.Rgba;

/**
 * A colour that the sheets give.
 *
 * @param priority that of the strongest sheet that had a part in it, as in {@link Styles}
 * @param origin the file, line and name in that sheet
 */
public record SheetColor(Rgba value, int priority, String origin) {
    public boolean isUsers() {
        return priority > Styles.THEME;
    }

    public SheetColor with(Rgba other) {
        return new SheetColor(other, priority, origin);
    }
}
