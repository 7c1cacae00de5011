package dev.livery.theme.internal.system;

import dev.livery.base.Text;
import dev.livery.theme.Accessibility;
import dev.livery.theme.ButtonOrder;
import dev.livery.theme.ColorMode;
import dev.livery.theme.Origin;
import dev.livery.theme.Platform;
import dev.livery.theme.Problem;
import dev.livery.theme.internal.model.DialogBounds;
import dev.livery.theme.internal.model.Host;
import dev.livery.theme.internal.model.KeyIndex;
import dev.livery.theme.internal.model.Layer;
import dev.livery.theme.internal.model.Model;
import dev.livery.theme.internal.model.Points;
import dev.livery.theme.internal.model.PresetMerge;
import dev.livery.theme.internal.model.Presets;
import dev.livery.theme.internal.model.Provenance;
import dev.livery.theme.internal.model.Scales;
import dev.livery.theme.internal.model.Slots;
import dev.livery.theme.internal.model.ThemeData;
import dev.livery.theme.internal.model.Validation;
import dev.livery.theme.spi.DesktopSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The readers' answers laid over a preset. It always resolves: a bad value is dropped, with a diagnostic. */
public record Desktop(ThemeData data, ColorMode mode, Host host, String preset, List<String> diagnostics) {
    public static Desktop of(Reading reading) {
        DesktopSettings settings = reading.merged();
        List<String> diagnostics = new ArrayList<>(reading.diagnostics);
        ColorMode mode = settings.mode().orElse(ColorMode.LIGHT);
        String preset = preset(settings, reading.environment, diagnostics);
        ThemeData data = Presets.load(preset);
        data.name = settings.name().orElse(data.name);
        data.source = settings.source().orElse(data.source);

        ThemeData stated = stated(reading.values(), diagnostics);
        for (ColorMode variant : ColorMode.values()) {
            Layer layer = stated.ensureVariant(variant);
            releaseAccent(layer);
            Layer base = data.ensureVariant(variant);
            for (DialogBounds bounds : DialogBounds.values()) {
                dropIfCrossed(base, layer, bounds.least, bounds.greatest, diagnostics);
            }
            Layer merged = PresetMerge.merge(base, layer);
            List<Problem> conflicts = Validation.outOfRange(merged, "");
            if (conflicts.isEmpty()) {
                data.setVariant(variant, merged);
            } else {
                diagnostics.add("the desktop's " + variant + " values were ignored: " + conflicts.get(0));
            }
        }
        stated.light = stated.dark = null;
        data = data.merge(stated);
        Layer active = data.ensureVariant(mode);
        Scales scales = new Scales(
                number(settings.dpi(), 24, 960, Host.defaultDpi(), "DPI", diagnostics),
                number(settings.screenScale(), 1, 10, 1, "screen scale", diagnostics),
                number(settings.textScale(), 0.25, 8, 1, "text scale", diagnostics),
                0);
        Host host = new Host(
                scales.dpi(),
                new Accessibility(
                        settings.highContrast().orElse(false),
                        settings.reduceMotion().orElse(false),
                        settings.reduceTransparency().orElse(false),
                        scales.textScale()),
                iconTheme(active),
                (ButtonOrder) active.get(Slots.DIALOG_BUTTON_ORDER),
                scales);
        return new Desktop(data, mode, host, Presets.listedName(preset), List.copyOf(diagnostics));
    }

    private static String preset(DesktopSettings settings, Map<String, String> environment, List<String> diagnostics) {
        String platforms = Presets.nativeTo(Platform.current(), Host.isKde(environment));
        String preset = settings.preset().orElse(platforms);
        if (Presets.has(preset)) {
            return preset;
        }
        diagnostics.add("a reader named the unknown preset " + Text.excerpt(preset));
        return platforms;
    }

    private static ThemeData stated(List<DesktopSettings.Value> values, List<String> diagnostics) {
        ThemeData stated = new ThemeData("", "");
        for (DesktopSettings.Value entry : values) {
            String path = entry.key().path();
            int slot = KeyIndex.slot(path);
            if (!Model.kind(slot).accepts(entry.value())) {
                diagnostics.add(entry.origin() + ": " + Model.kind(slot).complaint(entry.value()));
                continue;
            }
            Object value = path.endsWith("_pt") ? new Points((Double) entry.value()) : entry.value();
            Provenance origin = new Provenance(Origin.Type.DESKTOP, entry.origin());
            for (ColorMode mode : ColorMode.values()) {
                if (entry.mode() == null || mode == entry.mode()) {
                    (Model.isLayout(slot) ? stated.shared : stated.ensureVariant(mode)).set(slot, value, origin);
                }
            }
        }
        return stated;
    }

    private static void dropIfCrossed(Layer base, Layer stated, int least, int greatest, List<String> diagnostics) {
        Object low = (stated.get(least) != null ? stated : base).get(least);
        Object high = (stated.get(greatest) != null ? stated : base).get(greatest);
        if (DialogBounds.cross(low, high)) {
            stated.set(least, null, null);
            stated.set(greatest, null, null);
            String diagnostic = "the desktop's dialog size was ignored: " + Model.path(least) + " " + low + " is above "
                    + Model.path(greatest) + " " + high;
            if (!diagnostics.contains(diagnostic)) {
                diagnostics.add(diagnostic);
            }
        }
    }

    // A value that only repeats the accent is left to inherit, so that an overlay's accent reaches it.
    private static void releaseAccent(Layer layer) {
        Object accent = layer.get(Slots.DEFAULTS_ACCENT_COLOR);
        for (int slot : new int[] {
            Slots.DEFAULTS_SELECTION_BACKGROUND, Slots.DEFAULTS_FOCUS_RING_COLOR, Slots.BUTTON_PRIMARY_BACKGROUND
        }) {
            if (accent != null && accent.equals(layer.get(slot))) {
                layer.set(slot, null, null);
            }
        }
    }

    private static @Nullable String iconTheme(Layer active) {
        return (String) active.get(Slots.DEFAULTS_ICON_THEME);
    }

    private static double number(
            Optional<Double> reported,
            double least,
            double most,
            double otherwise,
            String what,
            List<String> diagnostics) {
        double value = reported.orElse(otherwise);
        if (value >= least && value <= most) {
            return value;
        }
        diagnostics.add(
                "the desktop's " + what + " " + value + " was ignored; it must be from " + least + " to " + most);
        return otherwise;
    }
}
