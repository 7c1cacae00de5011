package dev.livery.shell.editor.internal.search;

import dev.livery.shell.editor.internal.folder.PathFilter;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Ui;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Which files to search, as the user typed it.
 *
 * @param home what a relative {@code folder} begins at
 */
record Scope(Path home, String folder, String include, String exclude, boolean heedsGit) {
    static Scope of(Path home) {
        return new Scope(home, home.toString(), "", "", true);
    }

    Scope withHome(Path next) {
        return new Scope(next, next.toString(), include, exclude, heedsGit);
    }

    Scope withFolder(String next) {
        return new Scope(home, next, include, exclude, heedsGit);
    }

    Scope withInclude(String next) {
        return new Scope(home, folder, next, exclude, heedsGit);
    }

    Scope withExclude(String next) {
        return new Scope(home, folder, include, next, heedsGit);
    }

    Scope heedingGit(boolean heeds) {
        return new Scope(home, folder, include, exclude, heeds);
    }

    /** Returns an input for each part. Enter and the check box also run {@code search}. */
    List<Element> inputs(Consumer<UnaryOperator<Scope>> change, Runnable search) {
        return List.of(
                Ui.withTooltip(
                        Ui.field("Include", include, text -> change.accept(scope -> scope.withInclude(text)))
                                .submitting(typed -> search.run()),
                        "Files to include, such as *.java, docs/"),
                Ui.withTooltip(
                        Ui.field("Exclude", exclude, text -> change.accept(scope -> scope.withExclude(text)))
                                .submitting(typed -> search.run()),
                        "Files to exclude, such as **/test/**"),
                Ui.field("Folder", folder, text -> change.accept(scope -> scope.withFolder(text)))
                        .submitting(typed -> search.run()),
                Ui.check("Use .gitignore", heedsGit, on -> {
                    change.accept(scope -> scope.heedingGit(on));
                    search.run();
                }));
    }

    /** Says how this differs from the whole of the workbench's folder, or nothing. */
    String describe() {
        List<String> parts = new ArrayList<>();
        if (!folder.equals(home.toString())) {
            parts.add(folder.isBlank() ? "Open documents only" : "In " + folder.strip());
        }
        if (!include.isBlank()) {
            parts.add("Only " + include.strip());
        }
        if (!exclude.isBlank()) {
            parts.add("Not " + exclude.strip());
        }
        if (!heedsGit) {
            parts.add("Ignored files too");
        }
        return String.join(" \u00b7 ", parts);
    }

    /** Returns null for the open documents alone. */
    @Nullable
    Path root() {
        if (folder.equals(home.toString())) {
            // Not every name comes back from a string.
            return home;
        }
        String name = folder.strip();
        if (name.equals("~") || name.startsWith("~/")) {
            name = System.getProperty("user.home") + name.substring(1);
        }
        try {
            return name.isEmpty() ? null : home.resolve(name);
        } catch (InvalidPathException e) {
            throw new SearchException(name + " is not a folder");
        }
    }

    PathFilter filter() {
        return PathFilter.of(include, exclude);
    }
}
