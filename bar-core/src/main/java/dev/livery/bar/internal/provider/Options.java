package dev.livery.bar.internal.provider;

import dev.livery.bar.spi.ProviderContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Reads a provider's options. */
public final class Options {
    private Options() {}

    public static boolean flag(ProviderContext context, String option) {
        return List.of("true", "1").contains(context.option(option).orElse(""));
    }

    /** Returns the names, in lower case, of an option that has commas between them. */
    public static List<String> names(ProviderContext context, String option) {
        return Stream.of(context.option(option).orElse("").split(",", -1))
                .map(name -> name.strip().toLowerCase(Locale.ROOT))
                .filter(name -> !name.isEmpty())
                .toList();
    }
}
