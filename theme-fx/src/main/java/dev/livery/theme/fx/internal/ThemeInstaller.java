package dev.livery.theme.fx.internal;

import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Subscription;
import dev.livery.theme.fx.internal.library.Library;
import dev.livery.theme.fx.internal.library.SceneWatch;
import dev.livery.theme.fx.internal.skin.Skins;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.ListChangeListener;
import javafx.scene.Scene;
import javafx.scene.paint.Color;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** Installs one theme in some of the application's windows, present and future. For the JavaFX thread only. */
public abstract sealed class ThemeInstaller permits ApplicationInstaller, SceneInstaller {
    private static final String THEMED_FILL = "dev.livery.theme.fx.fill";

    private final ListChangeListener<Window> windowListener = this::windowsChanged;
    private final InvalidationListener sceneListener = this::sceneChanged;
    private final Map<Window, Subscription> watches = new HashMap<>();
    private final ObjectProperty<@Nullable ResolvedTheme> applied = new SimpleObjectProperty<>();
    private @Nullable Set<Library> libraries;
    private @Nullable String sheet;
    private Color background = Color.WHITE;

    /** Installs a theme, in place of the last. */
    public final void install(ResolvedTheme theme) {
        applied.set(theme);
        String before = sheet;
        String next = sheetOf(theme);
        if (next.equals(before)) {
            return;
        }
        sheet = next;
        background = Color.web(theme.window().backgroundColor().toString());
        if (before == null) {
            Window.getWindows().addListener(windowListener);
        }
        changeSheet(before, next);
        for (Window window : List.copyOf(Window.getWindows())) {
            if (style(window, next) && before == null && isWholeTheme()) {
                Skins.replaceStockSkins(window.getScene().getRoot());
            }
        }
    }

    /** Removes the theme, if one is installed. */
    public final void uninstall() {
        String last = sheet;
        if (last != null) {
            sheet = null;
            Window.getWindows().removeListener(windowListener);
            List.copyOf(Window.getWindows()).forEach(this::release);
            changeSheet(last, null);
        }
    }

    /** The theme last installed. It may change while the sheet does not, as when only the icon set differs. */
    final ObservableValue<@Nullable ResolvedTheme> theme() {
        return applied;
    }

    /** Returns the URL of the sheet for a theme. */
    String sheetOf(ResolvedTheme theme) {
        return Stylesheets.url(theme, libraries());
    }

    /** Tells whether the sheet is Livery's own, whose rules count on the parts that code adds. */
    boolean isWholeTheme() {
        return true;
    }

    /** The libraries that were there when the theme was first installed. */
    final Set<Library> libraries() {
        if (libraries == null) {
            libraries = Library.present();
        }
        return libraries;
    }

    /** Lets the theme reach the libraries' controls in a scene, until the result is closed. */
    final Subscription watch(Scene scene) {
        return libraries().isEmpty() ? () -> {} : SceneWatch.start(scene, libraries());
    }

    /** Changes the sheet of the application or the scene; null stands for the look without a theme. */
    abstract void changeSheet(@Nullable String before, @Nullable String after);

    /** Tells whether a window that is showing takes this theme, and gives it the sheet if it needs its own. */
    abstract boolean attach(Window window, String sheet);

    /** Takes from a window what {@link #attach} gave it, and tells whether it had this theme. */
    abstract boolean detach(Window window);

    private void windowsChanged(ListChangeListener.Change<? extends Window> change) {
        while (change.next() && sheet != null) {
            change.getRemoved().forEach(this::release);
            for (Window window : change.getAddedSubList()) {
                style(window, sheet);
            }
        }
    }

    private void sceneChanged(Observable property) {
        Window window = (Window) ((ReadOnlyProperty<?>) property).getBean();
        stopWatching(window);
        if (sheet != null) {
            style(window, sheet);
        }
    }

    private boolean style(Window window, String url) {
        window.sceneProperty().removeListener(sceneListener);
        window.sceneProperty().addListener(sceneListener);
        Scene scene = window.getScene();
        if (scene == null || !attach(window, url)) {
            unstyle(window);
            return false;
        }
        ColorSchemes.set(window, Objects.requireNonNull(applied.get()).mode());
        if (!isWholeTheme()) {
            return true;
        }
        watches.computeIfAbsent(window, key -> watch(scene));
        AlertIcon.addTo(scene.getRoot());
        // The fill shows while a window grows, and behind a root that paints no background.
        if (window instanceof Stage && hasNoFillOfItsOwn(scene)) {
            scene.setFill(background);
            scene.getProperties().put(THEMED_FILL, background);
        }
        return true;
    }

    private void release(Window window) {
        window.sceneProperty().removeListener(sceneListener);
        unstyle(window);
    }

    private void unstyle(Window window) {
        stopWatching(window);
        Scene scene = window.getScene();
        if (!detach(window)) {
            return;
        }
        ColorSchemes.clear(window);
        if (scene != null && hasNoFillOfItsOwn(scene)) {
            scene.setFill(Color.WHITE);
            scene.getProperties().remove(THEMED_FILL);
        }
    }

    private void stopWatching(Window window) {
        Subscription watch = watches.remove(window);
        if (watch != null) {
            watch.close();
        }
    }

    private static boolean hasNoFillOfItsOwn(Scene scene) {
        return !scene.fillProperty().isBound()
                && scene.getProperties().getOrDefault(THEMED_FILL, Color.WHITE).equals(scene.getFill());
    }
}
