package dev.livery.shell.view;

import dev.livery.shell.MenuItem;
import dev.livery.shell.text.TextEditor;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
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
        if (pixels < 0 || pixels > MAX_WIDTH) {
            throw new IllegalArgumentException("the width " + pixels + " is not between 0 and " + MAX_WIDTH);
        }
        return new WrapperElement(element, "", null, pixels, true);
    }

    /** Disables any element and all that it holds, unless {@code enabled}. */
    public static Element withEnabled(Element element, boolean enabled) {
        return new WrapperElement(element, "", null, 0, enabled);
    }

    /**
     * Holds a widget of the toolkit {@code fx} or {@code gtk}. To serve both, put one for each in the same row or column:
     * only the matching one is made.
     */
    /** Shows a text editor, which {@code workbench.editors().of(context, document)} gives. */
    public static EditorElement editor(TextEditor editor) {
        return new EditorElement(editor);
    }

    public static Element.Native nativeWidget(String toolkit, Supplier<?> widget) {
        return new Element.Native(toolkit, widget);
    }
}
