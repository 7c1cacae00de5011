package dev.livery.theme.fx.internal;

import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.fx.internal.skin.Skins;
import java.util.List;
import java.util.Objects;
import javafx.beans.property.ObjectProperty;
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
    private final ObjectProperty<@Nullable ResolvedTheme> applied = new SimpleObjectProperty<>();
    private @Nullable String sheet;
    private Color background = Color.WHITE;

    /** Installs a theme, in place of the last. */
    public final void install(ResolvedTheme theme) {
        applied.set(theme);
        String before = sheet;
        String next = Stylesheets.url(theme);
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
            if (style(window, next) && before == null) {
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

    private boolean style(Window window, String url) {
        Scene scene = window.getScene();
        if (scene == null || !attach(window, url)) {
            return false;
        }
        AlertIcon.addTo(scene.getRoot());
        ColorSchemes.set(window, Objects.requireNonNull(applied.get()).mode());
        // The fill shows while a window grows, and behind a root that paints no background.
        if (window instanceof Stage && hasNoFillOfItsOwn(scene)) {
            scene.setFill(background);
            scene.getProperties().put(THEMED_FILL, background);
        }
        return true;
    }

    private void release(Window window) {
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

    private static boolean hasNoFillOfItsOwn(Scene scene) {
        return !scene.fillProperty().isBound()
                && scene.getProperties().getOrDefault(THEMED_FILL, Color.WHITE).equals(scene.getFill());
    }
}
