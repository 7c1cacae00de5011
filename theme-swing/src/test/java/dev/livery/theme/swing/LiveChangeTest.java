package dev.livery.theme.swing;

import static dev.livery.theme.swing.Swing.awt;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.Result;
import dev.livery.testdesktop.TestDesktop;
import java.awt.Color;
import java.awt.Point;
import java.beans.PropertyChangeListener;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JRootPane;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.UIManager;
import javax.swing.plaf.basic.BasicButtonUI;
import javax.swing.plaf.basic.BasicFileChooserUI;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.text.DefaultCaret;
import javax.swing.text.DefaultHighlighter.DefaultHighlightPainter;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A change must suit programs that were not written for one. */
class LiveChangeTest extends LiveTest {
    private static final Color DARK_WINDOW = awt(DARK.window().backgroundColor());

    @Test
    void aComponentThatWasInNoWindowCatchesUpWhenItIsAdded() {
        JLabel kept = Swing.get(JLabel::new);
        changeAndAdd(kept);

        assertThat(kept.getForeground()).isEqualTo(awt(DARK.defaults().font().color()));
    }

    @Test
    void aDelegateThatTheProgramSetStaysAndTakesTheNewColours() {
        BasicButtonUI own = new BasicButtonUI();
        JButton button = Swing.get(JButton::new);
        Swing.run(() -> button.setUI(own));
        changeAndAdd(button);

        assertThat(button.getUI()).isSameAs(own);
        assertThat(button.getForeground()).isEqualTo(awt(DARK.button().font().color()));
    }

    @Test
    void whatTheProgramPutIntoTheLooksTableStays() {
        Swing.run(() -> UIManager.getLookAndFeelDefaults()
                .putDefaults(new Object[] {"GaugeUI", "org.example.GaugeUI", "Tree.rowHeight", 77}));
        changeAndAdd(Swing.get(JLabel::new));

        assertThat(UIManager.get("GaugeUI")).isEqualTo("org.example.GaugeUI");
        assertThat(UIManager.get("Tree.rowHeight")).isEqualTo(77);
        assertThat(UIManager.getColor("Panel.background")).isEqualTo(DARK_WINDOW);
    }

    @Test
    void anEditableComboBoxKeepsItsFieldAndWhatWasTyped() {
        JComboBox<String> combo = Swing.get(() -> new JComboBox<>(new String[] {"one"}));
        JTextField field = Swing.get(() -> {
            combo.setEditable(true);
            return (JTextField) combo.getEditor().getEditorComponent();
        });
        Swing.run(() -> field.setText("half typ"));
        changeAndAdd(combo);

        assertThat(field.getParent()).isSameAs(combo);
        assertThat(field.getText()).isEqualTo("half typ");
        assertThat(field.getForeground()).isEqualTo(combo.getForeground());
    }

    @Test
    void aFileChooserKeepsItsDefaultButtonAndTheTypedName() {
        JFileChooser chooser = Swing.get(JFileChooser::new);
        JRootPane root = Swing.get(JRootPane::new);
        Swing.run(() -> {
            root.getContentPane().add(chooser);
            root.setDefaultButton(chooser.getUI().getDefaultButton(chooser));
            ((BasicFileChooserUI) chooser.getUI()).setFileName("half typ");
        });
        changeAndAdd(root);

        assertThat(chooser.getBackground()).isEqualTo(DARK_WINDOW);
        assertThat(root.getDefaultButton()).isSameAs(chooser.getUI().getDefaultButton(chooser));
        assertThat(((BasicFileChooserUI) chooser.getUI()).getFileName()).isEqualTo("half typ");
    }

    @Test
    void aSavedColourNamesNoClassOfLiverys() throws IOException {
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(saved)) {
            out.writeObject(Swing.get(JPanel::new).getBackground());
        }

