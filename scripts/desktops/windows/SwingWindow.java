import dev.livery.theme.swing.SwingIcons;
import dev.livery.theme.swing.SwingTheme;
import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JTextField;

/** The rows of pixels.py in Swing. The argument is the title. */
final class SwingWindow {
    public static void main(String[] arguments) {
        SwingTheme.apply();
        EventQueue.invokeLater(() -> {
            JButton ok = new JButton("OK");
            JFrame frame = new JFrame(arguments[0]);
            frame.add(column(ok), BorderLayout.NORTH);
            frame.getRootPane().setDefaultButton(ok);
            frame.pack();
            frame.setVisible(true);
        });
    }

    private static JPanel column(JButton ok) {
        JProgressBar progress = new JProgressBar();
        progress.setValue(90);
        JComponent[] rows = {
            new JLabel("Buttons"),
            new JLabel("■ ■ ■"),
            new JButton("Cancel"),
            ok,
            new JTextField("Field"),
            progress,
            new JCheckBox("Check", true),
            new JLabel(SwingIcons.named("folder").withSize(32), JLabel.LEADING)
        };
        JPanel column = new JPanel(new GridBagLayout());
        column.setBorder(BorderFactory.createEmptyBorder(20, 20, 0, 20));
        GridBagConstraints cell = new GridBagConstraints();
        cell.gridx = 0;
        cell.weightx = 1;
        cell.fill = GridBagConstraints.HORIZONTAL;
        cell.insets.bottom = 14;
        for (JComponent row : rows) {
            row.setFocusable(false);
            column.add(row, cell);
        }
        return column;
    }
}
