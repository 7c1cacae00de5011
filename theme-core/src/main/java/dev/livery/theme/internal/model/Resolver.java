package dev.livery.theme.internal.model;

import dev.livery.theme.ButtonOrder;
import dev.livery.theme.ColorMode;
import dev.livery.theme.Problem;
import dev.livery.theme.ThemeException;
import org.jspecify.annotations.Nullable;

/** Applies the inheritance rules and checks the result. */
public final class Resolver {
    private Resolver() {}

    @SuppressWarnings("NullAway") // Validation leaves null in optional slots only.
    public static Resolution resolve(ThemeData data, ColorMode requested, Host host) {
        ColorMode other = requested == ColorMode.DARK ? ColorMode.LIGHT : ColorMode.DARK;
        ColorMode mode = data.variant(requested) != null ? requested : other;
        Layer variant = data.variant(mode);
        if (variant == null) {
            throw new ThemeException(
                    new Problem(data.file, 0, "", "the theme has neither a [light] nor a [dark] variant"));
        }
        Layer stated = data.shared.merge(variant);
        if (data.oldDialect != null && Validation.lacksRequired(stated)) {
            stated = PresetMerge.completeOld(stated, mode);
        }
        @Nullable Object[] values = fill(stated, host.effectiveButtonOrder());
        Validation.check(data, mode, stated);
        for (int slot = 0; slot < Slots.COUNT; slot++) {
            if (values[slot] instanceof Points) {
                values[slot] = Points.toPixels(values[slot], host.dpi());
            }
        }
        return new Resolution(data, mode, host, stated, values, false);
    }

    /** Returns the values that a layer states, with its derived ones computed and nothing inherited. */
    public static @Nullable Object[] evaluate(Layer layer) {
        @Nullable Object[] values = fill(layer, ButtonOrder.PRIMARY_RIGHT);
        for (int slot = 0; slot < Slots.COUNT; slot++) {
            if (layer.values[slot] == null) {
                values[slot] = null;
            }
        }
        return values;
    }

    /** Leaves null wherever a required value, or one that depends on it, is missing. */
    static @Nullable Object[] fill(Layer stated, ButtonOrder order) {
        @Nullable Object[] values = stated.values.clone();
        for (int slot : RuleTable.ORDER) {
            if (values[slot] == null) {
                values[slot] = inherit(slot, values, order);
            } else if (values[slot] == Model.DERIVE) {
                values[slot] = derive(slot, values);
            } else if (values[slot] instanceof Formula formula) {
                values[slot] = formula.evaluate(values);
            }
        }
        return values;
    }

    @SuppressWarnings("NullAway") // The inputs are checked before the generated formula reads them.
    static @Nullable Object derive(int slot, @Nullable Object[] values) {
        for (int input : RuleTable.FORMULA_INPUTS[slot]) {
            if (values[input] == null) {
                return null;
            }
        }
        return RuleTable.derive(slot, values);
    }

    private static @Nullable Object inherit(int slot, @Nullable Object[] values, ButtonOrder order) {
        int fill = Model.fill(slot);
        return switch (fill) {
            case Model.REQUIRED, Model.OPTIONAL -> null;
            case Model.CONSTANT -> RuleTable.constant(slot);
            case Model.PLATFORM -> order;
            case Model.LINE_HEIGHT -> lineHeight(values[Model.sizeFor(slot)], values[Slots.DEFAULTS_LINE_HEIGHT]);
            default -> values[fill];
        };
    }

    private static @Nullable Object lineHeight(@Nullable Object size, @Nullable Object factor) {
        return size == null || factor == null ? null : Points.scale(size, (Double) factor);
    }
}