        assertThat(saved.toString(ISO_8859_1)).contains("java.awt.Color").doesNotContain("livery");
    }

    @Test
    void aLabelInsideARendererCatchesUp() {
        JLabel cell = Swing.get(() -> new JLabel("cell"));
        JList<String> list = Swing.get(() -> new JList<>(new String[] {"a"}));
        Swing.run(() -> list.setCellRenderer((owner, value, row, selected, focused) -> cell));
        changeAndAdd(list);
        Swing.run(() -> Swing.draw(list));

        assertThat(cell.getForeground()).isEqualTo(awt(DARK.defaults().font().color()));
    }

    @Test
    void aTableRendererKeepsItsOwnColour() {
        JTable table = Swing.get(() -> new JTable(1, 1));
        Swing.run(() -> {
            DefaultTableCellRenderer renderer = new DefaultTableCellRenderer();
            renderer.setForeground(Color.RED);
            table.getColumnModel().getColumn(0).setCellRenderer(renderer);
            table.selectAll();
            Swing.draw(table);
            table.clearSelection();
        });
        changeAndAdd(table);

        assertThat(Swing.get(() ->
                        table.prepareRenderer(table.getCellRenderer(0, 0), 0, 0).getForeground()))
                .isEqualTo(Color.RED);
    }

    @Test
    void aColourTakenFromTheLookKeepsItsMeaning() {
        JLabel label = Swing.get(JLabel::new);
        Swing.run(() -> label.setForeground(UIManager.getColor("Actions.Red")));
        changeAndAdd(label);

        assertThat(label.getForeground()).isEqualTo(awt(DARK.defaults().dangerColor()));
    }

    @Test
    void textKeepsItsSelectionHighlightsAndCaretPolicy() {
        JTextArea text = Swing.get(() -> new JTextArea("one two three"));
        Swing.get(() -> {
            text.select(4, 7);
            ((DefaultCaret) text.getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
            return text.getHighlighter().addHighlight(8, 13, new DefaultHighlightPainter(Color.ORANGE));
        });
        changeAndAdd(text);

        assertThat(text.getBackground()).isEqualTo(UIManager.getColor("TextArea.background"));
        assertThat(text.getSelectedText()).isEqualTo("two");
        assertThat(text.getHighlighter().getHighlights()).anyMatch(mark -> mark.getStartOffset() == 8);
        assertThat(((DefaultCaret) text.getCaret()).getUpdatePolicy()).isEqualTo(DefaultCaret.NEVER_UPDATE);
    }

    @Test
    void aListenerOfTheProgramThatThrowsDoesNotEndTheChange() {
        PropertyChangeListener broken = event -> {
            throw new IllegalStateException("not ready");
        };
        UIManager.addPropertyChangeListener(broken);
        try {
            source.change(DARK);
        } finally {
            UIManager.removePropertyChangeListener(broken);
        }

        assertThat(applied.theme()).isEqualTo(DARK.forDisplay());
    }

    @Test
    @Tag("display")
    void realWindowsFollowPastAComponentThatThrows() {
        try (TestDesktop desktop = TestDesktop.create().withX11()) {
            Result result = desktop.run(TestDesktop.java(Windows.class)).orThrow();

            assertThat(result.out().lines())
                    .containsExactly("inside true", "hidden true", "popup true", "scrolled to 300");
            assertThat(result.err()).containsOnlyOnce("Stubborn could not take the new theme");
        }
    }

    private void changeAndAdd(JComponent component) {
        source.change(DARK);
        Swing.run(() -> new JPanel().add(component));
    }

    static final class Stubborn extends JPanel {
        @Override
        public void updateUI() {
            if (getUI() != null) {
                throw new UnsupportedOperationException("only once");
            }
            super.updateUI();
        }
    }

    static final class Windows {
        public static void main(String[] arguments) {
            ChangingSource source = new ChangingSource(LIGHT);
            SwingTheme.apply(source);
            JPanel inside = Swing.get(JPanel::new);
            JFrame hidden = Swing.get(JFrame::new);
            JPopupMenu popup = Swing.get(JPopupMenu::new);
            JTextArea text = Swing.get(() -> new JTextArea("line\n".repeat(200), 5, 20));
            JScrollPane pane = Swing.get(() -> new JScrollPane(text));
            Swing.run(() -> {
                popup.add("Item");
                Stubborn content = new Stubborn();
                List.of(inside, pane).forEach(content::add);
                JFrame frame = new JFrame();
                frame.add(content);
                frame.pack();
                frame.setVisible(true);
                text.setCaretPosition(3);
            });
            Swing.run(() -> pane.getViewport().setViewPosition(new Point(0, 300)));

            List.of(DARK, LIGHT, DARK).forEach(source::change);
            Swing.run(() -> {
                popup.show(inside, 0, 0);
                Color item = popup.getComponent(0).getForeground();
                System.out.println("inside " + inside.getBackground().equals(DARK_WINDOW));
                System.out.println(
                        "hidden " + hidden.getContentPane().getBackground().equals(DARK_WINDOW));
                System.out.println("popup " + item.equals(awt(DARK.menu().font().color())));
                System.out.println("scrolled to " + pane.getViewport().getViewPosition().y);
            });
            System.exit(0);
        }
    }
}
