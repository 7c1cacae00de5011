package dev.livery.contract;

import com.formdev.flatlaf.ui.FlatUIUtils;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Rectangle;
import java.util.EnumMap;
import java.util.Map;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JSlider;
import javax.swing.JTextField;
import javax.swing.JToggleButton;
import javax.swing.SwingUtilities;

final class SwingSpecimen implements Specimen {
    private final Map<Part, JComponent> parts = new EnumMap<>(Part.class);

    @Override
    public void open() {
        later(() -> {
            JPanel column = new JPanel(new GridBagLayout());
            column.setBorder(BorderFactory.createEmptyBorder(0, GAP, GAP, GAP));
            GridBagConstraints row = new GridBagConstraints();
            row.gridx = 0;
            row.weightx = 1;
            row.fill = GridBagConstraints.HORIZONTAL;
            row.insets.top = GAP;
            for (Part part : Part.values()) {
                JComponent component = create(part);
                component.setFocusable(false);
                parts.put(part, component);
                column.add(component, row);
            }
            JFrame frame = new JFrame(TITLE);
            frame.setUndecorated(true);
            frame.add(column, BorderLayout.NORTH);
            frame.getRootPane().setDefaultButton((JButton) parts.get(Part.PRIMARY_BUTTON));
            frame.setSize(new Dimension(WIDTH, HEIGHT));
            frame.setVisible(true);
        });
    }

    @Override
    public void later(Runnable work) {
        SwingUtilities.invokeLater(work);
    }

    @Override
    public Rectangle bounds(Part part) {
        // AWT holds drawing back for up to 100 ms, so two screenshots could agree on an outdated frame.
        java.awt.Toolkit.getDefaultToolkit().sync();
        JComponent component = parts.get(part);
        Rectangle box = SwingUtilities.convertRectangle(component.getParent(), component.getBounds(), null);
        int margin = Math.round(FlatUIUtils.getBorderFocusWidth(component));
        box.grow(-margin, -margin);
        return box;
    }

    private static JComponent create(Part part) {
        return switch (part) {
            case LABEL -> new JLabel(Part.TEXT);
            case BUTTON, PRIMARY_BUTTON -> new JButton(Part.TEXT);
            case TOGGLED_BUTTON -> new JToggleButton(Part.TEXT, true);
            case HALF_SLIDER -> new JSlider();
            case INPUT -> new JTextField(Part.TEXT);
            case CHECKED_BOX -> new JCheckBox(Part.TEXT, true);
            case HALF_PROGRESS, BUSY -> {
                JProgressBar bar = new JProgressBar();
                bar.setValue(50);
                bar.setIndeterminate(part == Part.BUSY);
                yield bar;
            }
        };
    }
}
