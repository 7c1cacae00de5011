package dev.livery.theme.fx.internal;

import dev.livery.theme.Subscription;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import javafx.css.PseudoClass;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.stage.PopupWindow;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** One scene, and the windows that its window owns for as long as they show. */
public final class SceneInstaller extends ThemeInstaller {
    private static final PseudoClass SWITCHING = PseudoClass.getPseudoClass("livery-switching");

    private final Scene scene;
    private final Map<Window, Scene> owned = new HashMap<>();
    private @Nullable String original;
    private Subscription watch = () -> {};

    public SceneInstaller(Scene scene) {
        this.scene = scene;
    }

    @Override
    void changeSheet(@Nullable String before, @Nullable String after) {
        if (before == null) {
            original = scene.getUserAgentStylesheet();
            // The scene may be drawn in no window.
            watch = watch(scene);
        } else if (after == null) {
            watch.close();
        }
        setSheet(scene, after == null ? original : after);
        SceneTheme.set(scene, after == null ? null : theme());
    }

    @Override
    boolean attach(Window window, String sheet) {
        Scene shown = window.getScene();
        if (shown.equals(scene)) {
            return true;
        }
        // JavaFX hands a popup its owner's sheet as it opens, but no later one, and a dialog none.
        String present = shown.getUserAgentStylesheet();
        if (owned.containsKey(window) || ((present == null || present.equals(sheet)) && isOwned(window))) {
            owned.put(window, shown);
            setSheet(shown, sheet);
            SceneTheme.set(shown, theme());
            return true;
        }
        return false;
    }

    @Override
    boolean detach(Window window) {
        Scene shown = owned.remove(window);
        if (shown != null) {
            setSheet(shown, null);
            SceneTheme.set(shown, null);
        }
        return shown != null || scene.equals(window.getScene());
    }

    /** The nearest owner with a sheet of its own decides, so that two themed scenes do not contend for a window. */
    private boolean isOwned(Window window) {
        for (Window owner = ownerOf(window); owner != null; owner = ownerOf(owner)) {
            Scene shown = owner.getScene();
            if (scene.equals(shown) || owned.containsKey(owner)) {
                return true;
            }
            if (shown != null && shown.getUserAgentStylesheet() != null) {
                return false;
            }
        }
        return false;
    }

    private static @Nullable Window ownerOf(Window window) {
        if (window instanceof PopupWindow popup) {
            return popup.getOwnerWindow();
        }
        return window instanceof Stage stage ? stage.getOwner() : null;
    }

    /**
     * JavaFX keeps a scene's parsed sheet for ever, unless the property changes to that same URL, give or take spaces.
     * It would then parse the sheet again at once, but puts that off while a change of state awaits the next pulse.
     */
    private static void setSheet(Scene scene, @Nullable String url) {
        String old = scene.getUserAgentStylesheet();
        if (Objects.equals(old, url)) {
            return;
        }
        if (old != null) {
            Parent root = scene.getRoot();
            root.pseudoClassStateChanged(SWITCHING, true);
            root.pseudoClassStateChanged(SWITCHING, false);
            scene.setUserAgentStylesheet(old + " ");
        }
        scene.setUserAgentStylesheet(url);
    }
}
