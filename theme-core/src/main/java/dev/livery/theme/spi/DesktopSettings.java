package dev.livery.theme.spi;

import dev.livery.theme.ColorMode;
import dev.livery.theme.Rgba;
import dev.livery.theme.ThemeKey;
import dev.livery.theme.ThemeKeys;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a desktop reported, each value with the setting that it came from. It is immutable. */
public final class DesktopSettings {
    /**
     * One theme value.
     *
     * @param mode the variant, or null for the active one
     * @param origin the desktop's setting, as a user would find it
     */
    public record Value(@Nullable ColorMode mode, ThemeKey<?> key, Object value, String origin) {}

    private final Builder state;

    private DesktopSettings(Builder state) {
        this.state = state;
    }

    public static Builder builder() {
        return new Builder();
    }

    public Optional<String> source() {
        return Optional.ofNullable(state.source);
    }

    public Optional<String> name() {
        return Optional.ofNullable(state.name);
    }

    public Optional<String> preset() {
        return Optional.ofNullable(state.preset);
    }

    /** Returns the stated mode, else the one that the active background colour shows. */
    public Optional<ColorMode> mode() {
        ColorMode mode = state.mode;
        for (int i = state.values.size() - 1; mode == null && i >= 0; i--) {
            Value value = state.values.get(i);
            if (value.mode() == null && value.key().equals(ThemeKeys.DEFAULTS_BACKGROUND_COLOR)) {
                mode = ((Rgba) value.value()).isDark() ? ColorMode.DARK : ColorMode.LIGHT;
            }
        }
        return Optional.ofNullable(mode);
    }

    /** Returns the setting that stated the mode. */
    public Optional<String> modeOrigin() {
        return Optional.ofNullable(state.modeOrigin);
    }

    public Optional<Double> dpi() {
        return Optional.ofNullable(state.dpi);
    }

    public Optional<Double> screenScale() {
        return Optional.ofNullable(state.screenScale);
    }

    public Optional<Boolean> highContrast() {
        return Optional.ofNullable(state.highContrast);
    }

    public Optional<Boolean> reduceMotion() {
        return Optional.ofNullable(state.reduceMotion);
    }

    public Optional<Boolean> reduceTransparency() {
        return Optional.ofNullable(state.reduceTransparency);
    }

    public Optional<Double> textScale() {
        return Optional.ofNullable(state.textScale);
    }

    /** Returns the values in the order that they were set; a later one wins. */
    public List<Value> values() {
        return Collections.unmodifiableList(state.values);
    }

    /** Returns whether the desktop reported nothing. Names alone do not count. */
    public boolean isEmpty() {
        return state.values.isEmpty()
                && state.preset == null
                && state.mode == null
                && state.dpi == null
                && state.screenScale == null
                && state.highContrast == null
                && state.reduceMotion == null
                && state.reduceTransparency == null
                && state.textScale == null;
    }

    /** Collects settings; a later call wins. A value out of range is dropped later, with a diagnostic. */
    public static final class Builder {
        private final List<Value> values = new ArrayList<>();
        private @Nullable String source;
        private @Nullable String name;
        private @Nullable String preset;
        private @Nullable ColorMode mode;
        private @Nullable String modeOrigin;
        private @Nullable Double dpi;
        private @Nullable Double screenScale;
        private @Nullable Boolean highContrast;
        private @Nullable Boolean reduceMotion;
        private @Nullable Boolean reduceTransparency;
        private @Nullable Double textScale;

        private Builder() {}

        /** Sets the theme's {@code source}, in place of the reader's name. */
        public Builder source(String source) {
            this.source = source;
            return this;
        }

        /** Sets the theme's display name, in place of the preset's. */
        public Builder name(String name) {
            this.name = name;
            return this;
        }

        /** Names the preset that supplies everything else, in place of the platform's. */
        public Builder preset(String preset) {
            this.preset = preset;
            return this;
        }

        public Builder mode(ColorMode mode, String origin) {
            this.mode = mode;
            this.modeOrigin = origin;
            return this;
        }

        /** Sets the DPI at which points become pixels. */
        public Builder dpi(double dpi) {
            this.dpi = dpi;
            return this;
        }

        /**
         * Says what factor of the {@linkplain #dpi DPI} is the screen's scale, for a desktop that gives both in one
         * number, as X11's do: 2 for a DPI of 192 that stands for 200%. The rest enlarges the text.
         */
        public Builder screenScale(double screenScale) {
            this.screenScale = screenScale;
            return this;
        }

        public Builder highContrast(boolean highContrast) {
            this.highContrast = highContrast;
            return this;
        }

        public Builder reduceMotion(boolean reduceMotion) {
            this.reduceMotion = reduceMotion;
            return this;
        }

        public Builder reduceTransparency(boolean reduceTransparency) {
            this.reduceTransparency = reduceTransparency;
            return this;
        }

        public Builder textScale(double textScale) {
            this.textScale = textScale;
            return this;
        }

        /** Sets a value of the active variant. The accent and all that is not a colour reach the other one too. */
        public <T> Builder set(ThemeKey<T> key, T value, String origin) {
            values.add(new Value(null, key, key.type().cast(Objects.requireNonNull(value)), origin));
            return this;
        }

        /** Sets a value of one variant only. */
        public <T> Builder set(ColorMode mode, ThemeKey<T> key, T value, String origin) {
            values.add(new Value(mode, key, key.type().cast(Objects.requireNonNull(value)), origin));
            return this;
        }

        /** Returns whether {@code key} has been set, for any variant. */
        public boolean has(ThemeKey<?> key) {
            for (Value value : values) {
                if (value.key().equals(key)) {
                    return true;
                }
            }
            return false;
        }

        /** Lays everything that {@code settings} holds over what has been set. */
        public Builder addAll(DesktopSettings settings) {
            Builder over = settings.state;
            values.addAll(over.values);
            source = either(over.source, source);
            name = either(over.name, name);
            preset = either(over.preset, preset);
            mode = either(over.mode, mode);
            modeOrigin = either(over.modeOrigin, modeOrigin);
            dpi = either(over.dpi, dpi);
            screenScale = either(over.screenScale, screenScale);
            highContrast = either(over.highContrast, highContrast);
            reduceMotion = either(over.reduceMotion, reduceMotion);
            reduceTransparency = either(over.reduceTransparency, reduceTransparency);
            textScale = either(over.textScale, textScale);
            return this;
        }

        public DesktopSettings build() {
            return new DesktopSettings(new Builder().addAll(new DesktopSettings(this)));
        }

        private static <T> @Nullable T either(@Nullable T first, @Nullable T second) {
            return first != null ? first : second;
        }
    }
}
