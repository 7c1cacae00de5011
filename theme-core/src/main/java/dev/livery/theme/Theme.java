package dev.livery.theme;

import dev.livery.theme.internal.export.ThemeWriter;
import dev.livery.theme.internal.model.AccentTheme;
import dev.livery.theme.internal.model.Host;
import dev.livery.theme.internal.model.Layer;
import dev.livery.theme.internal.model.Model;
import dev.livery.theme.internal.model.Points;
import dev.livery.theme.internal.model.PresetMerge;
import dev.livery.theme.internal.model.Presets;
import dev.livery.theme.internal.model.Provenance;
import dev.livery.theme.internal.model.Resolver;
import dev.livery.theme.internal.model.ThemeData;
import dev.livery.theme.internal.toml.ThemeFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A theme as a file states it: a light and a dark variant in which any value may be absent. Themes are immutable. Merge
 * them first, then {@linkplain #resolve(ColorMode) resolve} the result.
 */
public final class Theme {
    final ThemeData data;

    Theme(ThemeData data) {
        this.data = data;
    }

    /**
     * Returns a bundled preset. {@code default} is another name for {@code adwaita}.
     *
     * @throws ThemeException naming the nearest preset, if there is no such preset
     */
    public static Theme preset(String name) {
        return new Theme(Presets.load(name));
    }

    /** Returns the names of the bundled presets. */
    public static List<String> presetNames() {
        return Presets.names();
    }

    /** Returns the preset names without those that imitate another operating system or desktop than this one. */
    public static List<String> presetNamesForPlatform() {
        return Presets.namesFor(Platform.current(), Host.isKde(System.getenv()));
    }

    /**
     * Reads a TOML theme in any dialect.
     *
     * @throws ThemeException if the file cannot be read, is not TOML or holds a value of the wrong type
     */
    public static Theme read(Path file) {
        return new Theme(ThemeFile.read(file).data());
    }

    /** As {@link #read}, from text. Problems and origins cite {@code sourceName}. */
    public static Theme parse(String toml, String sourceName) {
        return new Theme(ThemeFile.parse(toml, sourceName).data());
    }

    /** As {@link #read}, from text. */
    public static Theme parse(String toml) {
        return parse(toml, "<text>");
    }

    /**
     * Returns a file's syntax errors, bad or out-of-range values, and unknown or outdated keys, in the order of their
     * lines. An absent key is no finding, since the file may be an overlay.
     *
     * @throws ThemeException if the file cannot be read at all
     */
    public static List<Problem> lint(Path file) {
        return ThemeFile.read(file).findings();
    }

    /** Returns a complete light and dark theme in which every text pair has a contrast of 4.5 or more. */
    public static Theme fromAccent(Rgba accent) {
        return new Theme(AccentTheme.of(accent));
    }

    /** Starts an empty theme, usually for an overlay. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the display name, which is empty if the theme has none. */
    public String name() {
        return data.name;
    }

    /** Returns whether the theme has a variant for {@code mode}. */
    public boolean has(ColorMode mode) {
        return data.variant(mode) != null;
    }

    /** Returns whether merging this theme onto another changes nothing. */
    public boolean isEmpty() {
        return data.light == null && data.dark == null && data.iconSet == null && data.shared.isEmpty();
    }

    /** Returns what reading skipped, such as unknown keys. */
    public List<Problem> warnings() {
        return data.warnings;
    }

    /** Returns this theme with every value that {@code overlay} states replaced. The name stays. */
    public Theme merge(Theme overlay) {
        return new Theme(data.merge(overlay.data));
    }

    /** Returns this theme with another accent, and with the colours that depend on the accent chosen anew. */
    public Theme withAccent(Rgba accent) {
        return new Theme(PresetMerge.withAccent(data, accent));
    }

    /** As {@link #resolve(ColorMode, double)}, at 96 DPI, or 72 on macOS. */
    public ResolvedTheme resolve(ColorMode mode) {
        return resolve(mode, Host.defaultDpi());
    }

    /**
     * Fills in every inherited value and turns points into pixels. A theme that lacks the variant gives its other one.
     *
     * @throws ThemeException listing every value that is missing or out of range
     */
    public ResolvedTheme resolve(ColorMode mode, double dpi) {
        return new ResolvedTheme(Resolver.resolve(data, mode, new Host(dpi)));
    }

    /** Returns the theme in the canonical dialect. Reading that text gives an equal theme. */
    public String toToml() {
        return ThemeWriter.write(data);
    }

    /** Themes are equal when they state the same values, wherever those came from. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Theme that && toToml().equals(that.toToml());
    }

    @Override
    public int hashCode() {
        return toToml().hashCode();
    }

    @Override
    public String toString() {
        return "Theme[" + data.name + "]";
    }

    /** Builds a theme in code. Ranges are checked when the theme is resolved. */
    public static final class Builder {
        private final ThemeData data = new ThemeData("", "application");

        private Builder() {}

        public Builder name(String name) {
            data.name = name;
            return this;
        }

        /** Sets the name of the icon set, such as {@code lucide}. */
        public Builder iconSet(String name) {
            data.iconSet = name;
            return this;
        }

        /** Sets a value in both variants. */
        public <T> Builder set(ThemeKey<T> key, T value) {
            return set(ColorMode.LIGHT, key, value).set(ColorMode.DARK, key, value);
        }

        /** Sets a value in one variant. Both variants share the {@code layout} keys. */
        public <T> Builder set(ColorMode mode, ThemeKey<T> key, T value) {
            Object checked = key.type().cast(Objects.requireNonNull(value));
            Layer layer = Model.isLayout(key.slot) ? data.shared : data.ensureVariant(mode);
            layer.set(key.slot, key.points ? new Points((Double) checked) : checked, Provenance.APPLICATION);
            return this;
        }

        public Theme build() {
            return new Theme(data.copy());
        }
    }
}
