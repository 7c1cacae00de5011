package dev.livery.testdesktop;

import com.sun.jna.Library;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The real GTK 4's icon theme, without its built-in icons. Use it in a process of its own, where the libraries that it
 * brings meet no other copies, and with JNA on the class path. The property {@code livery.root} leads it to
 * {@code .livery/gtk}. What it allocates lives as long as that process.
 */
public final class GtkIconTheme {
    private static final String ENCODING = "UTF-8";
    private static final NativeLibrary GTK =
            NativeLibrary.getInstance(library(), Map.of(Library.OPTION_STRING_ENCODING, ENCODING));

    private final Pointer theme = call("gtk_icon_theme_new");

    public GtkIconTheme(String name, List<Path> searchPath) {
        run("gtk_icon_theme_set_resource_path", theme, new String[0]);
        run(
                "gtk_icon_theme_set_search_path",
                theme,
                searchPath.stream().map(Path::toString).toArray(String[]::new));
        run("gtk_icon_theme_set_theme_name", theme, name);
    }

    /** Returns the path or name of the GTK that is used. */
    public static String library() {
        Path own = Path.of(System.getProperty("livery.root", "."), ".livery/gtk/lib/libgtk-4.so.1");
        return Files.exists(own) ? own.toAbsolutePath().toString() : "libgtk-4.so.1";
    }

    /** Returns the address of GTK's object, for a benchmark that must not time JNA. */
    public long address() {
        return Pointer.nativeValue(theme);
    }

    public List<String> names() {
        String[] names = call("gtk_icon_theme_get_icon_names", theme).getStringArray(0, ENCODING);
        return List.copyOf(new TreeSet<>(List.of(names)));
    }

    public List<Integer> sizes(String name) {
        Pointer array = call("gtk_icon_theme_get_icon_sizes", theme, name);
        Set<Integer> sizes = new TreeSet<>();
        for (long at = 0; array.getInt(at) != 0; at += Integer.BYTES) {
            sizes.add(array.getInt(at));
        }
        return List.copyOf(sizes);
    }

    /**
     * Returns the chosen file's path. The direction and flags are GTK's numbers. For an unknown name GTK chooses the
     * theme's {@code image-missing}, and crashes if that is missing too.
     */
    public String find(List<String> names, int size, int scale, int direction, int flags) {
        String[] fallbacks = names.size() > 1 ? names.subList(1, names.size()).toArray(String[]::new) : null;
        Pointer icon =
                call("gtk_icon_theme_lookup_icon", theme, names.get(0), fallbacks, size, scale, direction, flags);
        Pointer file = call("gtk_icon_paintable_get_file", icon);
        run("g_object_unref", icon);
        if (file == null) {
            return "";
        }
        Pointer path = call("g_file_peek_path", file);
        String found = path == null ? "" : path.getString(0, ENCODING);
        run("g_object_unref", file);
        return found;
    }

    private static Pointer call(String function, @Nullable Object... arguments) {
        return GTK.getFunction(function).invokePointer(arguments);
    }

    private static void run(String function, Object... arguments) {
        GTK.getFunction(function).invokeVoid(arguments);
    }
}
