package dev.livery.theme.fx.internal;

import dev.livery.theme.ResolvedTheme;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import org.jspecify.annotations.Nullable;

/** A scene's theme, its own or the application's, for nodes that need more of it than CSS can carry. */
public final class SceneTheme {
    private static final ObjectProperty<@Nullable ResolvedTheme> OF_APPLICATION = new SimpleObjectProperty<>();

    private final ObjectProperty<@Nullable ResolvedTheme> own = new SimpleObjectProperty<>();
    // A binding listens weakly, so the application's theme keeps no scene in memory.
    private final ObservableValue<@Nullable ResolvedTheme> effective =
            Bindings.when(own.isNotNull()).then(own).otherwise(OF_APPLICATION);

    private SceneTheme() {}

    /** Returns a scene's theme, which is null while it has none. */
    public static ObservableValue<@Nullable ResolvedTheme> of(Scene scene) {
        return in(scene).effective;
    }

    static void set(Scene scene, @Nullable ObservableValue<@Nullable ResolvedTheme> theme) {
        follow(in(scene).own, theme);
    }

    static void setOfApplication(@Nullable ObservableValue<@Nullable ResolvedTheme> theme) {
        follow(OF_APPLICATION, theme);
    }

    private static SceneTheme in(Scene scene) {
        return (SceneTheme) scene.getProperties().computeIfAbsent(SceneTheme.class, key -> new SceneTheme());
    }

    private static void follow(
            ObjectProperty<@Nullable ResolvedTheme> property,
            @Nullable ObservableValue<@Nullable ResolvedTheme> theme) {
        if (theme == null) {
            property.unbind();
            property.set(null);
        } else {
            property.bind(theme);
        }
    }
}
