package dev.livery.icons.internal.sets;

import dev.livery.theme.internal.icons.IconSetProviders;
import dev.livery.theme.spi.IconSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Gathers the installed and the built-in sets. */
public final class InstalledSets {
    private InstalledSets() {}

    /** Returns the sets of each name. Installed ones come first, so that a jar can extend a built-in set. */
    public static Map<String, List<IconSet>> load(IconSet freedesktop) {
        Map<String, List<IconSet>> sets =
                IconSetProviders.load(e -> Failures.report("an icon set cannot be loaded", e));
        add(sets, freedesktop);
        add(sets, BundledSet.material());
        add(sets, BundledSet.lucide());
        return sets;
    }

    private static void add(Map<String, List<IconSet>> sets, IconSet set) {
        sets.computeIfAbsent(set.name(), name -> new ArrayList<>()).add(set);
    }
}
