package dev.livery.gallery.fx;

import dev.livery.gallery.GalleryModel;
import dev.livery.gallery.Glyph;
import dev.livery.gallery.PresetEntry;
import dev.livery.gallery.Switches;
import dev.livery.theme.ColorMode;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Rgba;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.ToolBar;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.shape.Circle;
import org.jspecify.annotations.Nullable;

/** The switches for preset, mode and accent. */
final class SwitchBar {
    private final GalleryModel model;
    private final ObservableValue<ResolvedTheme> theme;
    private final ToggleGroup accents = new ToggleGroup();

    SwitchBar(GalleryModel model, ObservableValue<ResolvedTheme> theme) {
        this.model = model;
        this.theme = theme;
    }

    Node node() {
        Node presets = presets();
        ToolBar bar = new ToolBar(
                Layouts.labelFor("_Theme", presets), presets, modes(), Layouts.spacer(), swatches(), anyAccent());
        return Layouts.styled(bar, "switches");
    }

    private Node presets() {
        ComboBox<PresetEntry> box = new ComboBox<>(FXCollections.observableArrayList(model.presets()));
        box.setVisibleRowCount(box.getItems().size());
        box.getSelectionModel().selectFirst();
        box.setOnAction(
                _ -> model.select(model.switches().withPreset(box.getValue().preset())));
        return box;
    }

    private Node modes() {
        return Layouts.segments(
                index -> model.select(
                        model.switches().withMode(index == 0 ? null : index == 1 ? ColorMode.LIGHT : ColorMode.DARK)),
                "_Auto",
                "_Light",
                "_Dark");
    }

    /** A second click on the chosen swatch gives the theme's own accent back. */
    private Node swatches() {
        HBox row = Layouts.styled(new HBox(), "swatches");
        for (Switches.Accent accent : Switches.ACCENTS) {
            Circle dot = new Circle(0, Layouts.color(accent.color()));
            dot.radiusProperty().bind(theme.map(applied -> 9 * applied.zoom()));
            ToggleButton swatch = new ToggleButton("", dot);
            swatch.setToggleGroup(accents);
            swatch.setOnAction(_ -> selectAccent(swatch.isSelected() ? accent.color() : null));
            swatch.setTooltip(new Tooltip(accent.name() + " accent"));
            row.getChildren().add(Layouts.named(accent.name() + " accent", swatch));
        }
        return row;
    }

    private Node anyAccent() {
        ColorPicker picker = Layouts.named("Any accent", new ColorPicker());
        picker.setStyle("-fx-color-label-visible: false;");
        picker.setTooltip(new Tooltip("Any accent"));
        theme.subscribe(
                applied -> picker.setValue(Layouts.color(applied.defaults().accentColor())));
        picker.valueProperty().addListener((_, _, color) -> {
            if (!color.equals(Layouts.color(theme.getValue().defaults().accentColor()))) {
                accents.selectToggle(null);
                selectAccent(Rgba.parse("#" + color.toString().substring(2, 8)));
            }
        });
        Button reset = Layouts.iconButton("The theme's own accent", Glyph.UNDO);
        reset.setOnAction(_ -> {
            accents.selectToggle(null);
            selectAccent(null);
        });
        return Layouts.line(picker, reset);
    }

    private void selectAccent(@Nullable Rgba color) {
        model.select(model.switches().withAccent(color));
    }
}
