package dev.livery.shell.internal.element;

import dev.livery.shell.view.SliderElement;
import java.math.BigDecimal;

/** The values that a slider can have. */
public final class SliderValues {
    /** How many steps Page Up and Page Down take. */
    public static final int PAGE = 10;

    private SliderValues() {}

    /** Returns where the thumb stands. */
    public static double shown(SliderElement slider) {
        return Double.isNaN(slider.value()) ? slider.min() : Math.clamp(slider.value(), slider.min(), slider.max());
    }

    /** Returns the step nearest to a place on the track, without the error of binary fractions; or the end. */
    public static double nearest(SliderElement slider, double place) {
        if (place >= slider.max()) {
            return slider.max();
        }
        long steps = Math.max(0, Math.round((place - slider.min()) / slider.step()));
        BigDecimal way = BigDecimal.valueOf(slider.step()).multiply(BigDecimal.valueOf(steps));
        return Math.min(slider.max(), BigDecimal.valueOf(slider.min()).add(way).doubleValue());
    }
}
