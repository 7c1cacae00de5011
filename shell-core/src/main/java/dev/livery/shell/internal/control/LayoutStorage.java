package dev.livery.shell.internal.control;

import dev.livery.shell.internal.api.ModeData;
import dev.livery.shell.internal.store.LayoutStore;
import dev.livery.shell.layout.Layout;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Keeps the store of the current mode's layout open. */
public final class LayoutStorage {
    private final Path directory;
    private final boolean stores;
    private final Reporter reporter;
    private @Nullable LayoutStore store;

    /** Unless it {@code stores}, changes to the layout are not written. */
    public LayoutStorage(Path directory, boolean stores, Reporter reporter) {
        this.directory = directory;
        this.stores = stores;
        this.reporter = reporter;
    }

    public void saveSoon(Layout layout) {
        if (stores) {
            store().saveSoon(layout);
        }
    }

    /** Closes the store that is open, and returns the layout in this mode's. */
    Layout open(ModeData mode) {
        close();
        store = new LayoutStore(directory.resolve(mode.fileName()), mode.firstLayout(), reporter::error);
        return store.load();
    }

    LayoutStore store() {
        return Objects.requireNonNull(store);
    }

    void close() {
        LayoutStore closing = store;
        store = null;
        if (closing != null) {
            closing.close();
        }
    }
}
