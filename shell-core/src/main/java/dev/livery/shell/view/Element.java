package dev.livery.shell.view;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A description of something to show. Elements are immutable: to change a view, {@linkplain ViewContext#refresh refresh} it with a new
 * tree. The front-end keeps each widget whose place and kind are the same, with its focus and scroll position.
 *
 * <p>Make elements with {@link Ui}. Text is always shown as typed, never as markup. An icon is a role's name, such as
 * {@code action-save}, or a name of the icon theme; empty means none. An appearance is an id of the product's
 * {@code Appearance}.
 */
public sealed interface Element {
    /** Lets this element take the spare room along its parent's axis. */
    default Element grow() {
        return new Grow(this);
    }

    /** The kinds of element that have no record here. Only Livery implements it, and later releases add kinds to it. */
    non-sealed interface Other extends Element {}

    /** Text that wraps, or else is shortened with an ellipsis. */
    record Label(String text, String appearance, boolean wrap) implements Element {
        public Label as(String textAppearance) {
            return new Label(text, textAppearance, wrap);
        }

        public Label wrapped() {
            return new Label(text, appearance, true);
        }
    }

    /** A push button. Without {@code showLabel}, the label is its tooltip and accessible name. */
    record Button(String label, String icon, boolean showLabel, String appearance, boolean enabled, Runnable onClick)
            implements Element {
        public Button as(String buttonAppearance) {
            return new Button(label, icon, showLabel, buttonAppearance, enabled, onClick);
        }

        public Button withIcon(String name) {
            return new Button(label, name, showLabel, appearance, enabled, onClick);
        }

        public Button iconOnly(String name) {
            return new Button(label, name, name.isEmpty(), appearance, enabled, onClick);
        }

        public Button enabled(boolean isEnabled) {
            return new Button(label, icon, showLabel, appearance, isEnabled, onClick);
        }
    }

    /**
     * One line of input; its name is also its prompt. It follows its model: what the user typed is replaced when
     * {@code text} changes, and also when a view that has been refreshing with the typed text refuses some. A text that
     * never changes is only the first content, unless the field is {@link #strict}.
     */
    record Field(String name, String text, String appearance, Consumer<String> onChange, Consumer<String> onSubmit)
            implements Element {
        public Field as(String inputAppearance) {
            return new Field(name, text, inputAppearance, onChange, onSubmit);
        }

        public Field submitting(Consumer<String> action) {
            return new Field(name, text, appearance, onChange, action);
        }

        /** Makes the field show exactly its model's text from the first key on, so that the model can refuse that too. */
        public Field strict() {
            return isStrict() ? this : new Field(name, text, appearance, new StrictListener(onChange), onSubmit);
        }

        public boolean isStrict() {
            return onChange instanceof StrictListener;
        }
    }

    record Check(String label, boolean checked, Consumer<Boolean> onChange) implements Element {}

    /** A drop-down list. */
    record Choice(String name, List<String> options, int selected, Consumer<Integer> onChange) implements Element {
        public Choice {
            options = List.copyOf(options);
        }
    }

    /** A bar filled from 0 to 1; a negative fraction shows activity alone. */
    record Progress(String name, double fraction) implements Element {}

    record Icon(String icon) implements Element {}

    /** A line across its parent's axis. */
    record Separator() implements Element {}

    /** Read-only text that scrolls and can be selected, of any length. */
    record Text(String name, String text, String appearance) implements Element {}

    /**
     * A list or tree of any length that scrolls by itself. A click or Enter activates a row. Right and Left toggle a row
     * that can be expanded; the owner then shows the list with or without its children.
     *
     * @param selected the index to select and scroll to when it differs from that of the element shown before, or -1
     */
    record Rows(String name, List<Row> rows, int selected, Consumer<Row> onActivate, Consumer<Row> onToggle)
            implements Element {
        public Rows {
            rows = List.copyOf(rows);
        }

        public Rows selecting(int index) {
            return new Rows(name, rows, index, onActivate, onToggle);
        }

        public Rows toggling(Consumer<Row> action) {
            return new Rows(name, rows, selected, onActivate, action);
        }

        /** See {@link RowsElement#onSelect}. */
        public RowsElement onSelect(Consumer<Row> action) {
            return RowsElement.of(this).onSelect(action);
        }

        /** See {@link RowsElement#withMarks}. */
        public RowsElement withMarks(Function<Row, List<Span>> spans) {
            return RowsElement.of(this).withMarks(spans);
        }
    }

    /**
     * Children side by side, centred vertically, or one under another at full width.
     *
     * @param surface the surface appearance behind them, or empty
     */
    record Box(boolean horizontal, List<Element> children, int gap, int padding, String surface) implements Element {
        public Box {
            children = List.copyOf(children);
        }

        public Box gap(int pixels) {
            return new Box(horizontal, children, pixels, padding, surface);
        }

        public Box padded(int pixels) {
            return new Box(horizontal, children, gap, pixels, surface);
        }

        public Box on(String surfaceAppearance) {
            return new Box(horizontal, children, gap, padding, surfaceAppearance);
        }
    }

    /** Scrolls its content. Shift and the wheel scroll sideways. */
    record Scroll(Element content) implements Element {}

    record Grow(Element content) implements Element {}

    /** Keeps its content's widget while the key stays the same, wherever it moves among its siblings. */
    record Keyed(String key, Element content) implements Element {}

    /** Gives its content the keyboard when it first appears, and again whenever {@code request} changes; a negative request does not. */
    record Focus(int request, Element content) implements Element {}

    /**
     * A widget of one toolkit, made once: a JavaFX {@code Node} for {@code fx}, a GTK {@code Widget} for {@code gtk}.
     * Another front-end shows a notice in its place, or nothing if a sibling in the same box is for its toolkit.
     */
    record Native(String toolkit, Supplier<?> widget) implements Element {}
}
