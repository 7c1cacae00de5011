package dev.livery.shell.view;

import java.util.function.DoubleConsumer;

/** A value that is dragged along a track, and reported as it moves. */
public final class SliderElement implements Element.Other {
    private final String name;
    private final double value;
    private final double min;
    private final double max;
    private final double step;
    private final DoubleConsumer onChange;

    SliderElement(String name, double value, double min, double max, double step, DoubleConsumer onChange) {
        this.name = name;
        this.value = value;
        this.min = min;
        this.max = max;
        this.step = step;
        this.onChange = onChange;
    }

    /** Sets the distance between the values; at first it is the power of ten that gives 100 to 999 steps. */
    public SliderElement withStep(double size) {
        return new SliderElement(name, value, min, max, Checks.step(size), onChange);
    }

    public String name() {
        return name;
    }

    public double value() {
        return value;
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

    public DoubleConsumer onChange() {
        return onChange;
    }
}
