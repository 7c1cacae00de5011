package dev.livery.shell.internal.frontend;

import dev.livery.shell.text.TextStyle;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Rgba;
import dev.livery.theme.internal.connector.CodeColors;

/** How a document looks in a theme. Every colour is opaque. */
public final class TextColors {
    private final CodeColors colors;
    private final Rgba bracket;

    private TextColors(CodeColors colors) {
        this.colors = colors;
        bracket = colors.tint(colors.comment());
    }

    public static TextColors of(ResolvedTheme theme) {
        return new TextColors(CodeColors.of(theme));
    }

    /** Returns the colour of text or of an underline, or a {@linkplain TextStyle#isBackground background}. */
    public Rgba color(TextStyle style) {
        return switch (style) {
            case COMMENT -> colors.comment();
            case KEYWORD, HEADING -> colors.keyword();
            case STRING -> colors.string();
            case NUMBER, WARNING -> colors.number();
            case NAME -> colors.name();
            case TYPE -> colors.type();
            case LINK, INFO -> colors.link();
            case ADDED -> colors.added();
            case REMOVED, ERROR -> colors.removed();
            case MATCH -> colors.match();
            case BRACKET -> bracket;
        };
    }

    public boolean isBold(TextStyle style) {
        return style == TextStyle.HEADING;
    }

    public boolean isItalic(TextStyle style) {
        return style == TextStyle.COMMENT;
    }

    public Rgba background() {
        return colors.background();
    }

    public Rgba text() {
        return colors.text();
    }

    public Rgba lineNumber() {
        return color(TextStyle.COMMENT);
    }

    /** Returns the background of the caret's line. */
    public Rgba currentLine() {
        return colors.currentLine();
    }

    public Rgba selection() {
        return colors.selection();
    }

    public Rgba selectionText() {
        return colors.selectionText();
    }
}
