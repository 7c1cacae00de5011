package dev.livery.theme.internal.icons;

import dev.livery.theme.internal.builtin.BuiltIns;
import dev.livery.theme.spi.IconSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Creates the icon sets on the module path and the class path. */
public final class IconSetProviders {
    // A ServiceLoader does not promise to move past a provider that failed.
    private static final int MAX_FAILURES = 100;

    private IconSetProviders() {}

    /** Returns the sets of each name. One that cannot be created costs only itself. */
    public static Map<String, List<IconSet>> load(Consumer<Throwable> onFailure) {
        Map<String, List<IconSet>> sets = new TreeMap<>();
        Iterator<IconSet> providers = ServiceLoader.load(IconSet.class).iterator();
        Set<Class<?>> found = new HashSet<>();
        int failures = 0;
        while (failures < MAX_FAILURES) {
            try {
                if (!providers.hasNext()) {
                    break;
                }
                IconSet set = providers.next();
                found.add(set.getClass());
                add(set, sets);
            } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
                failures++;
                onFailure.accept(e);
            }
        }
        try {
            IconSet builtIn = BuiltIns.iconSet(found);
            if (builtIn != null) {
                add(builtIn, sets);
            }
        } catch (ServiceConfigurationError | LinkageError e) {
            onFailure.accept(e);
        }
        return sets;
    }

    private static void add(IconSet set, Map<String, List<IconSet>> sets) {
        sets.computeIfAbsent(set.name(), name -> new ArrayList<>()).add(set);
    }
}
