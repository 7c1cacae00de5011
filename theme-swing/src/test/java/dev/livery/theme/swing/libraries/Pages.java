package dev.livery.theme.swing.libraries;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.GridLayout;
import java.awt.event.ActionEvent;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import javax.swing.AbstractAction;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.JTextField;
import javax.swing.JToggleButton;
import javax.swing.text.BadLocationException;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.fife.ui.rtextarea.RTextArea;
import org.fife.ui.rtextarea.RTextScrollPane;
import org.fife.ui.rtextarea.SearchContext;
import org.fife.ui.rtextarea.SearchEngine;
import org.jdesktop.swingx.JXBusyLabel;
import org.jdesktop.swingx.JXButton;
import org.jdesktop.swingx.JXComboBox;
import org.jdesktop.swingx.JXDatePicker;
import org.jdesktop.swingx.JXErrorPane;
import org.jdesktop.swingx.JXHeader;
import org.jdesktop.swingx.JXHyperlink;
import org.jdesktop.swingx.JXLabel;
import org.jdesktop.swingx.JXList;
import org.jdesktop.swingx.JXLoginPane;
import org.jdesktop.swingx.JXMonthView;
import org.jdesktop.swingx.JXSearchField;
import org.jdesktop.swingx.JXStatusBar;
import org.jdesktop.swingx.JXTable;
import org.jdesktop.swingx.JXTaskPane;
import org.jdesktop.swingx.JXTaskPaneContainer;
import org.jdesktop.swingx.JXTextArea;
import org.jdesktop.swingx.JXTextField;
import org.jdesktop.swingx.JXTipOfTheDay;
import org.jdesktop.swingx.JXTitledPanel;
import org.jdesktop.swingx.JXTitledSeparator;
import org.jdesktop.swingx.JXTree;
import org.jdesktop.swingx.JXTreeTable;
import org.jdesktop.swingx.decorator.Highlighter;
import org.jdesktop.swingx.decorator.HighlighterFactory;
import org.jdesktop.swingx.error.ErrorInfo;
import org.jdesktop.swingx.tips.DefaultTip;
import org.jdesktop.swingx.tips.DefaultTipOfTheDayModel;
import org.jdesktop.swingx.treetable.DefaultMutableTreeTableNode;
import org.jdesktop.swingx.treetable.DefaultTreeTableModel;
import org.kordamp.ikonli.fontawesome5.FontAwesomeSolid;
import org.kordamp.ikonli.swing.FontIcon;

/** The libraries' components, made as their own manuals make them. */
final class Pages {
    private static final String JAVA = """
            /** Greets. @param name <b>who</b> */
            @Deprecated
            public class Hello extends Object {
                // Counts to ten.
                int count = 0x0a + 1, other = 08z;
                String greet(String name) {
                    return true ? "Hello, " + name : 'c';
                }
            }
            """;
    private static final String HTML = """
            <!DOCTYPE html>
            <!-- A page -->
            <p class="note">Fish &amp; chips</p>
            <style>p { color: red; margin: 2px }</style>
            <script>let a = /x+/.test(`b`);</script>
            """;

    private Pages() {}

    static JComponent editors() {
        RSyntaxTextArea java = editor("text/java", JAVA);
        java.setCodeFoldingEnabled(true);
        RSyntaxTextArea html = editor("text/html", HTML);
        RSyntaxTextArea selected = editor("text/java", JAVA);
        JComponent page = grid(
                2,
                new RTextScrollPane(java),
                new RTextScrollPane(html),
                new RTextScrollPane(selected),
                new RTextScrollPane(new RTextArea("Plain text")));
        SearchEngine.markAll(java, new SearchContext("name"));
        try {
            java.setCaretPosition(java.getLineStartOffset(4));
        } catch (BadLocationException e) {
            throw new AssertionError(e);
        }
        selected.selectAll();
        selected.getCaret().setSelectionVisible(true);
        return sized(page, 900, 480);
    }

    static JComponent icons() {
        FontIcon shared = FontIcon.of(FontAwesomeSolid.SAVE, 16);
        JButton primary = new JButton("Primary", shared);
        primary.putClientProperty(FlatClientProperties.STYLE_CLASS, "danger");
        JTabbedPane tabs = new JTabbedPane();
        tabs.addTab("One", shared, new JPanel());
        tabs.addTab("Two", new JPanel());
        tabs.setIconAt(1, FontIcon.of(FontAwesomeSolid.STAR, 16));
        JTextField field = new JTextField("Field");
        field.putClientProperty(FlatClientProperties.TEXT_FIELD_LEADING_ICON, shared);
        JList<FontAwesomeSolid> list =
                new JList<>(new FontAwesomeSolid[] {FontAwesomeSolid.HOME, FontAwesomeSolid.COG});
        list.setCellRenderer(new DefaultListCellRenderer() {
            @Override
            public Component getListCellRendererComponent(
                    JList<?> owner, Object value, int row, boolean selected, boolean focused) {
                super.getListCellRendererComponent(owner, value, row, selected, focused);
                setIcon(FontIcon.of((FontAwesomeSolid) value, 16));
                return this;
            }
        });
        JComponent controls = flow(
                new JLabel("Label", shared, JLabel.LEADING),
                new JButton("Button", shared),
                primary,
                new JToggleButton("Toggle", shared),
                new JMenuItem("Item", shared),
                field);
        return sized(grid(1, controls, tabs, list), 900, 220);
    }

