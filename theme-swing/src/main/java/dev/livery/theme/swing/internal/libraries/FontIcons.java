package dev.livery.theme.swing.internal.libraries;

import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.util.function.Supplier;
import javax.swing.Icon;
import javax.swing.UIManager;
import javax.swing.plaf.IconUIResource;
import org.jspecify.annotations.Nullable;

/** Ikonli's icons, which are black unless the program gives them a colour. */
public final class FontIcons {
    private FontIcons() {}

    public static boolean is(@Nullable Icon icon) {
        return Foreign.is(icon, "org.kordamp.ikonli.swing.FontIcon");
    }

    /** Runs {@code paint} with the icon in a colour. It is lent, since a menu and a button may share one icon. */
    @SuppressWarnings("ReferenceEquality") // Any other black is the program's choice.
    public static void paint(@Nullable Icon icon, Supplier<Color> color, Runnable paint) {
        if (icon != null && is(icon) && Foreign.call(icon, "getIconColor") == Color.BLACK) {
            paintIn(icon, color.get(), paint);
        } else {
            paint.run();
        }
    }

    /** Swing has no disabled form of such an icon, so a disabled label or menu item would show none. */
    public static Icon disabled(Icon icon) {
        return new IconUIResource(icon) {
            @Override
            public void paintIcon(Component c, Graphics g, int x, int y) {
                Color color = UIManager.getColor("Label.disabledForeground");
                paintIn(icon, color != null ? color : Color.GRAY, () -> icon.paintIcon(c, g, x, y));
            }
        };
    }

    private static void paintIn(Icon icon, Color color, Runnable paint) {
        Object before = Foreign.call(icon, "getIconColor");
        Foreign.call(icon, "setIconColor", color);
        try {
            paint.run();
        } finally {
            Foreign.call(icon, "setIconColor", before);
        }
    }
}
