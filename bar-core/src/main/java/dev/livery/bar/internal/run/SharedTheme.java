package dev.livery.bar.internal.run;

import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Subscription;
import dev.livery.theme.ThemeSource;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a theme once for all who ask at the start, since each reading asks the desktop again. */
final class SharedTheme implements ThemeSource {
    private final ThemeSource source;
    private @Nullable ResolvedTheme latest;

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
    public Subscription onChange(Consumer<ResolvedTheme> listener) {
        return source.onChange(changed -> {
            synchronized (this) {
                latest = changed;
            }
            listener.accept(changed);
        });
    }
}
