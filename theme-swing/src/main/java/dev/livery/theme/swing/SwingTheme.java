package dev.livery.theme.swing;

import com.formdev.flatlaf.FlatLaf;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Subscription;
import dev.livery.theme.ThemeChoice;
import dev.livery.theme.ThemeSource;
import dev.livery.theme.swing.internal.AccentLafFactory;
import dev.livery.theme.swing.internal.FlatProperties;
import java.awt.EventQueue;
import java.lang.reflect.InvocationTargetException;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A theme that is applied to Swing. It follows its source until it is closed.
 *
 * <pre>{@code
 * SwingTheme.apply();
 * EventQueue.invokeLater(() -> JOptionPane.showMessageDialog(null, "At home"));
 * }</pre>
 *
 * <p>The theme is a FlatLaf look and feel, so an application's setters and {@code UIManager.put} win over it. Any
 * thread may apply one, and waits until the event thread has installed it. A theme replaces and closes the one before.
 * If the application sets another look and feel, that one stays, and the theme waits until it sets a
 * {@link LiveryLookAndFeel}.
 */
public final class SwingTheme implements Subscription {
    private final ThemeFollower follower;

    private SwingTheme(ThemeFollower follower) {
        this.follower = follower;
    }

    /** Applies the desktop's theme to every window of the application. */
    public static SwingTheme apply() {
        return apply(ThemeChoice.desktop());
    }

    /** Applies a source's theme to every window of the application. */
    public static SwingTheme apply(ThemeSource source) {
        return follow(source, null);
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
        return follower.shown();
    }

    /** Calls {@code listener} on the event thread after each change, when the windows show the new theme. */
    public Subscription onChange(Consumer<ResolvedTheme> listener) {
        return follower.onChange(Objects.requireNonNull(listener, "listener"));
    }

    /**
     * Stops following the source and gives back the look from before, unless the application has set another since. Off
     * the event thread, it does not wait.
     */
    @Override
    public void close() {
        follower.stop();
        if (EventQueue.isDispatchThread()) {
            follower.uninstall();
        } else {
            EventQueue.invokeLater(follower::uninstall);
        }
    }

    private static SwingTheme follow(ThemeSource source, @Nullable AccentLafFactory ownLooks) {
        ThemeFollower follower = new ThemeFollower(source, ownLooks);
        onEventThread(follower::install);
        return new SwingTheme(follower);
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
