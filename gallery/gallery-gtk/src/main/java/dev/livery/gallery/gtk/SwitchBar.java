package dev.livery.gallery.gtk;

import static dev.livery.gallery.gtk.Layouts.box;
import static dev.livery.gallery.gtk.Layouts.iconButton;
import static dev.livery.gallery.gtk.Layouts.labelFor;
import static dev.livery.gallery.gtk.Layouts.line;
import static dev.livery.gallery.gtk.Layouts.named;
import static dev.livery.gallery.gtk.Layouts.segments;
import static dev.livery.gallery.gtk.Layouts.spacer;
import static dev.livery.gallery.gtk.Layouts.styled;

import dev.livery.gallery.GalleryModel;
import dev.livery.gallery.Glyph;
import dev.livery.gallery.PresetEntry;
import dev.livery.gallery.Switches;
import dev.livery.theme.ColorMode;
import dev.livery.theme.Rgba;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gnome.gtk.Box;
import org.gnome.gtk.Button;
import org.gnome.gtk.ColorDialogButton;
import org.gnome.gtk.DropDown;
import org.gnome.gtk.Orientation;
import org.gnome.gtk.ToggleButton;
import org.gnome.gtk.Widget;
import org.jspecify.annotations.Nullable;

/** The switches for preset, mode and accent. */
final class SwitchBar {
    private final GalleryModel model;
    private final AppliedTheme theme;
    private final Map<Rgba, ToggleButton> swatches = new HashMap<>();
    private boolean following;

    SwitchBar(GalleryModel model, AppliedTheme theme) {
        this.model = model;
        this.theme = theme;
    }

    Widget widget() {
        Widget presets = presets();
        Button reset = iconButton("The theme's own accent", Glyph.UNDO);
        reset.onClicked(() -> selectAccent(null));
        Box bar = line(labelFor("_Theme", presets), presets, modes(), spacer(), swatches(), anyAccent(), reset);
        bar.setSpacing(0);
        return styled(bar, "toolbar", "switches");
    }

    private Widget presets() {
        List<PresetEntry> entries = model.presets();
        DropDown list =
                InputsPage.choice(entries.stream().map(PresetEntry::label).toList(), 0);
        list.onNotify(
                "selected",
                _ -> model.select(model.switches()
                        .withPreset(entries.get(list.getSelected()).preset())));
        return styled(list, "presets");
    }

    private Widget modes() {
        return segments(
                index -> model.select(
                        model.switches().withMode(index == 0 ? null : index == 1 ? ColorMode.LIGHT : ColorMode.DARK)),
                "_Auto",
                "_Light",
                "_Dark");
    }

    /** A second click on the chosen swatch gives the theme's own accent back. */
    private Widget swatches() {
        Box row = styled(box(Orientation.HORIZONTAL, 2), "swatches");
        for (Switches.Accent accent : Switches.ACCENTS) {
            ToggleButton swatch = named(accent.name() + " accent", new ToggleButton());
            swatch.setChild(Drawings.swatch(accent.color(), 18));
            swatch.setTooltipText(accent.name() + " accent");
            swatch.onClicked(
                    () -> selectAccent(accent.color().equals(model.switches().accent()) ? null : accent.color()));
            swatches.put(accent.color(), swatch);
            row.append(swatch);
        }
        return row;
    }

    private Widget anyAccent() {
        ColorDialogButton picker = named("Any accent", InputsPage.colorButton());
        picker.setTooltipText("Any accent");
        theme.follow(applied -> {
            following = true;
            picker.setRgba(Drawings.toGdk(applied.defaults().accentColor()));
            following = false;
        });
        picker.onNotify("rgba", _ -> {
            if (!following) {
                selectAccent(Drawings.opaqueFromGdk(picker.getRgba()));
            }
        });
        return picker;
    }

    private void selectAccent(@Nullable Rgba color) {
        model.select(model.switches().withAccent(color));
        // A clicked button toggles itself afterwards.
        GtkThread.later(() -> swatches.forEach((own, swatch) -> swatch.setActive(own.equals(color))));
    }
}
