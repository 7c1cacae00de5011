package dev.livery.theme.swing;

import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Subscription;
import dev.livery.theme.ThemeChoice;
import dev.livery.theme.ThemeSource;
import dev.livery.theme.swing.internal.AccentLafFactory;
import dev.livery.theme.swing.internal.AddedComponents;
import dev.livery.theme.swing.internal.LafInstaller;
import dev.livery.theme.swing.internal.ScreenScale;
import java.awt.EventQueue;
import java.beans.PropertyChangeListener;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import javax.swing.LookAndFeel;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/**
 * Follows one source, and installs a look for each of its themes unless the application has set a look of its own. It
 * holds no lock, since Swing calls in with its own lock held.
 */
final class ThemeFollower {
    private static final AtomicReference<@Nullable ThemeFollower> LATEST = new AtomicReference<>();

    private final ThemeSource source;
    private final @Nullable AccentLafFactory ownLooks;
    private final List<Consumer<ResolvedTheme>> listeners = new CopyOnWriteArrayList<>();
    private final Queue<Subscription> watches = new ConcurrentLinkedQueue<>();
    private final AtomicReference<@Nullable ResolvedTheme> pending = new AtomicReference<>();
    private volatile ResolvedTheme newest;
    private volatile ResolvedTheme shown;
    private volatile @Nullable ScreenScale screen;
    private volatile boolean stopped;
    private volatile boolean installing;

    /** The look to give back. A follower that a look and feel has started has none, and ends with that look. */
    private volatile @Nullable LookAndFeel original;

    private volatile @Nullable LookAndFeel ownLook;
    private volatile Subscription ownSettings = () -> {};

    /** Reads the source. Without {@code ownLooks}, the look is Livery's. */
    ThemeFollower(ThemeSource source, @Nullable AccentLafFactory ownLooks) {
        this.source = source;
        this.ownLooks = ownLooks;
        newest = source.current().forDisplay();
        shown = newest;
    }

    /** Returns the follower for a look that is being installed, on any thread. */
    static ThemeFollower openOrDesktop() {
        ThemeFollower open = LATEST.get();
        if (open != null && (!open.stopped || open.installing)) {
            return open;
        }
        ThemeFollower follower = new ThemeFollower(ThemeChoice.desktop(), null);
        follower.fitToScreen();
        follower.replaceLatest();
        follower.watch();
        return follower;
    }

    static ResolvedTheme newestOrDesktop() {
        ThemeFollower open = LATEST.get();
        return open != null && !open.stopped
                ? open.newest
                : ThemeChoice.desktop().current().forDisplay();
    }

    ResolvedTheme newest() {
        return newest;
    }

    ResolvedTheme shown() {
        return shown;
    }

    Subscription onChange(Consumer<ResolvedTheme> listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    /** Installs the first look, on the event thread. */
    void install() {
        // This comes first, since Swing's default look may be Livery's and start a follower.
        LookAndFeel before = UIManager.getLookAndFeel();
        try {
            fitToScreen();
            LookAndFeel look = ownLooks != null ? ownLooks.create(newest) : new LiveryLookAndFeel();
            ThemeFollower last = LATEST.get();
            original = last != null && last.original != null && last.ownsLook() ? last.original : before;
            replaceLatest();
            LiveryLookAndFeel.addToInstalledLooks();
            install(look);
            watch();
        } catch (RuntimeException e) {
            stop();
            throw e;
        }
    }

    /** Gives back the look from before, on the event thread. */
    void uninstall() {
        LookAndFeel before = original;
        if (LATEST.compareAndSet(this, null)) {
            releaseOwnSettings();
            LafInstaller.setTheme(null);
            if (before != null && ownsLook()) {
                LafInstaller.install(before, defaults -> {});
            }
        }
    }

    void stop() {
        stopped = true;
        for (Subscription watch = watches.poll(); watch != null; watch = watches.poll()) {
            watch.close();
        }
    }

    void showAgainLater() {
        EventQueue.invokeLater(this::show);
    }

    private void fitToScreen() {
        ScreenScale scale = new ScreenScale(this::refit);
        watches.add(scale);
        newest = scale.fit(newest);
        shown = newest;
        screen = scale;
    }

    private void replaceLatest() {
        ThemeFollower last = LATEST.getAndSet(this);
        if (last != null) {
            last.stop();
            last.releaseOwnSettings();
        }
    }

    private void watch() {
        PropertyChangeListener looks = event -> lookChanged();
        UIManager.addPropertyChangeListener(looks);
        watches.add(() -> UIManager.removePropertyChangeListener(looks));
        watches.add(AddedComponents.watch());
        watches.add(source.onChange(this::offer));
        if (stopped) {
            stop();
        }
    }

    private boolean ownsLook() {
        LookAndFeel current = UIManager.getLookAndFeel();
        return current instanceof LiveryLookAndFeel || (current != null && current.equals(ownLook));
    }

    private void lookChanged() {
        if (installing) {
            return;
        }
        if (!ownsLook()) {
            if (original == null) {
                stop();
                LATEST.compareAndSet(this, null);
            }
        } else if (!newest.equals(shown)) {
            showAgainLater();
        }
    }

    /** Of the themes that arrive while Swing is busy, only the last is applied. */
    private void offer(ResolvedTheme next) {
        if (pending.getAndSet(next) == null) {
            EventQueue.invokeLater(this::takePending);
        }
    }

    private void takePending() {
        ResolvedTheme next = pending.getAndSet(null);
        ScreenScale scale = screen;
        if (next != null && scale != null && !stopped) {
            newest = scale.fit(next);
            show();
        }
    }

    private void refit() {
        ScreenScale scale = screen;
        ResolvedTheme fitted = scale == null || stopped ? newest : scale.fit(newest);
        if (!fitted.equals(newest)) {
            newest = fitted;
            show();
        }
    }

    private void show() {
        if (stopped || !ownsLook()) {
            return;
        }
        ResolvedTheme theme = newest;
        if (UIManager.getLookAndFeel() instanceof LiveryLookAndFeel current) {
            LiveryLookAndFeel next = new LiveryLookAndFeel();
            next.setExtraDefaults(current.getExtraDefaults());
            install(next);
        } else if (ownLooks != null) {
            install(ownLooks.create(theme));
        }
        shown = theme;
        for (Consumer<ResolvedTheme> listener : listeners) {
            try {
                listener.accept(theme);
            } catch (RuntimeException e) {
                Thread thread = Thread.currentThread();
                thread.getUncaughtExceptionHandler().uncaughtException(thread, e);
            }
        }
    }

    private void install(LookAndFeel look) {
        installing = true;
        try {
            if (ownLooks == null || look instanceof LiveryLookAndFeel) {
                LafInstaller.install(look, defaults -> {});
            } else {
                releaseOwnSettings();
                ownSettings = ownLooks.prepare(newest);
                ownLook = look;
                LafInstaller.setTheme(newest);
                LafInstaller.install(look, defaults -> ownLooks.complete(defaults, newest));
            }
        } finally {
            installing = false;
        }
    }

    private void releaseOwnSettings() {
        ownSettings.close();
        ownSettings = () -> {};
    }
}
