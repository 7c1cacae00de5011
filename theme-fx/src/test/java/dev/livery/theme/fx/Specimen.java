package dev.livery.theme.fx;

import java.util.List;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;

/** Opens some controls, in as many windows as they take. Each of {@code texts} must come to show. */
record Specimen(String name, Consumer<Stage> opener, List<String> texts) {

    static Specimen of(String name, Consumer<Stage> opener, String... texts) {
        return new Specimen(name, opener, List.of(texts));
    }

    static void show(Stage stage, Node... nodes) {
        VBox page = new VBox(8, nodes);
        page.setPadding(new Insets(10));
        page.setPrefWidth(460);
        stage.setScene(new Scene(page));
        stage.show();
    }

    /** With no window manager, no window has the focus. */
    static <T extends Node> T focused(T node) {
        node.pseudoClassStateChanged(PseudoClass.getPseudoClass("focused"), true);
        node.setFocusTraversable(false);
        return node;
    }

    @Override
    public String toString() {
        return name;
    }
}
