package dev.livery.theme.fx.internal.library;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.layout.Background;
import javafx.scene.paint.Color;

/** The colours that RichTextFX sets in code. */
public final class RichTextFx {
    private static final String BACKGROUND = "-fx-region-background";
    private static final String TEXT_FILL = "-fx-text-fill";
    private static final String SHEET_PROPERTY = "javafx.userAgentStylesheetUrl";

    private RichTextFx() {}

    /**
     * Initialises {@code StyledTextField} as if under Modena. It looks for a sheet that is named after the
     * application's, and under any but JavaFX's own two it would fail to load.
     */
    public static void prepareTextFields() {
        Class<?> field = Library.find("org.fxmisc.richtext.StyledTextField");
        if (field == null || System.getProperty(SHEET_PROPERTY) != null) {
            return;
        }
        System.setProperty(SHEET_PROPERTY, "modena");
        try {
            Class.forName(field.getName(), true, field.getClassLoader());
        } catch (ClassNotFoundException | LinkageError e) {
            System.getLogger("dev.livery.theme.fx")
                    .log(System.Logger.Level.WARNING, "cannot prepare RichTextFX's text fields: " + e);
        } finally {
            System.clearProperty(SHEET_PROPERTY);
        }
    }

    static void unlock(Node node, NodeChanges changes) {
        List<String> classes = node.getStyleClass();
        Parent parent = node.getParent();
        if (classes.contains("styled-text-area") || classes.contains("styled-text-field")) {
            changes.unlock(BACKGROUND, Background.fill(Color.WHITE));
        } else if (classes.contains("line-highlighter")) {
            changes.unlock("-fx-highlight-fill", Color.YELLOW);
        } else if (classes.contains("lineno")) {
            changes.unlock(BACKGROUND, Background.fill(Color.web("#ddd")));
            changes.unlock(TEXT_FILL, Color.web("#666"));
        } else if (node instanceof Label
                && parent != null
                && parent.getStyleClass().contains("lineno")) {
            // The sign of a folded paragraph.
            changes.unlock(TEXT_FILL, Color.BLUE);
        }
    }
}
