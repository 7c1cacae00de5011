package dev.livery.theme.gtk;

import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Subscription;
import dev.livery.theme.ThemeChoice;
import dev.livery.theme.ThemeSource;
import dev.livery.theme.gtk.internal.GtkThread;
import dev.livery.theme.gtk.internal.ScreenScale;
import dev.livery.theme.gtk.internal.Stylesheets;
import dev.livery.theme.gtk.internal.ThemeApplier;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A theme that is applied to GTK. It follows its source until it is closed.
 *
 * {@snippet :
 * GtkTheme.apply();
 * Application app = new Application("org.example.Hello");
 * app.onActivate(() -> new ApplicationWindow(app).present());
 * app.run(args);
 * }
 *
 * <p>The theme lies below the priority of an application's CSS, which therefore wins. Apply it on the thread that runs
 * GTK's main loop, or will. While that loop runs, any thread may apply and close a theme; on GTK's thread both take
 * effect at once. A theme replaces and closes the one before it.
 */
public final class GtkTheme implements Subscription {
    private static @Nullable GtkTheme current;

    private final List<Consumer<ResolvedTheme>> listeners = new CopyOnWriteArrayList<>();
    private final AtomicReference<@Nullable ResolvedTheme> pending = new AtomicReference<>();
    private final AtomicBoolean closed = new AtomicBoolean();
    private volatile ResolvedTheme theme;
    private volatile @Nullable Subscription changes;
    private @Nullable ScreenScale screen;

    private GtkTheme(ResolvedTheme theme) {
        this.theme = theme;
    }

    /**
     * Applies the desktop's theme to every window of the application. It finds and starts GTK if need be.
     *
     * @throws IllegalStateException with one sentence for the user, if there is no usable GTK or no display
     */
    public static GtkTheme apply() {
        return apply(ThemeChoice.desktop());
    }

    /** Applies a source's theme to every window of the application, as {@link #apply()} does. */
    public static GtkTheme apply(ThemeSource source) {
        GtkLibrary.require();
        GtkTheme applied = new GtkTheme(source.current().forDisplay());
        GtkThread.run(() -> applied.start(source));
        return applied;
    }

    /** Returns a complete GTK theme, as the text of its {@code gtk.css}. GTK need not be installed. */
    public static String stylesheet(ResolvedTheme theme) {
        return Stylesheets.whole(theme.forDisplay());
    }

    /** Returns the theme as it is applied, with its scales and high contrast. */
    public ResolvedTheme theme() {
        return theme;
    }

    /** Calls {@code listener} on GTK's thread with each new theme, once it is applied. */
    public Subscription onChange(Consumer<ResolvedTheme> listener) {
        listeners.add(listener);
        AtomicBoolean listening = new AtomicBoolean(true);
        return () -> {
            if (listening.getAndSet(false)) {
                listeners.remove(listener);
            }
        };
    }

    /** Stops following the source and gives back the look from before. */
    @Override
    public void close() {
        if (!closed.getAndSet(true)) {
            stopFollowing();
            GtkThread.run(this::remove);
        }
    }

    private void start(ThemeSource source) {
        if (closed.get()) {
            return;
        }
        screen = new ScreenScale(this::refit);
        theme = screen.fit(theme);
        ThemeApplier.apply(theme);
        GtkTheme earlier = current;
        current = this;
        if (earlier != null) {
            earlier.close();
        }
        changes = source.onChange(this::offer);
        if (closed.get()) {
            stopFollowing();
        }
    }

    private void remove() {
        if (screen != null) {
            screen.close();
            screen = null;
        }
        if (equals(current)) {
            current = null;
            ThemeApplier.remove();
        }
    }

    /** Of the themes that arrive while GTK is busy, only the last is applied. */
    private void offer(ResolvedTheme next) {
        if (pending.getAndSet(next) == null) {
            GtkThread.later(() -> {
                ResolvedTheme latest = pending.getAndSet(null);
                if (latest != null && screen != null && !closed.get()) {
                    show(screen.fit(latest));
                }
            });
        }
    }

    private void refit() {
        ResolvedTheme shown = screen == null || closed.get() ? theme : screen.fit(theme);
        if (!shown.equals(theme)) {
            show(shown);
        }
    }

    private void show(ResolvedTheme shown) {
        ThemeApplier.apply(shown);
        theme = shown;
        for (Consumer<ResolvedTheme> listener : listeners) {
            GtkThread.guarded(() -> listener.accept(shown));
        }
    }

    private void stopFollowing() {
        Subscription subscription = changes;
        if (subscription != null) {
            subscription.close();
        }
    }
}
