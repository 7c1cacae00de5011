package dev.livery.shell.view;

import java.util.Objects;

/** One input of a {@link FormElement}, with its label and what is said under it. It is immutable. */
public final class FormRow {
    private final String label;
    private final Element input;
    private final String hint;
    private final String error;

    private FormRow(String label, Element input, String hint, String error) {
        this.label = Objects.requireNonNull(label, "label");
        this.input = Objects.requireNonNull(input, "input");
        this.hint = Objects.requireNonNull(hint, "hint");
        this.error = Objects.requireNonNull(error, "error");
    }

    /** The label may be empty, as for a check box. If {@code input} is a row or a column, it names the first input there. */
    public static FormRow of(String label, Element input) {
        return new FormRow(label, input, "", "");
    }

    /** Shows help under the input while there is no error. */
    public FormRow withHint(String text) {
        return new FormRow(label, input, text, error);
    }

    /** Marks the input as wrong and says why. An empty text is no error. */
    public FormRow withError(String text) {
        return new FormRow(label, input, hint, text);
    }

    public String label() {
        return label;
    }

    public Element input() {
        return input;
    }

    public String hint() {
        return hint;
    }

    public String error() {
        return error;
    }
}
