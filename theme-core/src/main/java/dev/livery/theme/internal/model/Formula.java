package dev.livery.theme.internal.model;

import org.jspecify.annotations.Nullable;

/**
 * A preset's own way to compute a colour. It stands in a layer in place of the value, so that it follows later
 * overlays. The build writes one subclass for each preset that has formulas.
 */
abstract class Formula {
    /** Tells a preset's formulas apart. */
    final int number;

    final String text;
    final int[] inputs;

    Formula(int number, String text, int... inputs) {
        this.number = number;
        this.text = text;
        this.inputs = inputs;
    }

    /** Returns null if an input is missing. */
    @SuppressWarnings("NullAway") // The inputs are checked before the generated code reads them.
    final @Nullable Object evaluate(@Nullable Object[] values) {
        for (int input : inputs) {
            if (values[input] == null) {
                return null;
            }
        }
        return compute(values);
    }

    abstract Object compute(Object[] values);
}
