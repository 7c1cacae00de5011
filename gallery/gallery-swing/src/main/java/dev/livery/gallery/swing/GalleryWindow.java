package dev.livery.gallery.swing;

import static dev.livery.gallery.swing.Controls.label;
import static dev.livery.gallery.swing.Controls.named;
import static dev.livery.gallery.swing.Controls.paragraph;
import static dev.livery.gallery.swing.Layouts.grow;
import static dev.livery.gallery.swing.Layouts.padded;

import com.formdev.flatlaf.util.UIScale;
import dev.livery.gallery.GalleryModel;
import dev.livery.gallery.Glyph;
import dev.livery.gallery.Page;
import dev.livery.gallery.Status;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.swing.SwingTheme;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Graphics2D;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.awt.image.BufferedImage;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import org.jspecify.annotations.Nullable;

/** The frame around the pages: navigation, switches and status. */
final class GalleryWindow implements AutoCloseable {
    private static final int WIDTH = 1200;
    private static final int HEIGHT = 820;

    private final GalleryModel model;
    private final SwingTheme theme;
    private final JList<Page> navigation;
    private final JScrollPane viewport;
    private final Map<Page, JComponent> builtPages = new EnumMap<>(Page.class);
    /** Those that were out of the window, and so left as they were, when the theme changed. */
    private final Set<JComponent> outdatedPages = new HashSet<>();

    private final JPanel content;

    GalleryWindow(GalleryModel model, Page first) {
        this.model = model;
        // A component outside a frame keeps the look that it was made under, so the theme comes first.
        theme = SwingTheme.apply(model);
        content = new JPanel(new BorderLayout());
        navigation = named("Pages", new JList<>(Page.values()));
        viewport = new JScrollPane();
        viewport.setBorder(BorderFactory.createEmptyBorder());
        viewport.getViewport().setOpaque(false);
        viewport.setOpaque(false);
        navigation.addListSelectionListener(_ -> turnTo(navigation.getSelectedValue()));
        navigation.setSelectedValue(first, false);

        content.add(sidebar(), BorderLayout.LINE_START);
        content.add(Strip.vertical(
                0, new SwitchBar(model, this::follow).component(), problemBanner(), grow(viewport), statusBar()));
        content.setPreferredSize(UIScale.scale(new Dimension(WIDTH, HEIGHT)));
        theme.onChange(_ -> builtPages.values().stream()
                .filter(page -> page.getParent() == null)
                .forEach(outdatedPages::add));
    }

    /** Opens the window; the result completes when it is closed. */
    static CompletableFuture<Boolean> open(GalleryModel model) {
        GalleryWindow window = new GalleryWindow(model, Page.OVERVIEW);
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        JFrame frame = new JFrame("Livery gallery");
        frame.setContentPane(window.content);
        frame.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
        frame.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosed(WindowEvent event) {
                window.close();
                closed.complete(true);
            }
        });
        frame.getRootPane()
                .registerKeyboardAction(
                        _ -> frame.dispose(), Controls.shortcut('Q'), JComponent.WHEN_IN_FOCUSED_WINDOW);
        frame.pack();
        Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
        frame.setSize(Math.min(frame.getWidth(), screen.width), Math.min(frame.getHeight(), screen.height));
        frame.setLocationRelativeTo(null);
        window.navigation.requestFocusInWindow();
        frame.setVisible(true);
        return closed;
    }

    /** Draws the content without a frame. */
    BufferedImage picture() {
        content.setSize(content.getPreferredSize());
        // Wrapped text and columns learn their widths from a first layout.
        for (int pass = 0; pass < 4; pass++) {
            layOut(content);
        }
        BufferedImage picture = new BufferedImage(content.getWidth(), content.getHeight(), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = picture.createGraphics();
        content.paint(graphics);
        graphics.dispose();
        return picture;
    }

    JComponent content() {
        return content;
    }

    @Override
    public void close() {
        theme.close();
    }

    private void follow(Consumer<ResolvedTheme> listener) {
        listener.accept(theme.theme());
        theme.onChange(listener);
    }

    private void turnTo(@Nullable Page page) {
        if (page == null) {
            return;
        }
        JComponent view = builtPages.computeIfAbsent(page, this::build);
        if (outdatedPages.remove(view)) {
            SwingUtilities.updateComponentTreeUI(view);
        }
        viewport.setViewportView(view);
        viewport.getVerticalScrollBar().setValue(0);
    }

    private JComponent build(Page page) {
        return new PageView(
                page,
                switch (page) {
                    case OVERVIEW -> OverviewPage.sections();
                    case BUTTONS -> ButtonsPage.sections();
                    case INPUTS -> InputsPage.sections();
                    case TOGGLES -> TogglesPage.sections();
                    case RANGES -> RangesPage.sections();
                    case DATA -> DataPage.sections();
                    case CONTAINERS -> ContainersPage.sections();
                    case WINDOWS -> WindowsPage.sections();
                    case POPUPS -> PopupsPage.sections();
                    case TEXT -> TextPage.sections();
                    case ICONS -> IconsPage.sections(model, this::follow);
                    case COLORS -> ColorsPage.sections(this::follow);
                });
    }

    private JComponent sidebar() {
        navigation.setCellRenderer(new DefaultListCellRenderer() {
            @Override
            public Component getListCellRendererComponent(
                    JList<?> list, Object value, int index, boolean selected, boolean hasFocus) {
                Page page = (Page) value;
                super.getListCellRendererComponent(list, page.title(), index, selected, hasFocus);
                setIcon(Strokes.icon(Glyph.of(page)));
                setIconTextGap(8);
                return this;
            }
        });
        return Layouts.sidebar(navigation, padded(10, 12, 17, 12, label("Livery", "section-heading")));
    }

    private JComponent problemBanner() {
        JTextArea text = named("Problem", paragraph(""));
        JPanel banner = new JPanel(new BorderLayout());
        banner.add(padded(8, 24, 8, 24, text));
        banner.setVisible(false);
        follow(applied -> {
            banner.setBackground(Swatch.color(applied.defaults().dangerColor()));
            text.setForeground(Swatch.color(applied.defaults().dangerTextColor()));
        });
        model.onProblem(problem -> EventQueue.invokeLater(() -> {
            text.setText(problem);
            banner.setVisible(!problem.isEmpty());
        }));
        return banner;
    }

    private JComponent statusBar() {
        JLabel summary = label("", "caption");
        follow(applied -> summary.setText(Status.of(applied)));
        return Layouts.statusBar(summary, label("Swing " + Runtime.version().feature(), "caption", "muted"));
    }

    /** Swing validates only what is in a frame. */
    private static void layOut(Component component) {
        component.invalidate();
        component.doLayout();
        if (component instanceof Container parent) {
            for (Component child : parent.getComponents()) {
                layOut(child);
            }
        }
    }
}
