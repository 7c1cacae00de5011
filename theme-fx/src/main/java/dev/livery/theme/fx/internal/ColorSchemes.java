package dev.livery.theme.fx.internal;

import dev.livery.theme.ColorMode;
import dev.livery.theme.ResolvedTheme;
import java.lang.reflect.Method;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ChangeListener;
import javafx.scene.Scene;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/**
 * A scene's {@code colorScheme}, which its title bar and its media queries follow. It came with JavaFX 25, so it is
 * reached by reflection.
 */
final class ColorSchemes {
    private static final @Nullable Method PREFERENCES = findPreferences();
    private static final ChangeListener<@Nullable Scene> ON_NEW_SCENE = (property, old, next) -> replace(old, next);

    private ColorSchemes() {}

    /** Gives the window's scene, and those that replace it, a mode. One that the application has set stays. */
    static void set(Window window, ColorMode mode) {
        window.sceneProperty().removeListener(ON_NEW_SCENE);
        window.sceneProperty().addListener(ON_NEW_SCENE);
        change(window.getScene(), mode);
    }

    /** Lets the window follow the platform again. */
    static void clear(Window window) {
        window.sceneProperty().removeListener(ON_NEW_SCENE);
        change(window.getScene(), null);
    }

    private static void replace(@Nullable Scene old, @Nullable Scene next) {
        change(old, null);
        if (next != null && next.getUserAgentStylesheet() == null) {
            ResolvedTheme theme = SceneTheme.of(next).getValue();
            change(next, theme == null ? null : theme.mode());
        }
    }

    private static void change(@Nullable Scene scene, @Nullable ColorMode mode) {
        if (scene == null || PREFERENCES == null) {
            return;
        }
        ObjectProperty<@Nullable Enum<?>> scheme = property(PREFERENCES, scene);
        Object ours = scene.getProperties().remove(ColorSchemes.class);
        Enum<?> present = scheme.get();
        if (scheme.isBound() || present == null) {
            return;
        }
        boolean isFree = ours == null ? mode != null && followsPlatform(scheme) : ours.equals(present);
        if (isFree) {
            Enum<?> next = mode == null ? null : constant(present, mode.name());
            scheme.set(next);
            if (next != null) {
                scene.getProperties().put(ColorSchemes.class, next);
            }
        }
    }

    /** An unset property answers with the platform's value, so only unsetting it tells. */
    private static boolean followsPlatform(ObjectProperty<@Nullable Enum<?>> scheme) {
        Enum<?> present = scheme.get();
        scheme.set(null);
        if (scheme.get() == present) {
            return true;
        }
        scheme.set(present);
        return false;
    }

    private static Enum<?> constant(Enum<?> sibling, String name) {
        return Enum.valueOf(sibling.getDeclaringClass(), name);
    }

    @SuppressWarnings("unchecked")
    private static ObjectProperty<@Nullable Enum<?>> property(Method preferences, Scene scene) {
        try {
            return (ObjectProperty<@Nullable Enum<?>>)
                    preferences.getReturnType().getMethod("colorSchemeProperty").invoke(preferences.invoke(scene));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("this JavaFX has no colorScheme among a scene's preferences", e);
        }
    }

    private static @Nullable Method findPreferences() {
        try {
            return Scene.class.getMethod("getPreferences");
        } catch (NoSuchMethodException e) {
            return null;
        }
    }
}
