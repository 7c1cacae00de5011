package dev.livery.gallery;

import dev.livery.theme.ResolvedTheme;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps the icon page's catalogue in step with the applied theme. Use it on the toolkit's thread. */
public final class IconListing {
    private final Executor toolkit;
    private final Runnable changed;
    private final Consumer<String> failed;
    private IconCatalog catalog = IconCatalog.ROLES;
    private @Nullable ResolvedTheme listed;

    public IconListing(Executor toolkit, Runnable changed, Consumer<String> failed) {
        this.toolkit = toolkit;
        this.changed = changed;
        this.failed = failed;
    }

    public IconCatalog catalog() {
        return catalog;
    }

    /** Reads the names if the icon theme is a new one. A reading that another has overtaken is dropped. */
    public void follow(ResolvedTheme applied) {
        if (lists(applied)) {
            return;
        }
        listed = applied;
        CompletableFuture<IconCatalog> _ = IconCatalog.read(applied)
                .whenCompleteAsync(
                        (read, failure) -> {
                            if (failure != null) {
                                failed.accept("The icon theme cannot be listed: " + failure.getMessage());
                            } else if (lists(applied)) {
                                catalog = read;
                                changed.run();
                            }
                        },
                        toolkit);
    }

    private boolean lists(ResolvedTheme applied) {
        return listed != null && listed.iconTheme().equals(applied.iconTheme());
    }
}
