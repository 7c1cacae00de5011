package dev.livery.icons.internal.sets;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Names the running desktop as custom roles' mapping files do. */
public final class DesktopName {
    private static final Set<String> KNOWN = Set.of("kde", "gnome", "xfce", "cinnamon", "mate", "lxqt", "budgie");

    private DesktopName() {}

    /** Returns the first well-known entry of {@code XDG_CURRENT_DESKTOP}, else its first, else {@code default}. */
    public static String of(@Nullable String currentDesktop) {
        List<String> entries = new ArrayList<>();
        for (String entry : Objects.requireNonNullElse(currentDesktop, "").split(":", -1)) {
            String name = entry.strip().toLowerCase(Locale.ROOT);
            name = name.startsWith("x-") ? name.substring(2) : name;
            if (KNOWN.contains(name)) {
                return name;
            }
            if (!name.isEmpty()) {
                entries.add(name);
            }
        }
        return entries.isEmpty() ? "default" : entries.get(0);
    }
}
