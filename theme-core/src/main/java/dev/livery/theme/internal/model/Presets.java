package dev.livery.theme.internal.model;

import dev.livery.base.Text;
import dev.livery.theme.ColorMode;
import dev.livery.theme.Origin;
import dev.livery.theme.Platform;
import dev.livery.theme.Problem;
import dev.livery.theme.ThemeException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The bundled presets, which the build compiles from TOML. */
public final class Presets {
    public static final String DEFAULT = "adwaita";

    private Presets() {}

    public static List<String> names() {
        List<String> names = new ArrayList<>();
        for (String name : PresetTable.NAMES) {
            if (name.equals(listedName(name))) {
                names.add(name);
            }
        }
        return Collections.unmodifiableList(names);
    }

    /** Tells whether there is a preset or an edition of this name. */
    public static boolean has(String name) {
        return Arrays.asList(PresetTable.NAMES).contains(name);
    }

    /** Returns the preset that an edition belongs to, as {@code kde-breeze} for {@code kde-breeze.plasma5}. */
    public static String listedName(String name) {
        int dot = name.indexOf('.');
        return dot < 0 ? name : name.substring(0, dot);
    }

    public static List<String> namesFor(Platform platform, boolean kde) {
        List<String> names = new ArrayList<>();
        for (String name : names()) {
            boolean belongs = switch (name) {
                case "kde-breeze" -> platform == Platform.LINUX && kde;
                case "adwaita" -> platform == Platform.LINUX || platform == Platform.OTHER;
                case "windows-11" -> platform == Platform.WINDOWS;
                case "macos-sonoma", "ios" -> platform == Platform.MACOS;
                default -> true;
            };
            if (belongs) {
                names.add(name);
            }
        }
        return Collections.unmodifiableList(names);
    }

    public static String nativeTo(Platform platform, boolean kde) {
        if (platform == Platform.WINDOWS) {
            return "windows-11";
        }
        return platform == Platform.MACOS ? "macos-sonoma" : kde ? "kde-breeze" : DEFAULT;
    }

    @SuppressWarnings("NullAway") // The generated table takes the arrays without nullness annotations.
    public static ThemeData load(String requested) {
        String name = requested.equals("default") ? DEFAULT : requested;
        int index = Arrays.asList(PresetTable.NAMES).indexOf(name);
        if (index < 0) {
            String message =
                    "no preset is called " + Text.excerpt(name) + "; the nearest is " + Text.nearest(name, names());
            throw new ThemeException(new Problem("", 0, "", message));
        }
        ThemeData data = new ThemeData("", "preset");
        Layer light = data.ensureVariant(ColorMode.LIGHT);
        Layer dark = data.ensureVariant(ColorMode.DARK);
        String[] head = PresetTable.load(index, data.shared.values, light.values, dark.values);
        data.name = head[0];
        data.iconSet = head[1];
        Provenance origin = new Provenance(Origin.Type.PRESET, listedName(name));
        for (int slot = 0; slot < Slots.COUNT; slot++) {
            data.shared.origins[slot] = light.origins[slot] = dark.origins[slot] = origin;
            if (Model.isLayout(slot)) {
                deriveIfUnset(data.shared, slot);
            } else if (Model.hasFormula(slot) && !RuleTable.PALETTE[slot]) {
                deriveIfUnset(light, slot);
                deriveIfUnset(dark, slot);
            }
        }
        return data;
    }

    private static void deriveIfUnset(Layer layer, int slot) {
        if (layer.values[slot] == null) {
            layer.values[slot] = Model.DERIVE;
        }
    }
}
