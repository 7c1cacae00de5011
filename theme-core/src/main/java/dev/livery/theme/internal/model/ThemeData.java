package dev.livery.theme.internal.model;

import dev.livery.theme.ColorMode;
import dev.livery.theme.Problem;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The contents of a theme. Whoever creates one fills it in; after that it is only copied. */
public final class ThemeData {
    public String name;
    public String source;
    /** The file that the theme came from, for problems that have no line; or empty. */
    public String file = "";

    public @Nullable String iconSet;
    /** The older dialect that some values came in. Such a theme is completed from a preset when it must be. */
    public @Nullable String oldDialect;
    /** The layout and the top-level icon theme. */
    public Layer shared = new Layer();

    public @Nullable Layer light;
    public @Nullable Layer dark;
    public List<Problem> warnings = List.of();
    /** Whether this is the desktop's theme, with no value of the application's or the user's over it. */
    public boolean isDesktopTheme;

    public ThemeData(String name, String source) {
        this.name = name;
        this.source = source;
    }

    public @Nullable Layer variant(ColorMode mode) {
        return mode == ColorMode.DARK ? dark : light;
    }

    public Layer ensureVariant(ColorMode mode) {
        Layer layer = variant(mode);
        if (layer == null) {
            layer = new Layer();
            setVariant(mode, layer);
        }
        return layer;
    }

    public void setVariant(ColorMode mode, Layer layer) {
        if (mode == ColorMode.DARK) {
            dark = layer;
        } else {
            light = layer;
        }
    }

    public ThemeData copy() {
        ThemeData copy = new ThemeData(name, source);
        copy.file = file;
        copy.iconSet = iconSet;
        copy.oldDialect = oldDialect;
        copy.shared = shared.copy();
        copy.light = light == null ? null : light.copy();
        copy.dark = dark == null ? null : dark.copy();
        copy.warnings = warnings;
        copy.isDesktopTheme = isDesktopTheme;
        return copy;
    }

    public ThemeData merge(ThemeData overlay) {
        ThemeData merged = copy();
        merged.shared = shared.merge(overlay.shared);
        merged.isDesktopTheme &= overlay.shared.isEmpty();
        for (ColorMode mode : ColorMode.values()) {
            Layer own = merged.variant(mode);
            // A variant's icon theme beats the top-level one of its own file, not that of an overlay.
            if (own != null && overlay.shared.get(Slots.DEFAULTS_ICON_THEME) != null) {
                own.set(Slots.DEFAULTS_ICON_THEME, null, null);
            }
            Layer above = overlay.variant(mode);
            if (above != null) {
                merged.setVariant(mode, own == null ? above : own.merge(above));
                merged.isDesktopTheme &= above.isEmpty();
            }
        }
        merged.iconSet = overlay.iconSet != null ? overlay.iconSet : iconSet;
        merged.oldDialect = oldDialect != null ? oldDialect : overlay.oldDialect;
        if (!overlay.warnings.isEmpty()) {
            merged.warnings =
                    Stream.concat(warnings.stream(), overlay.warnings.stream()).toList();
        }
        return merged;
    }

    /** Returns a copy that goes by the source of {@code other}, and by its name if it has one. */
    public ThemeData namedAfter(ThemeData other) {
        ThemeData named = copy();
        named.name = other.name.isEmpty() ? name : other.name;
        named.source = other.source;
        named.file = other.file;
        return named;
    }
}
