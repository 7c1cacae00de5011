package dev.livery.theme.swing.internal.libraries;

import dev.livery.theme.Rgba;
import dev.livery.theme.internal.connector.CodeColors;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/** The token styles of one RSyntaxTextArea, sorted into the program's and those that Livery may colour. */
final class SyntaxTokens {
    private final Object[] styles;
    private final boolean untouched;

    /** An editor without a scheme has no tokens. */
    SyntaxTokens(JComponent editor, boolean mayAdopt) {
        boolean hasScheme = Foreign.is(editor, SyntaxEditors.SYNTAX_TEXT_AREA);
        styles = hasScheme ? stylesOf(editor, "getSyntaxScheme") : new Object[0];
        untouched = hasScheme && mayAdopt && haveColorsOf(stylesOf(editor, "getDefaultSyntaxScheme"));
    }

    boolean anyIsLiverys() {
        for (Object style : styles) {
            if (foreground(style) instanceof ReplacedColor) {
                return true;
            }
        }
        return false;
    }

    /** Returns the colours that the program chose for text on the editor's background. */
    List<Color> programsColors() {
        List<Color> colors = new ArrayList<>();
        for (Object style : styles) {
            Color color = foreground(style);
            if (color != null && !isLiverys(color) && !hasBackground(style)) {
                colors.add(color);
            }
        }
        return colors;
    }

    /** Without colours, it puts the library's back. */
    void color(@Nullable CodeColors colors) {
        for (int type = 0; type < styles.length; type++) {
            Color color = foreground(styles[type]);
            if (color != null && isLiverys(color)) {
                Foreign.setField(
                        styles[type],
                        "foreground",
                        colors == null || hasBackground(styles[type])
                                ? ReplacedColor.original(color)
                                : new ReplacedColor(of(type, colors), color));
            }
        }
    }

    /** The numbers are the constants of {@code TokenTypes}. */
    private static Rgba of(int type, CodeColors colors) {
        return switch (type) {
            case 1, 2, 3, 5, 21, 29 -> colors.comment(); // comments and white space
            case 4, 6, 7, 26 -> colors.keyword(); // also in comments, and names of tags
            case 8, 16, 27, 30 -> colors.type(); // functions, types, attributes and DTDs
            case 9, 10, 11, 12, 34 -> colors.number(); // also truth values and entities
            case 13, 14, 15, 18, 28, 33 -> colors.string(); // also patterns, attribute values and CDATA
            case 17, 19, 24, 31, 32 -> colors.name(); // variables, annotations and directives
            case 35, 36, 37, 38 -> colors.removed(); // errors
            default -> colors.text();
        };
    }

    private boolean isLiverys(Color color) {
        return untouched || color instanceof ReplacedColor;
    }

    private boolean haveColorsOf(Object[] defaults) {
        for (int type = 0; type < styles.length && type < defaults.length; type++) {
            Color color = foreground(styles[type]);
            boolean same = color instanceof ReplacedColor || Objects.equals(color, foreground(defaults[type]));
            if (!same || hasBackground(styles[type])) {
                return false;
            }
        }
        return true;
    }

    private static Object[] stylesOf(JComponent editor, String getter) {
        Object scheme = Foreign.call(editor, getter);
        return scheme == null ? new Object[0] : Foreign.all(scheme, "getStyles");
    }

    private static @Nullable Color foreground(@Nullable Object style) {
        return style != null && Foreign.field(style, "foreground") instanceof Color color ? color : null;
    }

    private static boolean hasBackground(@Nullable Object style) {
        return style != null && Foreign.field(style, "background") != null;
    }
}
