package dev.livery.bar.internal.apps;

import dev.livery.bar.internal.loop.Services;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The languages in which GLib looks for a translation. */
final class Languages {
    private static final Pattern LOCALE = Pattern.compile("([^_.@]++)(_[^.@]*+)?(\\.[^@]*+)?(@.*+)?");

    private Languages() {}

    /** Returns them best first, as {@code sr_RS@latin}, {@code sr@latin}, {@code sr_RS} and {@code sr}. */
    static List<String> of(Services services) {
        String chosen = Stream.of("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")
                .flatMap(name -> services.variable(name).stream())
                .findFirst()
                .orElse("C");
        List<String> languages = new ArrayList<>();
        for (String locale : chosen.split(":", -1)) {
            Matcher parts = LOCALE.matcher(locale);
            if (parts.matches()) {
                if (parts.group(1).equals("C")) {
                    break;
                }
                for (String modifier : withAndWithout(parts, 4)) {
                    for (String country : withAndWithout(parts, 2)) {
                        for (String encoding : withAndWithout(parts, 3)) {
                            languages.add(parts.group(1) + country + encoding + modifier);
                        }
                    }
                }
            }
        }
        return languages;
    }

    private static List<String> withAndWithout(Matcher parts, int group) {
        return parts.group(group) == null ? List.of("") : List.of(parts.group(group), "");
    }
}
