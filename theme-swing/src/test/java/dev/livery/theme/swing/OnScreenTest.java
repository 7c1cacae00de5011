package dev.livery.theme.swing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.Program;
import dev.livery.testdesktop.Screenshot;
import dev.livery.testdesktop.TestDesktop;
import dev.livery.testdesktop.Wait;
import dev.livery.theme.Accessibility;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Rgba;
import dev.livery.theme.ThemeKeys;
import dev.livery.theme.ThemeSource;
import java.awt.EventQueue;
import java.awt.GridLayout;
import java.awt.Rectangle;
import java.io.IOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JRadioButton;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.JToggleButton;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real windows on an X server. */
@Tag("display")
class OnScreenTest {
    private static final Rgba RING = Rgba.rgb(0xff00aa);

    @ParameterizedTest
    @ValueSource(strings = {"bar", "spinner", "icon"})
    void anIndicatorMovesUntilMotionIsReduced(String kind) {
        try (TestDesktop desktop = TestDesktop.create().withX11()) {
            Program program = desktop.start(TestDesktop.java(Sample.class, kind));
            Rectangle window = desktop.screen().awaitWindow("Sample");
            Set<List<Integer>> seen = new HashSet<>();
            Wait.until("four pictures", () -> seen.add(picture(desktop, window)) && seen.size() >= 4);

            program.send("");
            Wait.until("a still picture", () -> {
                List<Integer> before = picture(desktop, window);
                return !Wait.within(
                        Duration.ofMillis(400), () -> !picture(desktop, window).equals(before));
            });
            assertThat(program.err()).doesNotContain("Exception");
        }
    }

    @Test
    void theRingFollowsTheKeyboardThroughEveryControl() {
        try (TestDesktop desktop = TestDesktop.create().withWindowManager()) {
            desktop.start(TestDesktop.java(Sample.class, "controls"));
            Rectangle window = desktop.screen().awaitWindow("Sample");
            desktop.screen().focus("Sample");
            int width = window.width / Sample.CONTROLS;
            for (int i = 0; i < Sample.CONTROLS; i++) {
                Rectangle cell = new Rectangle(window.x + i * width, window.y, width, window.height);
                Wait.until(
                        "a ring on control " + i,
                        () -> desktop.screen().screenshot().crop(cell).count(RING.argb() & 0xffffff) > 20);
                desktop.screen().keys("Tab");
            }
        }
    }

    @Test
    void togglesKeepNoListenersOfEarlierLooks() {
        try (TestDesktop desktop = TestDesktop.create().withX11()) {
            assertThat(desktop.run(TestDesktop.java(Toggles.class)).orThrow().lines())
                    .containsExactly("[1, 1, 1]");
        }
    }

    private static List<Integer> picture(TestDesktop desktop, Rectangle window) {
        Screenshot shot = desktop.screen().screenshot().crop(window);
        return IntStream.range(0, shot.width() * shot.height())
                .mapToObj(i -> shot.rgb(i % shot.width(), i / shot.width()))
                .toList();
    }

    /** Prints how many key listeners each of three check boxes has after five themes. */
    static final class Toggles {
        public static void main(String[] arguments) {
            EventQueue.invokeLater(() -> {
                JFrame frame = new JFrame();
                JTable table = new JTable();
                List<JCheckBox> boxes =
                        List.of(new JCheckBox(), new JCheckBox(), (JCheckBox) table.getDefaultRenderer(Boolean.class));
                List.of(boxes.get(0), boxes.get(1), table).forEach(frame::add);
                for (int i = 0; i < 5; i++) {
                    SwingTheme.apply(
                            ThemeSource.of(Swing.adwaitaWith(ThemeKeys.DEFAULTS_FOCUS_RING_COLOR, Rgba.rgb(i))));
                }
                System.out.println(
                        boxes.stream().map(box -> box.getKeyListeners().length).toList());
                System.exit(0);
            });
        }
    }

    /** Shows one kind of content, and reduces motion when it reads a line. */
    static final class Sample {
        static final int CONTROLS = 8;

        public static void main(String[] arguments) throws IOException {
            ResolvedTheme theme = Swing.adwaitaWith(ThemeKeys.DEFAULTS_FOCUS_RING_COLOR, RING);
            SwingTheme.apply(ThemeSource.of(theme));
            EventQueue.invokeLater(() -> {
                JFrame frame = new JFrame("Sample");
                frame.setUndecorated(true);
                frame.add(content(arguments[0]));
                frame.pack();
                frame.setVisible(true);
            });
            if (System.in.read() >= 0) {
                SwingTheme.apply(ThemeSource.of(theme.withAccessibility(new Accessibility(false, true, false, 1))));
            }
        }

        private static JComponent content(String kind) {
            if (kind.equals("icon")) {
                return new JLabel(SwingIcons.loading().withSize(32));
            }
            if (kind.equals("controls")) {
                JPanel row = new JPanel(new GridLayout());
                List.of(
                                new JButton("Push"),
                                Swing.styled(new JButton("Link"), "link"),
                                new JTextField(),
                                new JComboBox<>(),
                                new JCheckBox(),
                                new JRadioButton(),
                                Swing.styled(new JCheckBox(), "switch"),
                                Swing.styled(new JToggleButton("More"), "expander"))
                        .forEach(row::add);
                return row;
            }
            JProgressBar bar = Swing.styled(new JProgressBar(), kind);
            bar.setIndeterminate(true);
            return bar;
        }
    }
}
