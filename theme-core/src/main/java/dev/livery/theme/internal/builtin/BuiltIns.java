package dev.livery.theme.internal.builtin;

import dev.livery.theme.Platform;
import dev.livery.theme.spi.IconSet;
import dev.livery.theme.spi.ThemeReader;
import java.util.ServiceConfigurationError;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Creates Livery's own providers for this system by name. Tools that merge jars keep only one service file of each name
 * unless they are told otherwise, and the one that they keep may be another system's.
 */
public final class BuiltIns {
    private BuiltIns() {}

    /** Returns this system's reader, unless it is absent or among the classes that are {@code known}. */
    public static @Nullable ThemeReader reader(Set<Class<?>> known) {
        return create(ThemeReader.class, readerName(), known);
    }

    /** Returns this system's icon set, unless it is absent or among the classes that are {@code known}. */
    public static @Nullable IconSet iconSet(Set<Class<?>> known) {
        Platform platform = Platform.current();
        if (platform == Platform.WINDOWS) {
            return create(IconSet.class, "dev.livery.theme.windows.internal.SegoeIcons", known);
        }
        return platform == Platform.MACOS ? create(IconSet.class, "dev.livery.theme.macos.SfSymbols", known) : null;
    }

    /** Returns whether Livery has a reader for this system that the program does not bring. */
    public static boolean lacksReader() {
        String name = readerName();
        return name != null && find(name) == null;
    }

    // A switch on the enum would load one more class at each start. The names are whole, so that shading relocates
    // them.
    private static @Nullable String readerName() {
        Platform platform = Platform.current();
        if (platform == Platform.LINUX) {
            return "dev.livery.theme.linux.LinuxReader";
        }
        if (platform == Platform.WINDOWS) {
            return "dev.livery.theme.windows.internal.WindowsReader";
        }
        return platform == Platform.MACOS ? "dev.livery.theme.macos.MacReader" : null;
    }

    private static <T> @Nullable T create(Class<T> service, @Nullable String name, Set<Class<?>> known) {
        Class<?> type = name == null ? null : find(name);
        // A named module's providers are in its descriptor, which nothing overwrites.
        if (type == null || known.contains(type) || type.getModule().isNamed()) {
            return null;
        }
        try {
            return type.asSubclass(service).getConstructor().newInstance();
        } catch (ReflectiveOperationException | ClassCastException e) {
            throw new ServiceConfigurationError(name + " could not be created", e);
        }
    }

    private static @Nullable Class<?> find(String name) {
        try {
            return Class.forName(name, false, BuiltIns.class.getClassLoader());
        } catch (ClassNotFoundException | LinkageError e) {
            return null;
        }
    }
}
