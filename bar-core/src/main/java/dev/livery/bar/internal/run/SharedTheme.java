package dev.livery.bar.internal.run;

import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Subscription;
import dev.livery.theme.ThemeSource;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads and follows a theme once, for both Lua and the toolkit. */
final class SharedTheme implements ThemeSource {
    private final ThemeSource source;
    private final List<Consumer<ResolvedTheme>> listeners = new CopyOnWriteArrayList<>();
    private @Nullable Subscription changes;
    private @Nullable ResolvedTheme latest;
    private boolean hasChanged;

    SharedTheme(ThemeSource source) {
        this.source = source;
    }

    @Override
    public synchronized ResolvedTheme current() {
        if (latest == null) {
            latest = source.current();
        }
        return latest;
    }

    @Override
    public synchronized Subscription onChange(Consumer<ResolvedTheme> listener) {
        listeners.add(listener);
        if (hasChanged) {
            // The change may have come between this listener's own reading and now, as while GTK starts.
            listener.accept(current());
        }
        if (changes == null) {
            changes = source.onChange(this::changed);
        }
        return () -> remove(listener);
    }

    /** Listeners only hand the theme to their own thread, so they are called under the lock, which keeps the order. */
    private synchronized void changed(ResolvedTheme theme) {
        latest = theme;
        hasChanged = true;
        listeners.forEach(listener -> listener.accept(theme));
    }

    private void remove(Consumer<ResolvedTheme> listener) {
        Subscription ending = null;
        synchronized (this) {
            if (listeners.remove(listener) && listeners.isEmpty()) {
                ending = changes;
                changes = null;
            }
        }
        if (ending != null) {
            ending.close();
        }
    }
}
