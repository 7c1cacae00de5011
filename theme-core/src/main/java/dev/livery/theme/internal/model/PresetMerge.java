package dev.livery.theme.internal.model;

import dev.livery.theme.ButtonOrder;
import dev.livery.theme.ColorMode;
import dev.livery.theme.Origin;
import dev.livery.theme.Rgba;
import org.jspecify.annotations.Nullable;

/**
 * Lays values over a preset so that the result is coherent: unlike a merge, it keeps no colour that the preset chose to
 * go with one that has been replaced, and no heading size that the preset chose for another body size.
 */
public final class PresetMerge {
    /** Old files state their own frames and fills, so they are completed from an edition with no look of its own. */
    private static final String COMPLETES_OLD = "adwaita.plain";

    private PresetMerge() {}

    public static Layer merge(Layer base, Layer stated) {
        @Nullable Object[] before = Resolver.fill(base, ButtonOrder.PRIMARY_RIGHT);
        Layer result = base.merge(stated);
        boolean[] replaced = new boolean[Slots.COUNT];
        for (int slot : RuleTable.ORDER) {
            Object own = base.values[slot];
            int parent = Model.fill(slot);
            if (stated.values[slot] != null) {
                replaced[slot] = stated.values[slot] instanceof Rgba color && !color.equals(before[slot]);
            } else if (own == null) {
                replaced[slot] = parent >= 0 && replaced[parent];
            } else if (own instanceof Formula formula) {
                replaced[slot] = anyOf(formula.inputs, replaced);
            } else if (Model.kind(slot) == Kind.COLOR) {
                if (Model.hasFormula(slot) && anyOf(RuleTable.FORMULA_INPUTS[slot], replaced)) {
                    result.values[slot] = Model.DERIVE;
                    replaced[slot] = true;
                } else if (own != Model.DERIVE && parent >= 0 && replaced[parent]) {
                    result.values[slot] = Model.hasFormula(slot) ? Model.DERIVE : null;
                    replaced[slot] = true;
                }
            } else if (Model.kind(slot) == Kind.SIZE && parent != Model.REQUIRED) {
                rescale(result, slot, own, base.values[Slots.DEFAULTS_FONT_SIZE]);
            } else if (parent == Slots.DEFAULTS_FONT_FAMILY && stated.values[parent] != null) {
                result.values[slot] = null;
            }
        }
        return result;
    }

    public static ThemeData withAccent(ThemeData data, Rgba accent) {
        Layer stated = new Layer();
        stated.set(Slots.DEFAULTS_ACCENT_COLOR, accent, new Provenance(Origin.Type.APPLICATION, "the chosen accent"));
        ThemeData result = data.copy();
        for (ColorMode mode : ColorMode.values()) {
            Layer variant = data.variant(mode);
            if (variant != null) {
                result.setVariant(mode, merge(variant, stated));
            }
        }
        return result;
    }

    /** Takes what an older dialect could not state from the default preset; what it left to inherit still does. */
    static Layer completeOld(Layer stated, ColorMode mode) {
        ThemeData preset = Presets.load(COMPLETES_OLD);
        preset.shared.set(Slots.DEFAULTS_ICON_THEME, null, null);
        Layer result = merge(preset.shared.merge(preset.ensureVariant(mode)), stated);
        boolean[] reached = new boolean[Slots.COUNT];
        for (int slot : RuleTable.ORDER) {
            int parent = Model.fill(slot);
            boolean inherits = stated.values[slot] == null && parent >= 0 && reached[parent] && !isNewer(slot);
            reached[slot] = inherits || stated.values[slot] != null;
            if (inherits) {
                result.values[slot] = null;
            }
        }
        return result;
    }

    // Older dialects had no hover or tick colours, and scaled headings by themselves.
    private static boolean isNewer(int slot) {
        String path = Model.path(slot);
        return slot == Slots.CHECKBOX_INDICATOR_COLOR || path.contains(".hover_") || path.startsWith("text_scale.");
    }

    private static void rescale(Layer layer, int slot, Object size, @Nullable Object oldBody) {
        Object newBody = layer.values[Slots.DEFAULTS_FONT_SIZE];
        if (oldBody == null || newBody == null) {
            return;
        }
        double before = Points.toPixels(oldBody, 96);
        if (Points.toPixels(newBody, 96) != before || newBody instanceof Points != oldBody instanceof Points) {
            Provenance origin = new Provenance(Origin.Type.DERIVED, "the preset's size, scaled with defaults.font");
            layer.set(slot, Points.scale(newBody, Points.toPixels(size, 96) / before), origin);
        }
    }

    private static boolean anyOf(int[] slots, boolean[] marked) {
        for (int slot : slots) {
            if (marked[slot]) {
                return true;
            }
        }
        return false;
    }
}
