package dev.livery.gallery.swing;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Dimension;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JSeparator;

/** Components in a line with a gap between them. Those marked with {@link #markGrowing} share the room that is left. */
final class Strip extends JPanel {
    private static final String GROWS = "gallery.grows";

    private final boolean horizontal;
    private final int gap;

    private Strip(boolean horizontal, int gap, JComponent... children) {
        super(null);
        this.horizontal = horizontal;
        this.gap = UIScale.scale(gap);
        setOpaque(false);
        List.of(children).forEach(this::add);
    }

    /** Each child is centred at its own height; a separator is as high as the strip. */
    static Strip horizontal(int gap, JComponent... children) {
        return new Strip(true, gap, children);
    }

    /** Each child is as wide as the strip. */
    static Strip vertical(int gap, JComponent... children) {
        return new Strip(false, gap, children);
    }

    static void markGrowing(JComponent child) {
        child.putClientProperty(GROWS, true);
    }

    @Override
    public Dimension getPreferredSize() {
        if (isPreferredSizeSet()) {
            return super.getPreferredSize();
        }
        List<Component> shown = shown();
        int along = gap * Math.max(0, shown.size() - 1);
        int across = 0;
        for (Component child : shown) {
            Dimension size = child.getPreferredSize();
            along += horizontal ? size.width : size.height;
            across = Math.max(across, horizontal ? size.height : size.width);
        }
        return horizontal ? new Dimension(along, across) : new Dimension(across, along);
    }

    @Override
    public Dimension getMinimumSize() {
        return new Dimension(0, getPreferredSize().height);
    }

    @Override
    public void doLayout() {
        List<Component> shown = shown();
        int spare = (horizontal ? getWidth() : getHeight()) + gap;
        int growing = 0;
        for (Component child : shown) {
            spare -= length(child) + gap;
            growing += grows(child) ? 1 : 0;
        }
        int position = 0;
        for (Component child : shown) {
            int length = Math.max(0, length(child) + (grows(child) ? spare / growing : 0));
            if (horizontal) {
                int height = child instanceof JSeparator ? getHeight() : child.getPreferredSize().height;
                child.setBounds(position, (getHeight() - height) / 2, length, height);
            } else {
                child.setBounds(0, position, getWidth(), length);
            }
            position += length + gap;
        }
    }

    private int length(Component child) {
        return horizontal ? child.getPreferredSize().width : child.getPreferredSize().height;
    }

    private List<Component> shown() {
        return Stream.of(getComponents()).filter(Component::isVisible).toList();
    }

    private static boolean grows(Component child) {
        return child instanceof JComponent marked && marked.getClientProperty(GROWS) != null;
    }
}
