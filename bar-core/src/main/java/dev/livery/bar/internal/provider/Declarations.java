package dev.livery.bar.internal.provider;

import dev.livery.bar.internal.config.Suggestion;
import dev.livery.bar.internal.format.Glob;
import dev.livery.bar.spi.Provider;
import dev.livery.base.Text;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Holds the names that a configuration uses against those that a provider declares. */
public final class Declarations {
    private final String name;
    private final Set<String> signals;
    private final Provider provider;

    Declarations(Provider provider) {
        this.provider = provider;
        name = provider.name();
        signals = provider.signals();
    }

    /** Returns what is wrong with a key, given without its prefix, or empty. */
    public String faultOfSignal(String key) {
        // A list's rows bind hundreds of keys, and the second look finds those without any matching.
        if (signals.isEmpty() || signals.contains(key) || signals.contains(withoutDigits(key))) {
            return "";
        }
        for (String pattern : signals) {
            if (Glob.matches(pattern, key)) {
                return "";
            }
        }
        return name + " has no signal " + Text.excerpt(key) + Suggestion.of(key, numberedLike(key));
    }

    /** Returns what is wrong with each option that the provider does not take. */
    public List<String> faultsOfOptions(Collection<String> given) {
        List<String> faults = new ArrayList<>();
        Set<String> known = provider.options().orElse(null);
        for (String option : given) {
            // lush takes an interval for any provider, also for one that follows events.
            if (known != null && !known.contains(option) && !option.equals("interval")) {
                faults.add(name + " has no option " + Text.excerpt(option) + Suggestion.of(option, known));
            }
        }
        return faults;
    }

    private static String withoutDigits(String key) {
        char[] characters = key.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            characters[i] = characters[i] >= '0' && characters[i] <= '9' ? '?' : characters[i];
        }
        return new String(characters);
    }

    /** Returns the declared keys with the typed key's number in them, so that a suggestion can be typed as it is. */
    private List<String> numberedLike(String key) {
        Matcher number = Pattern.compile("\\d+").matcher(key);
        String filling = number.find() ? number.group() : "1";
        return signals.stream()
                .map(pattern -> pattern.replaceAll("[*?]+", filling))
                .filter(numbered -> signals.stream().anyMatch(pattern -> Glob.matches(pattern, numbered)))
                .toList();
    }
}
