package dev.livery.gallery.swing;

import static dev.livery.gallery.swing.Controls.iconButton;
import static dev.livery.gallery.swing.Controls.labelFor;
import static dev.livery.gallery.swing.Controls.named;
import static dev.livery.gallery.swing.Controls.segments;
import static dev.livery.gallery.swing.Layouts.padded;
import static dev.livery.gallery.swing.Layouts.spacer;

import com.formdev.flatlaf.util.UIScale;
import dev.livery.gallery.GalleryModel;
import dev.livery.gallery.Glyph;
import dev.livery.gallery.PresetEntry;
import dev.livery.gallery.Switches;
import dev.livery.theme.ColorMode;
import dev.livery.theme.Rgba;
import java.awt.BasicStroke;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JSeparator;
import javax.swing.JToggleButton;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/** The switches for preset, mode and accent. */
final class SwitchBar {
    private final GalleryModel model;
    private final AppliedTheme theme;
    private final List<AccentButton> accents = new ArrayList<>();

    SwitchBar(GalleryModel model, AppliedTheme theme) {
        this.model = model;
        this.theme = theme;
    }

    JComponent component() {
        JComponent presets = presets();
        JButton reset = iconButton("The theme's own accent", Glyph.UNDO);
        reset.addActionListener(_ -> selectAccent(null));
        JComponent controls = Strip.horizontal(
                10, labelFor("_Theme", presets), presets, modes(), spacer(), swatches(), anyAccent(), reset);
        return Strip.vertical(0, padded(8, 24, 8, 24, controls), new JSeparator());
    }

    private JComponent presets() {
        JComboBox<PresetEntry> box = new JComboBox<>(model.presets().toArray(PresetEntry[]::new));
        box.setMaximumRowCount(box.getItemCount());
        box.addActionListener(_ -> model.select(model.switches()
                .withPreset(box.getItemAt(box.getSelectedIndex()).preset())));
        return box;
    }

    private JComponent modes() {
        return segments(
                index -> model.select(
                        model.switches().withMode(index == 0 ? null : index == 1 ? ColorMode.LIGHT : ColorMode.DARK)),
                "_Auto",
                "_Light",
                "_Dark");
    }

    /** A second click on the chosen swatch gives the theme's own accent back. */
    private JComponent swatches() {
        Strip strip = Strip.horizontal(2);
        for (Switches.Accent accent : Switches.ACCENTS) {
            AccentButton swatch = new AccentButton(accent);
            swatch.addActionListener(_ -> selectAccent(swatch.isSelected() ? accent.color() : null));
            accents.add(swatch);
            strip.add(swatch);
        }
        return strip;
    }

    private JComponent anyAccent() {
        ColorButton picker =
                new ColorButton("Any accent", model.current().defaults().accentColor(), this::selectAccent);
        theme.follow(applied -> picker.setColor(applied.defaults().accentColor()));
        return picker;
    }

    private void selectAccent(@Nullable Rgba color) {
        accents.forEach(swatch -> swatch.setSelected(swatch.color.equals(color)));
        model.select(model.switches().withAccent(color));
    }

    /** A dot, with a ring for its state. */
    private static final class AccentButton extends JToggleButton {
        private final Rgba color;

        AccentButton(Switches.Accent accent) {
            color = accent.color();
            setToolTipText(accent.name() + " accent");
            named(accent.name() + " accent", this);
            setPreferredSize(UIScale.scale(new Dimension(26, 26)));
            setBorderPainted(false);
            setContentAreaFilled(false);
        }

        @Override
        protected void paintComponent(Graphics target) {
            Graphics2D graphics = (Graphics2D) target.create();
            graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            UIScale.scaleGraphics(graphics);
            graphics.setColor(Swatch.color(color));
            graphics.fill(new Ellipse2D.Double(4, 4, 18, 18));
            if (hasFocus() || isSelected() || getModel().isRollover()) {
                graphics.setColor(UIManager.getColor(
                        isSelected()
                                ? "Label.foreground"
                                : hasFocus() ? "Component.focusColor" : "Component.borderColor"));
                graphics.setStroke(new BasicStroke(2));
                graphics.draw(new Ellipse2D.Double(1, 1, 24, 24));
            }
            graphics.dispose();
        }
    }
}
