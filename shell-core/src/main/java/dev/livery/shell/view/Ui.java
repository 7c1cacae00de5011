package dev.livery.shell.view;

import dev.livery.shell.MenuItem;
import dev.livery.shell.text.TextEditor;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;

/** Makes {@linkplain Element elements} with the usual appearances. */
public final class Ui {
    private static final int GAP = 8;
    private static final int MAX_WIDTH = 10_000;

    private Ui() {}

    public static Element.Label label(String text) {
        return new Element.Label(text, "body", false);
    }

    public static Element.Button button(String label, Runnable onClick) {
        return new Element.Button(label, "", true, "secondary", true, onClick);
    }

    public static Element.Field field(String name, String text, Consumer<String> onChange) {
        return new Element.Field(name, text, "field", onChange, submitted -> {});
    }

    public static Element.Check check(String label, boolean checked, Consumer<Boolean> onChange) {
        return new Element.Check(label, checked, onChange);
    }

    public static Element.Choice choice(String name, List<String> options, int selected, Consumer<Integer> onChange) {
        return new Element.Choice(name, options, selected, onChange);
    }

    public static TextAreaElement textArea(String name, String text, Consumer<String> onChange) {
        return new TextAreaElement(name, text, onChange, 4, false);
    }

    /** Makes a field for a whole number of any size; see {@link NumberElement} for ranges and decimals. */
    public static NumberElement number(String name, double value, DoubleConsumer onChange) {
        return new NumberElement(
                name, value, onChange, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 1, 0, false);
    }

    public static SliderElement slider(String name, double value, double min, double max, DoubleConsumer onChange) {
        if (!(min <= max && Double.isFinite(max - min))) {
            throw new IllegalArgumentException(name + " cannot range from " + min + " to " + max);
        }
        double step = min == max ? 1 : Double.parseDouble("1e" + ((int) Math.floor(Math.log10(max - min)) - 2));
        return new SliderElement(name, value, min, max, step, onChange);
    }

    /** Makes radio buttons, of which none is chosen if {@code selected} is -1. */
    public static RadiosElement radios(String name, List<String> options, int selected, Consumer<Integer> onChange) {
        return new RadiosElement(name, List.copyOf(options), selected, onChange);
    }

    /** Makes a switch. */
    public static SwitchElement toggle(String label, boolean on, Consumer<Boolean> onChange) {
        return new SwitchElement(label, on, onChange);
    }

    public static FormElement form(FormRow... rows) {
        return form(List.of(rows));
    }

    public static FormElement form(List<FormRow> rows) {
        return new FormElement(List.copyOf(rows));
    }

    /** Makes tabs with no page yet. */
    public static TabsElement tabs(String name) {
        return new TabsElement(name, List.of(), List.of(), -1, index -> {});
    }

    /** Puts two elements side by side, each with half of the room. */
    public static SplitElement split(Element first, Element second) {
        return new SplitElement(first, second, false, 0.5, share -> {});
    }

    /** Shows an image file, which a refresh reads again if it has changed. Screen readers speak the name. */
    public static ImageElement image(String name, Path file) {
        return new ImageElement(name, Objects.requireNonNull(file, "file"), ByteBuffer.allocate(0));
    }

    /** Shows the content of an image file. */
    public static ImageElement image(String name, byte[] bytes) {
        return new ImageElement(name, null, ByteBuffer.wrap(bytes.clone()));
    }

    /** Makes an area to draw on. Screen readers speak the name, which should say what it shows. */
    public static CanvasElement canvas(String name, Consumer<Drawing> painter) {
        return new CanvasElement(name, painter, 160);
    }

    public static Element.Progress progress(String name, double fraction) {
        return new Element.Progress(name, fraction);
    }

    public static Element.Icon icon(String icon) {
        return new Element.Icon(icon);
    }

    public static Element.Separator separator() {
        return new Element.Separator();
    }

    public static Element.Text text(String name, String text) {
        return new Element.Text(name, text, "code");
    }

    public static Element.Rows rows(String name, List<Row> rows, Consumer<Row> onActivate) {
        return new Element.Rows(name, rows, -1, onActivate, row -> {});
    }

    /** Shows a short list as a table; see {@link TableModel#of(List)}. */
    public static <T> TableElement<T> table(String name, List<? extends T> rows, List<Column<T>> columns) {
        return new TableElement<>(name, TableModel.of(rows), columns);
    }

    /** Shows any number of rows, of which only those in view are read. */
    public static <T> TableElement<T> table(String name, TableModel<T> rows, List<Column<T>> columns) {
        return new TableElement<>(name, rows, columns);
    }

    public static Element.Box row(Element... children) {
        return row(List.of(children));
    }

    public static Element.Box row(List<? extends Element> children) {
        return new Element.Box(true, List.copyOf(children), GAP, 0, "");
    }

    public static Element.Box column(Element... children) {
        return column(List.of(children));
    }

    public static Element.Box column(List<? extends Element> children) {
        return new Element.Box(false, List.copyOf(children), GAP, 0, "");
    }

    public static Element spacer() {
        return row().grow();
    }

    public static Element.Scroll scroll(Element content) {
        return new Element.Scroll(content);
    }

    public static Element.Keyed keyed(String key, Element content) {
        return new Element.Keyed(key, content);
    }

    public static Element.Focus focused(Element content) {
        return new Element.Focus(0, content);
    }

    /** Gives any element a tooltip, which screen readers speak too. An empty text is none. */
    public static Element withTooltip(Element element, String text) {
        return new WrapperElement(element, text, null, 0, true);
    }

    /**
     * Gives any element a context menu, which a right click, the Menu key and Shift+F10 open. {@code items} is asked each
     * time, after a list or a table has selected the row under the pointer. The innermost menu wins.
     */
    public static Element withMenu(Element element, Supplier<List<MenuItem>> items) {
        return new WrapperElement(element, "", Objects.requireNonNull(items, "items"), 0, true);
    }

    /** Gives any element a width, or its own again for 0. One that also grows in a row is at least that wide. */
    public static Element withWidth(Element element, int pixels) {
        return new WrapperElement(element, "", null, Checks.between("the width", pixels, 0, MAX_WIDTH), true);
    }

    /** Disables any element and all that it holds, unless {@code enabled}. */
    public static Element withEnabled(Element element, boolean enabled) {
        return new WrapperElement(element, "", null, 0, enabled);
    }

    /** Shows a text editor, which {@code workbench.editors().of(context, document)} gives. */
    public static EditorElement editor(TextEditor editor) {
        return new EditorElement(editor);
    }

    /**
     * Holds a widget of the toolkit {@code fx} or {@code gtk}. To serve both, put one for each in the same row or column:
     * only the matching one is made.
     */
    public static Element.Native nativeWidget(String toolkit, Supplier<?> widget) {
        return new Element.Native(toolkit, widget);
    }
}
