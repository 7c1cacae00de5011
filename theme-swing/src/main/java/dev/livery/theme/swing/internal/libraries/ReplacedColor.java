package dev.livery.theme.swing.internal.libraries;

import dev.livery.theme.Rgba;
import java.awt.Color;

/** A colour that Livery put in the place of another. Its class tells it from the program's own. */
final class ReplacedColor extends Color {
    private final Color original;

    ReplacedColor(Rgba color, Color replaced) {
        super(color.argb(), true);
        original = original(replaced);
    }

    /** Returns the colour as it was before Livery changed it. */
    static Color original(Color color) {
        return color instanceof ReplacedColor replaced ? replaced.original : color;
    }

    static Rgba rgba(Color color) {
        return new Rgba(color.getRed(), color.getGreen(), color.getBlue(), color.getAlpha());
    }
}
