package dev.livery.shell.gtk.element;

import dev.livery.gtk.GtkRange;
import dev.livery.gtk.GtkTextView;
import dev.livery.gtk.GtkWidget;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.ImageElement;
import dev.livery.shell.view.NumberElement;
import dev.livery.shell.view.RadiosElement;
import dev.livery.shell.view.SliderElement;
import dev.livery.shell.view.SwitchElement;
import dev.livery.shell.view.TabsElement;
import dev.livery.shell.view.TextAreaElement;
import java.util.Objects;
import java.util.stream.Stream;

/** Reads what the newer inputs hold, for the probe. A number's text is followed by its message, after a bar. */
final class GtkInputProbe {
    private GtkInputProbe() {}

    static String value(Element element, GtkWidget widget) {
        return switch (element) {
            case TextAreaElement _ ->
                new GtkTextView(widget.getFirstChild().address()).getBuffer().getStringProperty("text");
            case NumberElement _ ->
                widget.getFirstChild().getStringProperty("text") + "|"
                        + widget.getLastChild().getStringProperty("label");
            case SliderElement _ -> Long.toString(Math.round(new GtkRange(widget.address()).getValue()));
            case SwitchElement _ -> Boolean.toString(isChecked(widget.getFirstChild()));
            case TabsElement _ -> Integer.toString(widget.getIntProperty("page"));
            case ImageElement _ -> widget.getLastChild().getStringProperty("label");
            case RadiosElement _ ->
                Stream.iterate(widget.getFirstChild(), Objects::nonNull, GtkWidget::getNextSibling)
                        .filter(GtkInputProbe::isChecked)
                        .map(button -> button.getStringProperty("label"))
                        .findFirst()
                        .orElse("");
            default -> "";
        };
    }

    private static boolean isChecked(GtkWidget widget) {
        return widget.getIntProperty("active") != 0;
    }
}
