package dev.livery.gallery.swing;

import static dev.livery.gallery.swing.Controls.label;
import static dev.livery.gallery.swing.Controls.labelFor;
import static dev.livery.gallery.swing.Controls.styled;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.ScaledEmptyBorder;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.LayoutManager;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.ScrollPaneConstants;

/** The few arrangements that the pages are written in. */
final class Layouts {
    private Layouts() {}

    static JPanel section(String title, JComponent... content) {
        Strip body = stack(label(title, "section-heading"));
        List.of(content).forEach(body::add);
        return card(body);
    }

    static JPanel card(JComponent content) {
        return panel("card", padded(4, 4, 4, 4, content));
    }

    /** A panel that the theme paints. */
    static JPanel panel(String styleClasses, JComponent content) {
        JPanel panel = styled(new JPanel(new BorderLayout()), styleClasses);
        panel.add(content);
        return panel;
    }

    static Strip stack(JComponent... children) {
        return Strip.vertical(12, children);
    }

    static Strip line(JComponent... children) {
        return Strip.horizontal(12, children);
    }

    static JPanel columns(JComponent... sections) {
        return new Columns(50, sections);
    }

    record Field(String label, JComponent control) {}

    static Field field(String label, JComponent control) {
        return new Field(label, control);
    }

    static JPanel form(Field... fields) {
        JPanel grid = clear(new GridBagLayout());
        GridBagConstraints cell = new GridBagConstraints();
        cell.fill = GridBagConstraints.HORIZONTAL;
        for (Field field : fields) {
            int above = ++cell.gridy == 0 ? 0 : 10;
            cell.weightx = 0;
            cell.insets = UIScale.scale(new Insets(above, 0, 0, 16));
            grid.add(labelFor(field.label(), field.control()), cell);
            cell.weightx = 1;
            cell.insets = UIScale.scale(new Insets(above, 0, 0, 0));
            grid.add(field.control(), cell);
        }
        return grid;
    }

    /** A list on the sidebar's ground, twelve ems wide. */
    static JPanel sidebar(JList<?> list, JComponent... above) {
        styled(list, "sidebar").setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        Strip body = Strip.vertical(0, above);
        JScrollPane pane = new JScrollPane(list);
        pane.setBorder(BorderFactory.createEmptyBorder());
        pane.setHorizontalScrollBarPolicy(ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
        body.add(grow(pane));
        JPanel sidebar = new JPanel(new BorderLayout()) {
            @Override
            public Dimension getPreferredSize() {
                return new Dimension(12 * getFont().getSize(), 200);
            }
        };
        sidebar.add(body);
        return styled(sidebar, "sidebar");
    }

    static JPanel framed(JComponent content) {
        JPanel frame = new JPanel(new BorderLayout());
        frame.putClientProperty(
                FlatClientProperties.STYLE, "background: #00000000; border: 1,1,1,1,$Component.borderColor,1,12");
        frame.setOpaque(false);
        frame.add(content);
        return frame;
    }

    static JPanel statusBar(JLabel start, JLabel end) {
        return panel("status-bar", line(grow(start), end));
    }

    static JPanel padded(int top, int left, int bottom, int right, JComponent content) {
        JPanel panel = clear(new BorderLayout());
        panel.setBorder(new ScaledEmptyBorder(top, left, bottom, right));
        panel.add(content);
        return panel;
    }

    static JPanel padded(JComponent content) {
        return padded(12, 12, 12, 12, content);
    }

    static JPanel centred(JComponent content) {
        JPanel panel = clear(new GridBagLayout());
        panel.add(content);
        return panel;
    }

    static JScrollPane scrolling(int height, JComponent content) {
        JScrollPane pane = new JScrollPane(content);
        if (content instanceof JTable table) {
            // A table adds its header only when it gets a frame, which a screenshot has not.
            pane.setColumnHeaderView(table.getTableHeader());
        }
        return grow(high(height, pane));
    }

    static JComponent spacer() {
        return grow(Strip.vertical(0));
    }

    static <C extends JComponent> C grow(C component) {
        Strip.markGrowing(component);
        return component;
    }

    static <C extends JComponent> C high(int height, C component) {
        component.setPreferredSize(new Dimension(0, UIScale.scale(height)));
        return component;
    }

    private static JPanel clear(LayoutManager layout) {
        JPanel panel = new JPanel(layout);
        panel.setOpaque(false);
        return panel;
    }
}
