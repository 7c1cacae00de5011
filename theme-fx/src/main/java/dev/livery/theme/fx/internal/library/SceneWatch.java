package dev.livery.theme.fx.internal.library;

import dev.livery.theme.Subscription;
import java.util.IdentityHashMap;
import java.util.Set;
import javafx.beans.value.ChangeListener;
import javafx.collections.ListChangeListener;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.SubScene;
import javafx.stage.PopupWindow;
import javafx.stage.Window;

/**
 * Takes from the nodes of a scene, as they come, what libraries have put above the theme: sheets that they add as an
 * author's, and values that they set in code. The theme's rules then apply, and still rank below all that the
 * application does. A node that leaves the scene gets everything back.
 */
public final class SceneWatch {
    private final Scene scene;
    private final Set<Library> libraries;
    private final IdentityHashMap<Node, NodeChanges> changed = new IdentityHashMap<>();
    private final RemovedSheets sceneSheets;
    private final ListChangeListener<Node> onChildren = this::childrenChanged;
    private final ChangeListener<Parent> onRoot = (property, old, next) -> {
        leave(old);
        enter(next);
    };
    private int users;

    private SceneWatch(Scene scene, Set<Library> libraries) {
        this.scene = scene;
        this.libraries = libraries;
        sceneSheets = new RemovedSheets(scene.getStylesheets(), libraries);
    }

    /** Watches a scene until the result is closed. Themes that share a scene share one watch. */
    public static Subscription start(Scene scene, Set<Library> libraries) {
        SceneWatch watch = (SceneWatch)
                scene.getProperties().computeIfAbsent(SceneWatch.class, key -> new SceneWatch(scene, libraries));
        if (watch.users++ == 0) {
            scene.rootProperty().addListener(watch.onRoot);
            watch.enter(scene.getRoot());
        }
        // A notification adds its sheet to the scene of its owner, from which its popup has a copy.
        for (Window window = scene.getWindow(); window instanceof PopupWindow popup; ) {
            window = popup.getOwnerWindow();
            if (window != null
                    && window.getScene() != null
                    && window.getScene().getProperties().get(SceneWatch.class) instanceof SceneWatch ofOwner) {
                ofOwner.sceneSheets.remove();
            }
        }
        watch.sceneSheets.remove();
        return watch::stop;
    }

    private void stop() {
        if (--users == 0) {
            scene.getProperties().remove(SceneWatch.class);
            scene.rootProperty().removeListener(onRoot);
            leave(scene.getRoot());
            sceneSheets.putBack();
        }
    }

    private void childrenChanged(ListChangeListener.Change<? extends Node> change) {
        while (change.next()) {
            for (Node node : change.getRemoved()) {
                // A node that has only moved is listed as removed too.
                if (!scene.equals(node.getScene())) {
                    leave(node);
                }
            }
            change.getAddedSubList().forEach(this::enter);
        }
    }

    private void enter(Node node) {
        if (!changed.containsKey(node)) {
            NodeChanges changes = new NodeChanges(node);
            libraries.forEach(library -> library.unlock(node, changes));
            if (node instanceof Parent parent && !parent.getStylesheets().isEmpty()) {
                RemovedSheets sheets = new RemovedSheets(parent.getStylesheets(), libraries);
                if (sheets.remove()) {
                    changes.onUndo(sheets::putBack);
                }
            }
            if (!changes.isEmpty()) {
                changed.put(node, changes);
            }
        }
        if (node instanceof Parent parent) {
            parent.getChildrenUnmodifiable().removeListener(onChildren);
            parent.getChildrenUnmodifiable().addListener(onChildren);
            parent.getChildrenUnmodifiable().forEach(this::enter);
        } else if (node instanceof SubScene inner && inner.getUserAgentStylesheet() == null) {
            inner.rootProperty().removeListener(onRoot);
            inner.rootProperty().addListener(onRoot);
            enter(inner.getRoot());
        }
    }

    private void leave(Node node) {
        NodeChanges changes = changed.remove(node);
        if (changes != null) {
            changes.undo();
        }
        if (node instanceof Parent parent) {
            parent.getChildrenUnmodifiable().removeListener(onChildren);
            parent.getChildrenUnmodifiable().forEach(this::leave);
        } else if (node instanceof SubScene inner) {
            inner.rootProperty().removeListener(onRoot);
            leave(inner.getRoot());
        }
    }
}
