package dev.livery.bar.internal.compositor.client;

import java.io.IOException;
import java.lang.reflect.Field;
import java.util.HashSet;
import java.util.Set;

/**
 * Loads the clients of all compositors, for the start-up cache. That is recorded with no compositor, on a machine that
 * may have none to start, and then serves whichever the user runs.
 */
public final class ClientClasses {
    private ClientClasses() {}

    /** Returns the classes of this package that it has loaded: each {@link Backend} and all that it is made of. */
    public static Set<Class<?>> load() throws IOException {
        new SwayTree(Json.parse("{\"type\": \"root\", \"focused\": true, \"nodes\": [{\"id\": 1, \"name\": null}]}"));
        Set<Class<?>> loaded = new HashSet<>();
        add(Json.class, loaded);
        for (Class<?> backend : Backend.class.getPermittedSubclasses()) {
            add(backend, loaded);
        }
        return loaded;
    }

    private static void add(Class<?> type, Set<Class<?>> loaded) {
        if (type.getPackageName().equals(Backend.class.getPackageName()) && loaded.add(type)) {
            for (Class<?> member : type.getNestMembers()) {
                add(member, loaded);
            }
            for (Class<?> implemented : type.getInterfaces()) {
                add(implemented, loaded);
            }
            for (Field field : type.getDeclaredFields()) {
                add(field.getType(), loaded);
            }
        }
    }
}
