package dev.livery.theme.fx;

import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Subscription;
import dev.livery.theme.ThemeChoice;
import dev.livery.theme.ThemeSource;
import dev.livery.theme.fx.internal.AccentInstaller;
import dev.livery.theme.fx.internal.ApplicationInstaller;
import dev.livery.theme.fx.internal.ScaledWindows;
import dev.livery.theme.fx.internal.SceneInstaller;
import dev.livery.theme.fx.internal.Stylesheets;
import dev.livery.theme.fx.internal.ThemeInstaller;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.Scene;
import org.jspecify.annotations.Nullable;

/**
 * A theme that is applied to JavaFX. It follows its source until it is closed.
 *
 * {@snippet :
 * public void start(Stage stage) {
 *     FxTheme.apply();
 *     stage.setScene(new Scene(new Button("At home")));
 *     stage.show();
 * }
 * }
 *
 * <p>The theme takes Modena's place as the user-agent stylesheet, so an application's own CSS and setters win over
 * it. Once JavaFX has started, any thread may apply and close a theme; on the JavaFX thread both take effect at once.
 * A theme replaces and closes the one that was applied to the same scene, or to the application, before it.
 */
public final class FxTheme implements Subscription {
    private static final AtomicReference<@Nullable FxTheme> OF_APPLICATION = new AtomicReference<>();

    private final ThemeSource source;
    private final ThemeInstaller installer;
    private final ReadOnlyObjectWrapper<ResolvedTheme> theme;
    private final AtomicReference<@Nullable ResolvedTheme> pending = new AtomicReference<>();
    private final AtomicBoolean closed = new AtomicBoolean();
    private volatile @Nullable Subscription changes;
    private @Nullable ScaledWindows windows;

    private FxTheme(ThemeSource source, ThemeInstaller installer) {
        this.source = source;
        this.installer = installer;
        theme = new ReadOnlyObjectWrapper<>(null, "theme", source.current().forDisplay());
    }

    /** Applies the desktop's theme to every window of the application. */
    public static FxTheme apply() {
        return apply(ThemeChoice.desktop());
    }

    /** Applies a source's theme to every window of the application. */
    public static FxTheme apply(ThemeSource source) {
        return applyToApplication(source, new ApplicationInstaller());
    }

    /** Applies the desktop's theme to a scene, and to the popups and dialogs that its window owns. */
    public static FxTheme apply(Scene scene) {
        return apply(scene, ThemeChoice.desktop());
    }

    /** Applies a source's theme to a scene, and to the popups and dialogs that its window owns. */
    public static FxTheme apply(Scene scene, ThemeSource source) {
        FxTheme applied = new FxTheme(source, new SceneInstaller(Objects.requireNonNull(scene, "scene")));
        onFxThread(() -> applied.replace((FxTheme) scene.getProperties().put(FxTheme.class, applied)));
        return applied;
    }

    /** Keeps the application's user-agent stylesheet, and takes only the accent and the mode from the desktop. */
    public static FxTheme followAccentAndMode() {
        return followAccentAndMode(ThemeChoice.desktop());
    }

    /**
     * Keeps the application's user-agent stylesheet, and takes only the accent and the mode from a source. Modena gets
     * dark colours in dark mode, and an AtlantaFX theme gives way to its light or dark twin.
     */
    public static FxTheme followAccentAndMode(ThemeSource source) {
        return applyToApplication(source, AccentInstaller.ofPresentSheet());
    }

    /**
     * Switches between two user-agent stylesheets as the desktop's mode changes, and gives them its accent.
     *
     * @see #followAccentAndMode(String, String, ThemeSource)
     */
    public static FxTheme followAccentAndMode(String light, String dark) {
        return followAccentAndMode(light, dark, ThemeChoice.desktop());
    }

    /**
     * Switches between two user-agent stylesheets as a source's mode changes, and gives them its accent. Each is named
     * as for {@link javafx.application.Application#setUserAgentStylesheet}: by a URL, a path among the application's
     * resources, or {@code Application.STYLESHEET_MODENA}.
     *
     * @throws IllegalArgumentException if a sheet cannot be found
     */
    public static FxTheme followAccentAndMode(String light, String dark, ThemeSource source) {
        return applyToApplication(
                source,
                AccentInstaller.of(Objects.requireNonNull(light, "light"), Objects.requireNonNull(dark, "dark")));
    }

    /** Returns a complete user-agent stylesheet that needs nothing of Livery. JavaFX need not have started. */
    public static String stylesheet(ResolvedTheme theme) {
        return Stylesheets.standalone(theme.forDisplay());
    }

    /** The applied theme, fitted to the scales and to high contrast. It changes on the JavaFX thread. */
    public ReadOnlyObjectProperty<ResolvedTheme> themeProperty() {
        return theme.getReadOnlyProperty();
    }

    /** Returns the value of {@link #themeProperty()}. */
    public ResolvedTheme getTheme() {
        return theme.get();
    }

    /** Stops following the source and gives back the look from before. */
    @Override
    public void close() {
        if (!closed.getAndSet(true)) {
            stopFollowing();
            onFxThread(this::uninstall);
        }
    }

    private static FxTheme applyToApplication(ThemeSource source, ApplicationInstaller installer) {
        FxTheme applied = new FxTheme(source, installer);
        onFxThread(() -> applied.replace(OF_APPLICATION.getAndSet(applied)));
        return applied;
    }

    private void replace(@Nullable FxTheme earlier) {
        if (earlier != null) {
            // Closed from another thread, it may still be installed, and must not be removed after this one is
            // installed.
            earlier.close();
            earlier.uninstall();
        }
        if (closed.get()) {
            return;
        }
        windows = new ScaledWindows(installer, () -> install(theme.get()));
        install(theme.get());
        changes = source.onChange(this::offer);
        if (closed.get()) {
            stopFollowing();
        }
    }

    /** Of the themes that arrive while JavaFX is busy, only the last is applied. */
    private void offer(ResolvedTheme next) {
        if (pending.getAndSet(next) == null) {
            Platform.runLater(() -> {
                ResolvedTheme latest = pending.getAndSet(null);
                if (latest != null && !closed.get()) {
                    install(latest);
                }
            });
        }
    }

    private void install(ResolvedTheme next) {
        if (windows != null) {
            theme.set(windows.install(next));
        }
    }

    private void uninstall() {
        if (windows != null) {
            windows.close();
            windows = null;
        }
        installer.uninstall();
    }

    private void stopFollowing() {
        Subscription subscription = changes;
        if (subscription != null) {
            subscription.close();
        }
    }

    private static void onFxThread(Runnable action) {
        if (Platform.isFxApplicationThread()) {
            action.run();
        } else {
            Platform.runLater(action);
        }
    }
}