    static JComponent calendarsAndTasks() {
        JXMonthView month = month();
        month.setShowingWeekNumber(true);
        month.setShowingLeadingDays(true);
        month.setShowingTrailingDays(true);
        month.setFlaggedDates(day(14), day(20));
        month.setUnselectableDates(day(25));
        JXMonthView zoomable = month();
        zoomable.setZoomable(true);
        JPanel popup = new JPanel(new BorderLayout());
        popup.add(zoomable);
        popup.add(new JXDatePicker().getLinkPanel(), BorderLayout.SOUTH);

        JXTaskPaneContainer tasks = new JXTaskPaneContainer();
        for (String title : List.of("Special tasks", "Tasks", "Collapsed")) {
            JXTaskPane pane = new JXTaskPane(title);
            pane.setAnimated(false);
            pane.setSpecial(title.startsWith("Special"));
            pane.add(action("Rename"));
            pane.add(new JLabel("Details"));
            pane.setCollapsed(title.equals("Collapsed"));
            tasks.add(pane);
        }
        return sized(grid(3, flow(month, new JXDatePicker(day(14))), flow(popup), tasks), 1140, 320);
    }

    static JComponent collections() {
        JXList list = new JXList(new String[] {"Alpha", "Beta", "Selected"});
        list.addHighlighter(HighlighterFactory.createAlternateStriping());
        list.setSelectedIndex(2);
        JXTree tree = new JXTree();
        tree.addHighlighter(HighlighterFactory.createSimpleStriping());
        DefaultMutableTreeTableNode root = new DefaultMutableTreeTableNode("Root");
        List.of("Leaf", "Twig").forEach(name -> root.add(new DefaultMutableTreeTableNode(name)));
        JXTreeTable treeTable = new JXTreeTable(new DefaultTreeTableModel(root, List.of("Name")));
        treeTable.setRootVisible(true);
        treeTable.addHighlighter(HighlighterFactory.createSimpleStriping());
        return sized(
                grid(
                        3,
                        table(HighlighterFactory.createSimpleStriping()),
                        table(HighlighterFactory.createAlternateStriping()),
                        table(HighlighterFactory.createAlternateStriping(Color.WHITE, HighlighterFactory.LINE_PRINTER)),
                        new JScrollPane(list),
                        new JScrollPane(tree),
                        new JScrollPane(treeTable)),
                900,
                400);
    }

    static JComponent others() {
        JXHyperlink visited = new JXHyperlink(action("Visited"));
        visited.setClicked(true);
        JXBusyLabel busy = new JXBusyLabel();
        busy.setText("Busy");
        JXSearchField search = new JXSearchField("Search");
        search.setColumns(10);
        JXSearchField searching = new JXSearchField("Search");
        searching.setColumns(10);
        searching.setText("Typed");
        JXStatusBar status = new JXStatusBar();
        status.add(new JLabel("Ready"));
        status.add(new JLabel("Line 1"));
        JXTipOfTheDay tips =
                new JXTipOfTheDay(new DefaultTipOfTheDayModel(List.of(new DefaultTip("a", "Save often."))));
        tips.setCurrentTip(0);
        JXErrorPane error = new JXErrorPane();
        error.setErrorInfo(new ErrorInfo("Error", "The disk is full.", null, null, null, null, null));
        JXLoginPane login = new JXLoginPane();
        JComponent small = flow(
                new JXHyperlink(action("Link")),
                visited,
                busy,
                new JXLabel("Label"),
                new JXButton("Button"),
                new JXComboBox(new String[] {"Choice"}),
                new JXTextField("Prompt"),
                new JXTextArea("Longer prompt"),
                search,
                searching);
        JComponent bands = grid(
                1,
                new JXHeader("Header", "Its description"),
                new JXTitledPanel("Titled panel", new JLabel("Content")),
                grid(1, new JXTitledSeparator("Separator"), status));
        return sized(grid(2, small, bands, grid(1, tips, error), login), 900, 620);
    }

    static RSyntaxTextArea editor(String language, String text) {
        RSyntaxTextArea editor = new RSyntaxTextArea(text);
        editor.setSyntaxEditingStyle(language);
        return editor;
    }

    private static JComponent table(Highlighter stripes) {
        JXTable table = new JXTable(
                new Object[][] {{"One", 1}, {"Two", 2}, {"Three", 3}, {"Four", 4}}, new String[] {"Name", "Number"});
        table.setColumnControlVisible(true);
        JScrollPane pane = new JScrollPane(table);
        table.addHighlighter(stripes);
        table.setRowSelectionInterval(3, 3);
        return pane;
    }

    private static JXMonthView month() {
        JXMonthView month = new JXMonthView(day(14));
        month.setTraversable(true);
        month.setSelectionDate(day(14));
        return month;
    }

    private static Date day(int ofMonth) {
        return Date.from(Instant.parse("2024-05-" + ofMonth + "T12:00:00Z"));
    }

    private static AbstractAction action(String name) {
        return new AbstractAction(name) {
            @Override
            public void actionPerformed(ActionEvent event) {}
        };
    }

    private static JComponent grid(int columns, JComponent... cells) {
        JPanel grid = new JPanel(new GridLayout(0, columns, 8, 8));
        List.of(cells).forEach(grid::add);
        return grid;
    }

    private static JComponent flow(JComponent... items) {
        JPanel flow = new JPanel(new FlowLayout(FlowLayout.LEADING, 8, 8));
        List.of(items).forEach(flow::add);
        return flow;
    }

    private static JComponent sized(JComponent page, int width, int height) {
        page.setBorder(BorderFactory.createEmptyBorder(8, 8, 8, 8));
        page.setPreferredSize(new Dimension(width, height));
        return page;
    }
}
