package dev.livery.theme.swing.internal;

import com.formdev.flatlaf.FlatSystemProperties;
import com.formdev.flatlaf.util.FontUtils;
import com.formdev.flatlaf.util.UIScale;
import dev.livery.theme.ResolvedTheme;
import java.awt.Font;
import java.awt.font.TextAttribute;
import java.util.Map;
import java.util.function.UnaryOperator;
import javax.swing.UIDefaults;
import javax.swing.UIManager;
import javax.swing.plaf.FontUIResource;

/** What FlatLaf's notation for fonts cannot say. */
final class Fonts {
    private Fonts() {}

    static void refine(UIDefaults defaults, ResolvedTheme theme) {
        // FlatLaf rounds the size, and scales it by the size of the system's font.
        Font text = withFamily(
                defaults.getFont("defaultFont"), theme.defaults().font().family());
        float size = (float) theme.defaults().font().sizePx() * userScale() * UIScale.getZoomFactor();
        defaults.put("defaultFont", new FontUIResource(text.deriveFont(size)));

        String mono = theme.defaults().monoFont().family();
        change(defaults, "monospaced.font", font -> withFamily(font, mono));
        if (theme.button().font().sizePx() == theme.defaults().font().sizePx()) {
            // FlatLaf rounds the size again when it makes a font bold.
            change(defaults, "Button.font", Fonts::atDefaultSize);
            change(defaults, "ToggleButton.font", Fonts::atDefaultSize);
        }
        if (defaults.getBoolean("Livery.link.underlined")) {
            change(
                    defaults,
                    "Livery.link.font",
                    font -> font.deriveFont(Map.of(TextAttribute.UNDERLINE, TextAttribute.UNDERLINE_ON)));
        }
    }

    private static Font atDefaultSize(Font font) {
        return font.deriveFont(UIManager.getFont("defaultFont").getSize2D());
    }

    /** Returns the value of {@code flatlaf.uiScale}, or 1. FlatLaf tells it only as the whole size of a scaled font. */
    private static float userScale() {
        String property = System.getProperty("flatlaf.uiScale", "").strip();
        float units = property.endsWith("dpi") ? 96 : property.endsWith("%") ? 100 : 1;
        try {
            float scale = Float.parseFloat(property.replaceFirst("(x|dpi|%)$", "")) / units;
            return scale > 0 && FlatSystemProperties.getBoolean(FlatSystemProperties.UI_SCALE_ENABLED, true)
                    ? scale
                    : 1;
        } catch (NumberFormatException e) {
            return 1;
        }
    }

    private static Font withFamily(Font font, String family) {
        if (FlatDialect.canName(family)) {
            return font;
        }
        Font named = FontUtils.getCompositeFont(family, font.getStyle(), font.getSize());
        return named.getFamily().equals(Font.DIALOG) ? font : named;
    }

    private static void change(UIDefaults defaults, String key, UnaryOperator<Font> change) {
        if (defaults.remove(key) instanceof UIDefaults.ActiveValue stock) {
            defaults.put(key, (UIDefaults.ActiveValue)
                    table -> new FontUIResource(change.apply((Font) stock.createValue(table))));
        }
    }
}
