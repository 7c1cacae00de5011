package dev.livery.shell.view;

import java.math.BigDecimal;
import java.util.function.DoubleConsumer;

/**
 * A number, typed as the user's locale writes it or stepped with buttons and keys. Only values within the range and the
 * decimals are reported. NaN shows as an empty field.
 */
public final class NumberElement implements Element.Other {
    private static final int MAX_DECIMALS = 10;

    private final String name;
    private final double value;
    private final DoubleConsumer onChange;
    private final double min;
    private final double max;
    private final double step;
    private final int decimals;
    private final boolean optional;

    NumberElement(
            String name,
            double value,
            DoubleConsumer onChange,
            double min,
            double max,
            double step,
            int decimals,
            boolean optional) {
        this.name = name;
        this.value = value;
        this.onChange = onChange;
        this.min = min;
        this.max = max;
        this.step = step;
        this.decimals = decimals;
        this.optional = optional;
    }

    /** Sets the least and the greatest value, which may be infinite, as they are at first. */
    public NumberElement withRange(double least, double greatest) {
        if (!(least <= greatest) || least == Double.POSITIVE_INFINITY || greatest == Double.NEGATIVE_INFINITY) {
            throw new IllegalArgumentException(name + " cannot range from " + least + " to " + greatest);
        }
        return new NumberElement(name, value, onChange, least, greatest, step, decimals, optional);
    }

    /** Sets what the buttons and the arrow keys add; 1 at first. */
    public NumberElement withStep(double size) {
        return new NumberElement(name, value, onChange, min, max, Checks.step(size), decimals, optional);
    }

    /** Sets the digits after the decimal separator. There are never fewer than the step has. */
    public NumberElement withDecimals(int count) {
        return new NumberElement(
                name,
                value,
                onChange,
                min,
                max,
                step,
                Checks.between("the number of decimals", count, 0, MAX_DECIMALS),
                optional);
    }

    /** Lets the user leave the field empty, which is reported as NaN. */
    public NumberElement optional() {
        return new NumberElement(name, value, onChange, min, max, step, decimals, true);
    }

    public int decimals() {
        return Math.clamp(BigDecimal.valueOf(step).stripTrailingZeros().scale(), decimals, MAX_DECIMALS);
    }

    public String name() {
        return name;
    }

    public double value() {
        return value;
    }

    public DoubleConsumer onChange() {
        return onChange;
    }

    public double min() {
        return min;
    }

    public double max() {
        return max;
    }

    public double step() {
        return step;
    }

    public boolean isOptional() {
        return optional;
    }
}
