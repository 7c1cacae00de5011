package dev.livery.bar.internal.format;

import dev.livery.bar.internal.loop.Services;
import java.time.DayOfWeek;
import java.time.ZonedDateTime;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Dates in the words of one of the system's locales. One that is not installed reads as English. */
public final class LocalDates {
    private static final String NAMES = "aAbBh";
    private static final String LAYOUTS = "cprxX";

    private final String locale;
    private boolean opened;
    private @Nullable SystemLocale system;

    /** Takes a name such as {@code de_DE.UTF-8}. */
    public LocalDates(String locale) {
        this.locale = locale;
    }

    /** Takes a locale's name, or empty for the desktop's. */
    public static LocalDates of(String locale, Services services) {
        return new LocalDates(
                locale.isEmpty()
                        ? services.variable("LC_ALL")
                                .or(() -> services.variable("LC_TIME"))
                                .or(() -> services.variable("LANG"))
                                .orElse("C")
                        : locale);
    }

    public boolean isInstalled() {
        return isPlain() || system().isPresent();
    }

    /** Formats as {@link Strftime} does, and also takes C's modifiers {@code E} and {@code O}. */
    public String format(String pattern, ZonedDateTime time) {
        StringBuilder rest = new StringBuilder();
        int at = 0;
        while (at < pattern.length()) {
            if (pattern.charAt(at) != '%' || at + 1 == pattern.length()) {
                rest.append(pattern.charAt(at++));
                continue;
            }
            boolean modified = "EO".indexOf(pattern.charAt(at + 1)) >= 0 && at + 2 < pattern.length();
            String specifier = pattern.substring(at, at + (modified ? 3 : 2));
            char letter = specifier.charAt(specifier.length() - 1);
            Optional<String> local =
                    isLocal(letter) ? system().map(own -> own.format(specifier, time)) : Optional.empty();
            // A locale that counts to 24 has no word for %p, without which %I says too little.
            rest.append(local.filter(text -> !text.isEmpty())
                    .map(text -> text.replace("%", "%%"))
                    .orElse(modified && letter == 'z' ? "%:z" : "%" + letter));
            at += specifier.length();
        }
        return Strftime.format(rest.toString(), time);
    }

    public DayOfWeek firstDayOfWeek() {
        return system().map(SystemLocale::firstDayOfWeek).orElse(DayOfWeek.SUNDAY);
    }

    /** English names need no call of C, which would lengthen the bar's start. */
    private boolean isLocal(char letter) {
        return LAYOUTS.indexOf(letter) >= 0 || (NAMES.indexOf(letter) >= 0 && !locale.startsWith("en_"));
    }

    private boolean isPlain() {
        return locale.equals("C") || locale.startsWith("C.") || locale.equals("POSIX");
    }

    private Optional<SystemLocale> system() {
        if (!opened && !isPlain()) {
            opened = true;
            system = SystemLocale.open(locale);
        }
        return Optional.ofNullable(system);
    }
}
