package dev.livery.shell.internal.control;

import dev.livery.shell.internal.api.ModeData;
import dev.livery.shell.internal.store.SettingsFile;
import dev.livery.theme.Subscription;
import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The folder that the user works in. */
public final class CurrentFolder {
    private static final String LAST = "last";

    private final UiThread ui;
    private final Reporter reporter;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private @Nullable SettingsFile store;
    private @Nullable Path folder;
    /** That of the workspace without a project, which comes back with that workspace. */
    private @Nullable Path own;

    private boolean inOwnWorkspace;

    public CurrentFolder(UiThread ui, Reporter reporter) {
        this.ui = ui;
        this.reporter = reporter;
    }

    /** Lets the product choose the first folder, given the last run's, and stores each from now on. */
    public void restore(SettingsFile file, Function<Optional<Path>, Path> choice) {
        store = file;
        reporter.guard("Opening the folder", () -> keep(checked(choice.apply(last(file)))));
    }

    public void enter(ModeData mode) {
        inOwnWorkspace = !mode.launcher && mode.project == null;
        change(inOwnWorkspace ? own : folderOf(mode.project));
    }

    public Optional<Path> get() {
        return Optional.ofNullable(folder);
    }

    public void set(Path next) {
        ui.require();
        Path checked = checked(next);
        if (inOwnWorkspace) {
            keep(checked);
        }
        change(checked);
    }

    public Subscription onChange(Runnable listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    public void forget(Predicate<Object> owned) {
        listeners.removeIf(owned);
    }

    private void change(@Nullable Path next) {
        if (!Objects.equals(next, folder)) {
            folder = next;
            listeners.forEach(listener -> reporter.guard("A folder listener", listener));
            ui.invalidate();
        }
    }

    /** A URI holds any name, whatever the locale is. */
    private void keep(Path next) {
        own = next;
        String uri = next.toUri().toASCIIString();
        if (store != null && !uri.equals(store.values().get(LAST))) {
            store.change(1, values -> values.put(LAST, uri));
        }
    }

    private static Optional<Path> last(SettingsFile file) {
        try {
            return Optional.ofNullable(file.values().get(LAST))
                    .map(uri -> Path.of(URI.create(uri)))
                    .filter(Files::isDirectory);
        } catch (IllegalArgumentException | FileSystemNotFoundException e) {
            return Optional.empty();
        }
    }

    private static Path checked(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new IllegalArgumentException(folder + " is not a folder");
        }
        return folder.toAbsolutePath().normalize();
    }

    private static @Nullable Path folderOf(@Nullable String project) {
        try {
            return project != null && Files.isDirectory(Path.of(project)) ? checked(Path.of(project)) : null;
        } catch (InvalidPathException e) {
            return null;
        }
    }
}
