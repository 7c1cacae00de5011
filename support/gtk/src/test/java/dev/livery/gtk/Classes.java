package dev.livery.gtk;

import dev.livery.gtk.base.Pointer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The module's classes, which are not initialised here. */
final class Classes {
    static final List<Class<?>> ALL = load();

    private Classes() {}

    /** Returns whether a class stands for pointers to the C type. */
    static boolean has(String cType) {
        return ALL.stream()
                .anyMatch(type -> Pointer.class.isAssignableFrom(type)
                        && type.getSimpleName().equals(cType));
    }

    private static List<Class<?>> load() {
        Path root = Path.of("src/main/java");
        List<Class<?>> classes = new ArrayList<>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(file -> file.toString().matches(".*/[A-Z]\\w*\\.java"))
                    .toList()) {
                String name =
                        root.relativize(file).toString().replace(".java", "").replace('/', '.');
                classes.add(Class.forName(name, false, Classes.class.getClassLoader()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
        return classes;
    }
}
