package dev.livery.shell.internal.frontend;

import dev.livery.shell.view.FormRow;

/**
 * What a form says of an input.
 *
 * @param note the error if {@code invalid}, and otherwise the hint
 */
public record Caption(String label, String note, boolean invalid) {
    public static Caption of(FormRow row) {
        boolean invalid = !row.error().isEmpty();
        return new Caption(row.label(), invalid ? row.error() : row.hint(), invalid);
    }
}
