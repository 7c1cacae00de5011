package dev.livery.theme.swing;

import dev.livery.theme.ThemeKey;
import java.awt.Color;
import javax.swing.Icon;

/**
 * An icon from the theme applied to Swing. It follows the theme's icon set, takes the colour of its component's text
 * if it is symbolic, and is drawn for the pixels of the screen. One icon may serve many components.
 */
public interface ThemedIcon extends Icon {
    /**
     * Returns this icon with a fixed side, in logical pixels.
     *
     * @throws IllegalArgumentException unless it is between 1 and 1024
     */
    ThemedIcon withSize(int pixels);

    /** Returns this icon with a side that follows the theme, such as {@code ThemeKeys.TOOLBAR_ICON_SIZE_PX}. */
    ThemedIcon withSize(ThemeKey<Double> key);

    /** Returns this icon with a fixed colour in place of the text's. */
    ThemedIcon withColor(Color color);
}
