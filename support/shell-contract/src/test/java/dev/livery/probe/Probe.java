package dev.livery.probe;

import dev.livery.shell.view.CanvasElement;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.ImageElement;
import dev.livery.shell.view.NumberElement;
import dev.livery.shell.view.RadiosElement;
import dev.livery.shell.view.RowsElement;
import dev.livery.shell.view.SliderElement;
import dev.livery.shell.view.SwitchElement;
import dev.livery.shell.view.TableElement;
import dev.livery.shell.view.TabsElement;
import dev.livery.shell.view.TextAreaElement;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.jspecify.annotations.Nullable;

/**
 * Tells a test where things are, in the file that the property {@code livery.shell.probe} names. Each visible thing has
 * a line of tab-separated fields: kind, id, window title, x, y, width, height and text. Tabs and line ends in a field
 * become spaces. A line of the kind {@code focus} repeats the thing that has the keyboard, with its kind as the text.
 */
public final class Probe {
    public static final int MAX_FIELD_LENGTH = 2000;

    private final Path file = Path.of(System.getProperty("livery.shell.probe"));
    private final StringBuilder lines = new StringBuilder();
    private @Nullable String written;

    /** What a line says, apart from where. */
    public record Thing(String kind, String id, String text) {
        /** Returns the line that says that this has the keyboard. */
        public Thing focused() {
            return new Thing("focus", id, kind);
        }
    }

    /**
     * Describes an element, or returns null if its kind has no line. A {@code Rows} has one of the kind {@code rows},
     * and the front-end adds a {@code row} for each that shows, with its title as the id and its detail as the text.
     *
     * @param value what the widget holds now: a field's text, {@code true} or {@code false}, or the chosen option
     */
    public static @Nullable Thing describe(Element element, String value) {
        return switch (element) {
            case Element.Label label -> new Thing("label", label.text(), label.text());
            case Element.Button button -> new Thing("button", button.label(), button.enabled() ? "" : "disabled");
            case Element.Field field -> new Thing("field", field.name(), value);
            case Element.Check check -> new Thing("check", check.label(), value);
            case Element.Choice choice -> new Thing("choice", choice.name(), value);
            case Element.Text text -> new Thing("text", text.name(), text.text());
            case Element.Rows rows -> new Thing("rows", rows.name(), "");
            case RowsElement rows -> describe(rows.rows(), value);
            case TableElement<?> table -> new Thing("table", table.name(), "");
            case TextAreaElement area -> new Thing("field", area.name(), value);
            case NumberElement number -> new Thing("field", number.name(), value);
            case SliderElement slider -> new Thing("slider", slider.name(), value);
            case SwitchElement toggle -> new Thing("check", toggle.label(), value);
            case RadiosElement radios -> new Thing("choice", radios.name(), value);
            case TabsElement tabs -> new Thing("pages", tabs.name(), value);
            case ImageElement image -> new Thing("image", image.name(), value);
            case CanvasElement canvas -> new Thing("canvas", canvas.name(), "");
            default -> null;
        };
    }

    /** Adds a line, with a rectangle relative to the window's content. */
    public void add(Thing thing, String windowTitle, double x, double y, double width, double height) {
        lines.append(thing.kind())
                .append('\t')
                .append(field(thing.id()))
                .append('\t')
                .append(field(windowTitle));
        for (double number : new double[] {x, y, width, height}) {
            lines.append('\t').append(Math.round(number));
        }
        lines.append('\t').append(field(thing.text())).append('\n');
    }

    /** Replaces the file with the lines added since the last call, unless they are the same. */
    public void write() {
        String text = lines.toString();
        lines.setLength(0);
        if (!text.equals(written)) {
            written = text;
            Path next = file.resolveSibling(file.getFileName() + ".next");
            try {
                Files.write(next, text.getBytes(StandardCharsets.UTF_8));
                Files.move(next, file, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                throw new UncheckedIOException("cannot write the probe " + file, e);
            }
        }
    }

    private static String field(String text) {
        return text.substring(0, Math.min(text.length(), MAX_FIELD_LENGTH))
                .replace('\t', ' ')
                .replace('\n', ' ')
                .replace('\r', ' ');
    }
}
