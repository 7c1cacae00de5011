package dev.livery.shell.fx.text;

import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;
import jfx.incubator.scene.control.richtext.SideDecorator;

/** An editor's gutter, of a width that holds while it scrolls. The control keeps its nodes until it gets another. */
final class LineNumbers implements SideDecorator {
    private static final int MIN_DIGITS = 3;
    private static final int MARGINS = 16;

    private final EditorText text;
    private final EditorStyle textStyle;
    private final int digits;
    private final int numbering;
    private final double textWidth;

    LineNumbers(EditorText text, EditorStyle textStyle) {
        this.text = text;
        this.textStyle = textStyle;
        digits = digitsFor(text);
        numbering = text.numbering();
        textWidth = textStyle.lineNumber("0".repeat(digits)).getLayoutBounds().getWidth() + 1;
    }

    boolean isCurrent(EditorStyle now) {
        return textStyle.equals(now) && digits == digitsFor(text) && numbering == text.numbering();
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
        Text number = textStyle.lineNumber(text.label(index));
        number.setWrappingWidth(textWidth);
        number.setTextAlignment(TextAlignment.RIGHT);
        if (!textStyle.options.wraps()) {
            return number;
        }
        // The control would put it beside the middle of a wrapped line.
        StackPane.setAlignment(number, Pos.TOP_CENTER);
        return new StackPane(number);
    }

    private static int digitsFor(EditorText text) {
        int last = text.document().number(text.size() - 1);
        return Math.max(MIN_DIGITS, Integer.toString(last).length());
    }
}
