package dev.livery.theme.fx.internal.library;

import dev.livery.theme.Rgba;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.layout.Background;
import javafx.scene.layout.BackgroundFill;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.paint.Paint;
import javafx.scene.shape.Path;
import org.jspecify.annotations.Nullable;

/** The colours that ControlsFX sets in code. */
final class ControlsFx {
    private static final String TEXT_FILL = "-fx-text-fill";
    private static final String MUTED = "muted";
    private static final PseudoClass ON_DARK = PseudoClass.getPseudoClass("livery-on-dark");
    private static final PseudoClass ON_LIGHT = PseudoClass.getPseudoClass("livery-on-light");

    /** The end of the inline style of each kind of validation message, and the theme's class for it. */
    private static final Map<String, String> VALIDATION_STYLES = Map.of(
            "-fx-background-color: fbefef; -fx-text-fill: cc0033; -fx-border-color:cc0033;", "validation-error",
            "-fx-background-color: ffffcc; -fx-text-fill: cc9900; -fx-border-color: cc9900;", "validation-warning",
            "-fx-background-color: c4d0ef; -fx-text-fill: ffffff; -fx-border-color: a8c8ff;", "validation-info");

    private ControlsFx() {}

    static void unlock(Node node, NodeChanges changes) {
        if (node instanceof Region cell && cell.getStyleClass().contains("spreadsheet-cell")) {
            markBackground(cell, changes);
        }
        if (node instanceof Path bubble
                && bubble.getParent() != null
                && bubble.getParent().getStyleClass().contains("popover")) {
            fillAround(bubble, changes);
        }
        if (!(node instanceof Label label)) {
            return;
        }
        Parent parent = label.getParent();
        if (label.getClass().getName().startsWith("org.controlsfx.glyphfont.Glyph$")) {
            // The copy of an action's glyph has been given the original's colour, which is black unless one was set.
            changes.unlock(TEXT_FILL, Color.BLACK);
        } else if (parent != null && parent.getClass().getName().equals("org.controlsfx.control.table.FilterValue")) {
            unlockFilterValue(label, changes);
        } else if (label.getStyleClass().contains("tooltip")) {
            unlockValidationMessage(label, changes);
        }
    }

    /** Without a compositor, a pop-over's window would be white beside its arrow. */
    private static void fillAround(Path bubble, NodeChanges changes) {
        Scene scene = bubble.getScene();
        if (scene != null && scene.getFill() == null && !Platform.isSupported(ConditionalFeature.TRANSPARENT_WINDOW)) {
            scene.fillProperty().bind(bubble.fillProperty());
            changes.onUndo(() -> {
                scene.fillProperty().unbind();
                scene.setFill(null);
            });
        }
    }

    /** Applications colour a spreadsheet's cells and leave the text alone, so the sheet must know what it lies on. */
    private static void markBackground(Region cell, NodeChanges changes) {
        ChangeListener<Background> listener = (property, old, next) -> mark(cell, next);
        cell.backgroundProperty().addListener(listener);
        mark(cell, cell.getBackground());
        changes.onUndo(() -> {
            cell.backgroundProperty().removeListener(listener);
            mark(cell, null);
        });
    }

    private static void mark(Region cell, @Nullable Background background) {
        List<BackgroundFill> fills = background == null ? List.of() : background.getFills();
        boolean dark = false;
        boolean light = false;
        if (!fills.isEmpty() && fills.get(fills.size() - 1).getFill() instanceof Color top && top.isOpaque()) {
            dark = new Rgba(level(top.getRed()), level(top.getGreen()), level(top.getBlue()), 255).isDark();
            light = !dark;
        }
        cell.pseudoClassStateChanged(ON_DARK, dark);
        cell.pseudoClassStateChanged(ON_LIGHT, light);
    }

    private static int level(double channel) {
        return (int) Math.round(channel * 255);
    }

    /** A table filter paints each value black or grey, again whenever another column's filter changes. */
    private static void unlockFilterValue(Label label, NodeChanges changes) {
        AtomicBoolean undone = new AtomicBoolean();
        Runnable unlock = () -> {
            if (undone.get()) {
                return;
            }
            if (changes.unlock(TEXT_FILL, Color.BLACK)) {
                label.getStyleClass().removeAll(MUTED);
            } else if (changes.unlock(TEXT_FILL, Color.LIGHTGRAY)) {
                label.getStyleClass().add(MUTED);
            }
        };
        // A property learns where its value came from only after it has told its listeners.
        ChangeListener<Paint> listener = (property, old, next) -> Platform.runLater(unlock);
        label.textFillProperty().addListener(listener);
        unlock.run();
        changes.onUndo(() -> {
            undone.set(true);
            label.textFillProperty().removeListener(listener);
            label.getStyleClass().removeAll(MUTED);
        });
    }

    private static void unlockValidationMessage(Label label, NodeChanges changes) {
        String style = label.getStyle();
        VALIDATION_STYLES.forEach((ending, styleClass) -> {
            if (style.toLowerCase(Locale.ROOT).endsWith(ending)
                    && !label.styleProperty().isBound()) {
                label.setStyle("");
                label.getStyleClass().add(styleClass);
                changes.onUndo(() -> {
                    label.getStyleClass().remove(styleClass);
                    label.setStyle(style);
                });
            }
        });
    }
}
