package dev.livery.theme.swing.internal;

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
        FontUIResource exact = UIScale.applyCustomScaleFactor(new FontUIResource(
                text.deriveFont((float) theme.defaults().font().sizePx())));
        defaults.put("defaultFont", new FontUIResource(exact.deriveFont(exact.getSize2D() * UIScale.getZoomFactor())));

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
