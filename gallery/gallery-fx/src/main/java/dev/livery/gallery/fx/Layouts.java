package dev.livery.gallery.fx;

import dev.livery.gallery.Glyph;
import dev.livery.theme.Rgba;
import java.util.function.IntConsumer;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;

/** The few arrangements and adjustments that the pages are written in. */
final class Layouts {
    private static final double USUAL_EM = 14;

    private Layouts() {}

    static VBox section(String title, Node... content) {
        VBox card = styled(new VBox(label(title, "section-heading")), "card", "section");
        card.getChildren().addAll(content);
        return card;
    }

    static VBox stack(Node... nodes) {
        return styled(new VBox(nodes), "stack");
    }

    /** A row that wraps. */
    static FlowPane row(Node... nodes) {
        return styled(new FlowPane(nodes), "row");
    }

    /** A row that does not wrap, and in which a node can {@link #grow}. */
    static HBox line(Node... nodes) {
        return styled(new HBox(nodes), "row");
    }

    static GridPane columns(Node... sections) {
        return new Columns(50, sections);
    }

    record Field(String label, Region control) {}

    static Field field(String label, Region control) {
        return new Field(label, control);
    }

    static GridPane form(Field... fields) {
        GridPane grid = styled(new GridPane(), "form");
        for (Field field : fields) {
            field.control().setMaxWidth(Double.MAX_VALUE);
            GridPane.setHgrow(field.control(), Priority.ALWAYS);
            grid.addRow(grid.getRowCount(), labelFor(field.label(), field.control()), field.control());
        }
        return grid;
    }

    /** A segmented control whose first segment is selected, and of which one always is. */
    static HBox segments(IntConsumer chosen, String... titles) {
        HBox control = styled(new HBox(), "segmented-control");
        control.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        ToggleGroup group = new ToggleGroup();
        for (String title : titles) {
            ToggleButton segment = new ToggleButton(title);
            segment.setToggleGroup(group);
            // A mnemonic fires the action without selecting.
            segment.setOnAction(_ -> segment.setSelected(true));
            control.getChildren().add(segment);
        }
        group.selectToggle(group.getToggles().getFirst());
        group.selectedToggleProperty().addListener((_, before, now) -> {
            if (now == null) {
                group.selectToggle(before);
            } else {
                chosen.accept(group.getToggles().indexOf(now));
            }
        });
        return control;
    }

    static Label label(String text, String... styleClasses) {
        return styled(new Label(text), styleClasses);
    }

    static Label paragraph(String text, String... styleClasses) {
        Label label = label(text, styleClasses);
        label.setWrapText(true);
        return label;
    }

    static Label labelFor(String text, Node control) {
        Label label = label(text, "muted");
        label.setLabelFor(control);
        label.setMnemonicParsing(true);
        label.setMinWidth(Region.USE_PREF_SIZE);
        return label;
    }

    static Button iconButton(String name, Glyph glyph) {
        Button button = named(name, styled(new Button("", Strokes.icon(glyph)), "flat"));
        button.setTooltip(new Tooltip(name));
        return button;
    }

    static Region spacer() {
        return grow(new Region());
    }

    static <N extends Node> N grow(N node) {
        HBox.setHgrow(node, Priority.ALWAYS);
        VBox.setVgrow(node, Priority.ALWAYS);
        return node;
    }

    static <R extends Region> R high(double height, R region) {
        region.setStyle("-fx-pref-height: " + height / USUAL_EM + "em;");
        return region;
    }

    static <N extends Node> N styled(N node, String... styleClasses) {
        node.getStyleClass().addAll(styleClasses);
        return node;
    }

    static <N extends Node> N named(String accessibleName, N node) {
        node.setAccessibleText(accessibleName);
        return node;
    }

    static <N extends Node> N disabled(N node) {
        node.setDisable(true);
        return node;
    }

    /** Shows a state that only the pointer or the keyboard would bring about, on a control that reacts to neither. */
    static <N extends Node> N frozenIn(String state, N node) {
        node.pseudoClassStateChanged(PseudoClass.getPseudoClass(state), true);
        node.setMouseTransparent(true);
        node.setFocusTraversable(false);
        return node;
    }

    static Color color(Rgba color) {
        return Color.web(color.toString());
    }
}
