package dev.livery.contract.scale;

import dev.livery.theme.spi.IconRole;
import dev.livery.theme.swing.SwingIcons;
import dev.livery.theme.swing.SwingTheme;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.FlowLayout;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JRadioButton;
import javax.swing.JScrollBar;
import javax.swing.JSlider;

final class SwingRow {
    private SwingRow() {}

    public static void main(String[] arguments) {
        SwingTheme.apply(Row.theme(arguments));
        EventQueue.invokeLater(() -> {
            JFrame window = new JFrame();
            window.setLayout(new FlowLayout(FlowLayout.LEFT, 4, 0));
            for (Piece piece : Piece.values()) {
                JComponent component = create(piece);
                component.setFocusable(false);
                JPanel frame = new JPanel(new BorderLayout());
                frame.setBorder(BorderFactory.createLineBorder(new Color(Row.SWING.frame(piece)), 2));
                frame.add(component);
                window.add(frame);
            }
            double scale =
                    window.getGraphicsConfiguration().getDefaultTransform().getScaleX();
            window.setUndecorated(true);
            window.setBounds(0, (int) (Row.SWING.top() / scale), (int) (Row.WIDTH / scale), (int) (Row.HEIGHT / scale));
            window.setVisible(true);
        });
    }

    private static JComponent create(Piece piece) {
        return switch (piece) {
            case TEXT -> new JLabel(Piece.SAMPLE);
            case ICON -> new JLabel(SwingIcons.of(IconRole.ACTION_ADD));
            case CHECK_BOX -> new JCheckBox();
            case RADIO_BUTTON -> new JRadioButton();
            case SLIDER ->
                new JSlider() {
                    @Override
                    public Dimension getPreferredSize() {
                        return new Dimension(60, super.getPreferredSize().height);
                    }
                };
            case SCROLL_BAR -> new JScrollBar(JScrollBar.HORIZONTAL);
            case BUTTON -> new JButton("Button text");
        };
    }
}
