package dev.livery.shell.fx.text;

import dev.livery.shell.internal.frontend.TextColors;
import dev.livery.shell.text.EditorOptions;
import dev.livery.shell.text.TextStyle;
import dev.livery.theme.Rgba;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.css.CssMetaData;
import javafx.css.Styleable;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.FontPosture;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;

/** The fonts and colours of an editor's text. They are set directly: CSS for each word would cost more than a frame. */
final class EditorStyle {
    final TextColors colors;
    final EditorOptions options;
    /** The theme's, before the zoom. */
    final Font baseFont;
    /** The same for all lines, so that none moves when it is coloured. */
    final double lineHeight;

    private final Font font;
    private final Map<TextStyle, Font> fonts = new EnumMap<>(TextStyle.class);

    EditorStyle(TextColors colors, Font baseFont, EditorOptions options) {
        this.colors = colors;
        this.baseFont = baseFont;
        this.options = options;
        font = options.zoom() == 1 ? baseFont : new Font(baseFont.getName(), baseFont.getSize() * options.zoom());
        lineHeight = Math.ceil(text("0", font, colors.text()).getLayoutBounds().getHeight()) + 1;
    }

    Text text(String words, @Nullable TextStyle style, boolean selected) {
        Rgba color = style == null ? colors.text() : colors.color(style);
        return text(words, style == null ? font : font(style), selected ? colors.selectionText() : color);
    }

    Text lineNumber(String digits) {
        return text(digits, font, colors.lineNumber());
    }

    /** Defines the colours that the stylesheet looks up. */
    String css() {
        return "-lv-paper:" + colors.background() + ";-lv-caret:" + colors.text() + ";-lv-current-line:"
                + colors.currentLine() + ";-lv-selection:" + colors.selection();
    }

    static Color paint(Rgba color) {
        return Color.rgb(color.red(), color.green(), color.blue(), color.alpha() / 255.0);
    }

    private Font font(TextStyle style) {
        if (!colors.isBold(style) && !colors.isItalic(style)) {
            return font;
        }
        return Objects.requireNonNull(fonts.computeIfAbsent(
                style,
                key -> Font.font(
                        font.getFamily(),
                        colors.isBold(key) ? FontWeight.BOLD : FontWeight.NORMAL,
                        colors.isItalic(key) ? FontPosture.ITALIC : FontPosture.REGULAR,
                        font.getSize())));
    }

    private static Text text(String words, Font font, Rgba color) {
        Text text = new Unstyled();
        text.setFont(font);
        text.setFill(paint(color));
        text.setText(words);
        return text;
    }

    private static final class Unstyled extends Text {
        @Override
        public List<CssMetaData<? extends Styleable, ?>> getCssMetaData() {
            return List.of();
        }
    }
}
