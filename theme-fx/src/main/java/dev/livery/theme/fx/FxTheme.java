package dev.livery.theme.fx;

import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Subscription;
import dev.livery.theme.ThemeChoice;
import dev.livery.theme.ThemeSource;
import dev.livery.theme.fx.internal.ApplicationWearer;
import dev.livery.theme.fx.internal.ScaledWindows;
import dev.livery.theme.fx.internal.SceneWearer;
import dev.livery.theme.fx.internal.Stylesheets;
import dev.livery.theme.fx.internal.Wearer;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.Scene;
import org.jspecify.annotations.Nullable;

/**
 * A theme that JavaFX is wearing. It follows its source until it is closed.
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
    private final Wearer wearer;
    private final ReadOnlyObjectWrapper<ResolvedTheme> theme;
    private final AtomicReference<@Nullable ResolvedTheme> pending = new AtomicReference<>();
    private final AtomicBoolean closed = new AtomicBoolean();
    private volatile @Nullable Subscription changes;
    private @Nullable ScaledWindows windows;

    private FxTheme(ThemeSource source, Wearer wearer) {
        this.source = source;
        this.wearer = wearer;
        theme = new ReadOnlyObjectWrapper<>(null, "theme", source.current().forDisplay());
    }

    /** Dresses every window of the application in the desktop's theme. */
    public static FxTheme apply() {
        return apply(ThemeChoice.desktop());
    }

    /** Dresses every window of the application in a source's theme. */
    public static FxTheme apply(ThemeSource source) {
        FxTheme applied = new FxTheme(source, new ApplicationWearer());
        onFxThread(() -> applied.replace(OF_APPLICATION.getAndSet(applied)));
        return applied;
    }

    /** Dresses a scene, and the popups and dialogs that its window owns, in the desktop's theme. */
    public static FxTheme apply(Scene scene) {
        return apply(scene, ThemeChoice.desktop());
    }

    /** Dresses a scene, and the popups and dialogs that its window owns, in a source's theme. */
    public static FxTheme apply(Scene scene, ThemeSource source) {
        FxTheme applied = new FxTheme(source, new SceneWearer(Objects.requireNonNull(scene, "scene")));
        onFxThread(() -> applied.replace((FxTheme) scene.getProperties().put(FxTheme.class, applied)));
        return applied;
    }

    /** Returns a complete user-agent stylesheet that needs nothing of Livery. JavaFX need not have started. */
    public static String stylesheet(ResolvedTheme theme) {
        return Stylesheets.standalone(theme.forDisplay());
    }

    /** The theme as it is worn, with the scales and high contrast applied. It changes on the JavaFX thread. */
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
            onFxThread(this::undress);
        }
    }

    private void replace(@Nullable FxTheme earlier) {
        if (earlier != null) {
            // Closed from another thread, it may not have undressed yet, and must not do so after this one dresses.
            earlier.close();
            earlier.undress();
        }
        if (closed.get()) {
            return;
        }
        windows = new ScaledWindows(wearer, () -> wear(theme.get()));
        wear(theme.get());
        changes = source.onChange(this::offer);
        if (closed.get()) {
            stopFollowing();
        }
    }

    /** Of the themes that arrive while JavaFX is busy, only the last is worn. */
    private void offer(ResolvedTheme next) {
        if (pending.getAndSet(next) == null) {
            Platform.runLater(() -> {
                ResolvedTheme latest = pending.getAndSet(null);
                if (latest != null && !closed.get()) {
                    wear(latest);
                }
            });
        }
    }

    private void wear(ResolvedTheme next) {
        if (windows != null) {
            theme.set(windows.wear(next));
        }
    }

    private void undress() {
        if (windows != null) {
            windows.close();
            windows = null;
        }
        wearer.undress();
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
