package dev.livery.shell.fx.text;

import javafx.scene.Node;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;
import jfx.incubator.scene.control.richtext.SideDecorator;

/** An editor's gutter, of a width that holds while it scrolls. */
record LineNumbers(EditorStyle textStyle, int digits, double textWidth) implements SideDecorator {
    private static final int MIN_DIGITS = 3;
    private static final int MARGINS = 16;

    static LineNumbers of(EditorStyle textStyle, int lines) {
        int digits = digitsFor(lines);
        return new LineNumbers(
                textStyle,
                digits,
                textStyle.lineNumber("0".repeat(digits)).getLayoutBounds().getWidth() + 1);
    }

    static int digitsFor(int lines) {
        return Math.max(MIN_DIGITS, Integer.toString(lines).length());
    }

    @Override
    public double getPrefWidth(double viewWidth) {
        return Math.ceil(textWidth) + MARGINS;
    }

    @Override
    public Node getMeasurementNode(int index) {
        return getNode(index);
    }

    @Override
    public Node getNode(int index) {
        Text number = textStyle.lineNumber(Integer.toString(index + 1));
        number.setWrappingWidth(textWidth);
        number.setTextAlignment(TextAlignment.RIGHT);
        return number;
    }
}
