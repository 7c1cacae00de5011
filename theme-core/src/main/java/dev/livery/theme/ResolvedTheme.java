package dev.livery.theme;

import dev.livery.theme.internal.export.ThemeWriter;
import dev.livery.theme.internal.model.Display;
import dev.livery.theme.internal.model.Explanation;
import dev.livery.theme.internal.model.Host;
import dev.livery.theme.internal.model.Model;
import dev.livery.theme.internal.model.Resolution;
import dev.livery.theme.internal.model.Resolver;
import dev.livery.theme.internal.model.Scales;
import dev.livery.theme.internal.model.Slots;
import dev.livery.theme.internal.model.ThemeAccess;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One variant of a theme with every value filled in and checked. It is immutable. */
public final class ResolvedTheme extends ThemeValues {
    static {
        ThemeAccess.install(new ThemeAccess<ResolvedTheme>() {
            @Override
            public Resolution resolution(ResolvedTheme theme) {
                return theme.resolution;
            }

            @Override
            public ResolvedTheme theme(Resolution resolution) {
                return new ResolvedTheme(resolution);
            }
        });
    }

    private final Resolution resolution;

    ResolvedTheme(Resolution resolution) {
        super(resolution.values());
        this.resolution = resolution;
    }

    /** Returns the display name. */
    public String name() {
        return resolution.data().name;
    }

    /** Returns the variant that this is, which differs from the one asked for if the theme has only one. */
    public ColorMode mode() {
        return resolution.mode();
    }

    /** Returns {@code preset}, {@code file}, {@code accent}, {@code application} or the name of a desktop's reader. */
    public String source() {
        return resolution.data().source;
    }

    /**
     * Returns whether this is the desktop's theme, in either mode, with no value, accent or DPI chosen over it. A
     * connector may then keep a native look that its toolkit has already.
     */
    public boolean isDesktopTheme() {
        return resolution.data().isDesktopTheme;
    }

    /** Returns the name of the icon set: the theme's, else the platform's. */
    public String iconSet() {
        String stated = resolution.data().iconSet;
        return stated != null ? stated : Host.defaultIconSet();
    }

    /** Returns the name of the freedesktop icon theme: the theme's, else the desktop's if that was read. */
    public Optional<String> iconTheme() {
        String stated = (String) values[Slots.DEFAULTS_ICON_THEME];
        return Optional.ofNullable(stated != null ? stated : resolution.host().iconTheme());
    }

    /** Returns the user's preferences. Only {@link #forDisplay} applies them to the values. */
    public Accessibility accessibility() {
        return resolution.host().accessibility();
    }

    /** Returns the DPI at which points became pixels. */
    public double dpi() {
        return resolution.host().dpi();
    }

    /**
     * Returns the factor in {@link #dpi} that is the screen's scale and not the text's. It is above 1 only on X11, whose
     * desktops say "200%" with a DPI of 192. A connector takes it out, so that it is applied once.
     */
    public double screenScale() {
        return resolution.host().scales().screen();
    }

    /**
     * Returns the factor by which a connector has enlarged icons and padding, beyond what its toolkit does by itself.
     * Multiply the application's own lengths by it. It is 1 unless this is the theme that a connector has applied.
     */
    public double zoom() {
        Scales scales = resolution.host().scales();
        return scales.isZoomed() ? scales.zoom() : 1;
    }

    /** Returns what was skipped in the files that this theme came from, such as unknown keys. */
    public List<Problem> warnings() {
        return resolution.data().warnings;
    }

    /**
     * Returns a value.
     *
     * @throws java.util.NoSuchElementException if the key is optional and unset
     */
    public <T> T get(ThemeKey<T> key) {
        Optional<T> value = find(key);
        if (value.isEmpty()) {
            throw new java.util.NoSuchElementException(key + " is not set in this theme");
        }
        return value.get();
    }

    /** Returns a value, which is absent only if the key is optional and unset. */
    public <T> Optional<T> find(ThemeKey<T> key) {
        Object value = key.points ? (Object) ((Double) values[key.slot] * 72 / dpi()) : values[key.slot];
        return Optional.ofNullable(key.type().cast(value));
    }

    /** Returns the steps that produced a value, from the key itself back to the settings, files and presets. */
    public List<Origin> explain(ThemeKey<?> key) {
        return Explanation.of(resolution, key.slot);
    }

    /** Returns every pair of a text colour and a background that it is drawn on. Disabled text is exempt. */
    public List<ContrastPair> contrast() {
        List<ContrastPair> pairs = new ArrayList<>();
        for (int slot = 0; slot < Slots.COUNT; slot++) {
            for (int background : Model.backgrounds(slot)) {
                if (values[background] != null) {
                    pairs.add(new ContrastPair(
                            new ThemeKey<>(slot, false),
                            new ThemeKey<>(background, false),
                            (Rgba) values[slot],
                            Display.seen(resolution.values(), background)));
                }
            }
        }
        return Collections.unmodifiableList(pairs);
    }

    /**
     * Returns the values to draw with: every optional colour and gap is derived, text is scaled, and high contrast and
     * reduced transparency are applied. Calling it on its own result changes nothing.
     */
    public ResolvedTheme forDisplay() {
        return resolution.displayed() ? this : new ResolvedTheme(Display.of(resolution));
    }

    /** Returns this theme with other preferences, for an application that has its own settings for them. */
    public ResolvedTheme withAccessibility(Accessibility accessibility) {
        return new ResolvedTheme(
                Resolver.resolve(resolution.data(), mode(), resolution.host().with(accessibility)));
    }

    /**
     * Returns the theme as {@code json} (one line), {@code toml}, {@code css-vars} or {@code dtcg} design tokens.
     *
     * @throws IllegalArgumentException for another format
     */
    public String export(String format) {
        return switch (format) {
            case "json" -> JsonExport.of(this);
            case "toml" -> ThemeWriter.write(resolution, iconSet());
            case "css-vars" -> CssExport.of(this);
            case "dtcg" -> TokenExport.of(this);
            default -> throw new IllegalArgumentException(format + " is not json, toml, css-vars or dtcg");
        };
    }

    /** Resolved themes are equal when they have one name and source and look the same. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ResolvedTheme that
                && Arrays.equals(values, that.values)
                && zoom() == that.zoom()
                && screenScale() == that.screenScale()
                && mode() == that.mode()
                && name().equals(that.name())
                && source().equals(that.source())
                && iconSet().equals(that.iconSet())
                && iconTheme().equals(that.iconTheme())
                && accessibility().equals(that.accessibility());
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return "ResolvedTheme[" + name() + ", " + mode() + "]";
    }
}
