package dev.livery.theme.fx.internal.library;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.css.CssMetaData;
import javafx.css.StyleOrigin;
import javafx.css.Styleable;
import javafx.css.StyleableProperty;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/** What the theme has changed on one node, so that it can be given back. */
final class NodeChanges {
    private static final String THEMED = "livery-themed";

    private final Node node;
    private final List<Runnable> undoing = new ArrayList<>();
    private final Map<String, Object> unlocked = new HashMap<>();

    NodeChanges(Node node) {
        this.node = node;
    }

    /**
     * Lets the theme style a property, if a setter has given it the library's default. JavaFX takes such a value for
     * the application's choice, which no user-agent sheet overrides.
     */
    boolean unlock(String cssName, Object libraryDefault) {
        StyleableProperty<Object> property = settable(cssName);
        if (property == null
                || property.getStyleOrigin() != StyleOrigin.USER
                || !libraryDefault.equals(property.getValue())) {
            return false;
        }
        property.applyStyle(null, libraryDefault);
        unlocked.put(cssName, libraryDefault);
        // A change of class makes JavaFX style the node again.
        node.getStyleClass().remove(THEMED);
        node.getStyleClass().add(THEMED);
        return true;
    }

    void onUndo(Runnable action) {
        undoing.add(action);
    }

    boolean isEmpty() {
        return undoing.isEmpty() && unlocked.isEmpty();
    }

    /** A value that the application has set since stays. */
    void undo() {
        undoing.forEach(Runnable::run);
        unlocked.forEach((cssName, libraryDefault) -> {
            StyleableProperty<Object> property = settable(cssName);
            if (property != null && property.getStyleOrigin() != StyleOrigin.USER) {
                property.setValue(libraryDefault);
            }
        });
        node.getStyleClass().remove(THEMED);
    }

    @SuppressWarnings("unchecked")
    private @Nullable StyleableProperty<Object> settable(String cssName) {
        for (CssMetaData<? extends Styleable, ?> candidate : node.getCssMetaData()) {
            if (candidate.getProperty().equals(cssName)) {
                CssMetaData<Styleable, Object> metaData = (CssMetaData<Styleable, Object>) candidate;
                return metaData.isSettable(node) ? metaData.getStyleableProperty(node) : null;
            }
        }
        return null;
    }
}
