package dev.livery.shell.fx.text;

import dev.livery.shell.text.TextStyle;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.shape.Polyline;

/** The wavy line under a marker's text. */
final class Underline {
    private Underline() {}

    static Node under(Rectangle2D box, EditorStyle textStyle, TextStyle style) {
        double step = Math.max(2, Math.rint(textStyle.lineHeight / 9));
        double low = Math.rint(box.getMinY()) + textStyle.lineHeight - 1.5;
        Polyline wave = new Polyline();
        for (int i = 0; i * step <= box.getWidth(); i++) {
            wave.getPoints().addAll(box.getMinX() + i * step, i % 2 == 0 ? low : low - step);
        }
        wave.setStroke(EditorStyle.paint(textStyle.colors.color(style)));
        wave.setStrokeWidth(step * 0.6);
        wave.setManaged(false);
        wave.setMouseTransparent(true);
        return wave;
    }
}
