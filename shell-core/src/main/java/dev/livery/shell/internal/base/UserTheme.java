package dev.livery.shell.internal.base;

import dev.livery.base.Text;
import dev.livery.shell.Failures;
import dev.livery.shell.internal.plugin.Preferences;
import dev.livery.theme.ColorMode;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Rgba;
import dev.livery.theme.Subscription;
import dev.livery.theme.Theme;
import dev.livery.theme.ThemeChoice;
import dev.livery.theme.ThemeException;
import dev.livery.theme.ThemeSource;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The product's theme, with what the user has chosen in Settings laid over it. */
public final class UserTheme implements ThemeSource {
    static final String PRESET = "theme.preset";
    static final String MODE = "theme.mode";
    static final String ACCENT = "theme.accent";

    private final ThemeSource product;
    private final Preferences preferences;
    private final Consumer<String> notices;
    private final Map<Consumer<ResolvedTheme>, Subscription> listeners = new HashMap<>();
    private @Nullable Map<String, String> choices;
    private ThemeSource source;

    /** With {@code overriding}, the product's theme applies as it is until the user chooses anew. */
    public UserTheme(ThemeSource product, boolean overriding, Preferences preferences, Consumer<String> notices) {
        this.product = product;
        this.preferences = preferences;
        this.notices = notices;
        source = product;
        choices = overriding ? Map.of() : null;
    }

    @Override
    public synchronized ResolvedTheme current() {
        choices();
        return source.current();
    }

    @Override
    public synchronized Subscription onChange(Consumer<ResolvedTheme> listener) {
        choices();
        listeners.put(listener, source.onChange(listener));
        return () -> forget(listener);
    }

    synchronized String chosen(String key) {
        return choices().getOrDefault(key, "");
    }

    /** Applies and stores a choice, or returns what is wrong with it. */
    synchronized String choose(String key, String value) {
        Map<String, String> next = new HashMap<>(choices());
        next.put(key, value);
        try {
            ThemeSource chosen = sourceFor(next);
            ResolvedTheme theme = chosen.current();
            source = chosen;
            choices = next;
            listeners.replaceAll((listener, before) -> {
                before.close();
                listener.accept(theme);
                return chosen.onChange(listener);
            });
        } catch (IllegalArgumentException | ThemeException e) {
            return Failures.describe(e);
        }
        preferences.set(key, value);
        return "";
    }

    private synchronized void forget(Consumer<ResolvedTheme> listener) {
        Subscription following = listeners.remove(listener);
        if (following != null) {
            following.close();
        }
    }

    private Map<String, String> choices() {
        if (choices == null) {
            Map<String, String> usable = new HashMap<>();
            for (String key : List.of(PRESET, MODE, ACCENT)) {
                usable.put(key, preferences.get(key).strip().toLowerCase(Locale.ROOT));
                try {
                    source = sourceFor(usable);
                } catch (IllegalArgumentException | ThemeException e) {
                    usable.remove(key);
                    notices.accept("settings.json: " + key + ": " + e.getMessage());
                }
            }
            choices = usable;
        }
        return choices;
    }

    private ThemeSource sourceFor(Map<String, String> chosen) {
        String preset = chosen.getOrDefault(PRESET, "");
        String mode = chosen.getOrDefault(MODE, "");
        String accent = chosen.getOrDefault(ACCENT, "");
        if ((preset + mode + accent).isEmpty()) {
            return product;
        }
        ThemeChoice choice = !preset.isEmpty()
                ? ThemeChoice.of(Theme.preset(preset))
                : product instanceof ThemeChoice own ? own : ThemeChoice.desktop();
        choice = switch (mode) {
            case "" -> choice;
            case "light" -> choice.withMode(ColorMode.LIGHT);
            case "dark" -> choice.withMode(ColorMode.DARK);
            default -> throw new IllegalArgumentException(Text.excerpt(mode) + " is neither light nor dark");
        };
        return accent.isEmpty() ? choice : choice.withAccent(Rgba.parse(accent));
    }
}
