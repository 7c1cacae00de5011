package dev.livery.theme.swing;

import com.formdev.flatlaf.FlatLaf;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Subscription;
import dev.livery.theme.ThemeChoice;
import dev.livery.theme.ThemeSource;
import dev.livery.theme.swing.internal.AccentLafFactory;
import dev.livery.theme.swing.internal.FlatProperties;
import dev.livery.theme.swing.internal.FullLafFactory;
import dev.livery.theme.swing.internal.LafFactory;
import dev.livery.theme.swing.internal.LafInstaller;
import dev.livery.theme.swing.internal.ScreenScale;
import java.awt.EventQueue;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A theme that is applied to Swing. It follows its source until it is closed.
 *
 * {@snippet :
 * SwingTheme.apply();
 * EventQueue.invokeLater(() -> JOptionPane.showMessageDialog(null, "At home"));
 * }
 *
 * <p>The theme is a FlatLaf look and feel, so an application's setters and {@code UIManager.put} win over it. Any
 * thread may apply one, and waits until the event thread has installed it. A theme replaces and closes the one before.
 */
public final class SwingTheme implements Subscription {
    /** Belongs to the event thread. */
    private static @Nullable SwingTheme latest;

    private final LafFactory factory;
    private final List<Consumer<ResolvedTheme>> listeners = new CopyOnWriteArrayList<>();
    private final AtomicReference<@Nullable ResolvedTheme> pending = new AtomicReference<>();
    private volatile ResolvedTheme theme;
    private volatile Subscription changes = () -> {};
    private volatile @Nullable ScreenScale screen;
    private volatile boolean closed;

    private SwingTheme(ResolvedTheme theme, LafFactory factory) {
        this.theme = theme;
        this.factory = factory;
    }

    /** Applies the desktop's theme to every window of the application. */
    public static SwingTheme apply() {
        return apply(ThemeChoice.desktop());
    }

    /** Applies a source's theme to every window of the application. */
    public static SwingTheme apply(ThemeSource source) {
        return follow(source, new FullLafFactory());
    }

    /** Keeps the application's own FlatLaf themes, and takes only the accent and the mode from the desktop. */
    public static SwingTheme followAccentAndMode(Supplier<? extends FlatLaf> light, Supplier<? extends FlatLaf> dark) {
        return followAccentAndMode(light, dark, ThemeChoice.desktop());
    }

    /**
     * Keeps the application's own FlatLaf themes, and takes only the accent and the mode from a source. The suppliers,
     * such as {@code FlatLightLaf::new}, must give a new instance each time, since FlatLaf caches colours by instance.
     */
    public static SwingTheme followAccentAndMode(
            Supplier<? extends FlatLaf> light, Supplier<? extends FlatLaf> dark, ThemeSource source) {
        return follow(
                source,
                new AccentLafFactory(Objects.requireNonNull(light, "light"), Objects.requireNonNull(dark, "dark")));
    }

    /** Returns a file for {@code FlatPropertiesLaf} that needs nothing of Livery. Making it needs no display. */
    public static String properties(ResolvedTheme theme) {
        return FlatProperties.text(theme.forDisplay());
    }

    /** Returns the applied theme, fitted to the scales and to high contrast. */
    public ResolvedTheme theme() {
        return theme;
    }

    /** Calls {@code listener} on the event thread after each change, when the windows show the new theme. */
    public Subscription onChange(Consumer<ResolvedTheme> listener) {
        listeners.add(Objects.requireNonNull(listener, "listener"));
        return () -> listeners.remove(listener);
    }

    /** Stops following the source and gives back the look from before. Off the event thread, it does not wait. */
    @Override
    public void close() {
        stopFollowing();
        if (EventQueue.isDispatchThread()) {
            uninstall();
        } else {
            EventQueue.invokeLater(this::uninstall);
        }
    }

    private static SwingTheme follow(ThemeSource source, LafFactory factory) {
        SwingTheme applied = new SwingTheme(source.current().forDisplay(), factory);
        onEventThread(() -> {
            applied.installFirst();
            if (latest != null) {
                latest.stopFollowing();
            }
            latest = applied;
            applied.changes = source.onChange(applied::offer);
            if (applied.closed) {
                applied.stopFollowing();
            }
        });
        return applied;
    }

    private void installFirst() {
        ScreenScale scale = new ScreenScale(this::refit);
        try {
            theme = scale.fit(theme);
            LafInstaller.install(factory, theme);
            screen = scale;
        } catch (RuntimeException e) {
            scale.close();
            throw e;
        }
    }

    /** Of the themes that arrive while Swing is busy, only the last is applied. */
    private void offer(ResolvedTheme next) {
        if (pending.getAndSet(next) == null) {
            EventQueue.invokeLater(this::installPending);
        }
    }

    private void installPending() {
        ResolvedTheme next = pending.getAndSet(null);
        ScreenScale scale = screen;
        if (next != null && scale != null && !closed) {
            install(scale.fit(next));
        }
    }

    private void refit() {
        ScreenScale scale = screen;
        ResolvedTheme shown = scale == null || closed ? theme : scale.fit(theme);
        if (!shown.equals(theme)) {
            install(shown);
        }
    }

    private void install(ResolvedTheme shown) {
        LafInstaller.install(factory, shown);
        theme = shown;
        for (Consumer<ResolvedTheme> listener : listeners) {
            try {
                listener.accept(shown);
            } catch (RuntimeException e) {
                Thread thread = Thread.currentThread();
                thread.getUncaughtExceptionHandler().uncaughtException(thread, e);
            }
        }
    }

    private void stopFollowing() {
        closed = true;
        Subscription subscription = changes;
        changes = () -> {};
        subscription.close();
        ScreenScale scale = screen;
        if (scale != null) {
            scale.close();
        }
    }

    private void uninstall() {
        if (equals(latest)) {
            latest = null;
            LafInstaller.uninstall();
        }
    }

    private static void onEventThread(Runnable action) {
        if (EventQueue.isDispatchThread()) {
            action.run();
            return;
        }
        try {
            EventQueue.invokeAndWait(action);
        } catch (InterruptedException e) {
            // The action is queued, and still runs.
            Thread.currentThread().interrupt();
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof RuntimeException cause
                    ? cause
                    : new IllegalStateException("cannot apply the theme: " + e.getCause(), e.getCause());
        }
    }
}
