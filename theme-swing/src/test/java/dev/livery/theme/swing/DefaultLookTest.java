package dev.livery.theme.swing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.Program;
import dev.livery.testdesktop.TestDesktop;
import dev.livery.testdesktop.Wait;
import java.awt.Rectangle;
import java.util.List;
import javax.swing.JFrame;
import javax.swing.JPanel;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("display")
class DefaultLookTest {
    @Test
    void aProgramThatKnowsNothingOfLiveryFollowsTheDesktopAndEnds() {
        try (TestDesktop desktop =
                TestDesktop.create().withEnv("XDG_CURRENT_DESKTOP", "KDE").withX11()) {
            desktop.write(".config/kdeglobals", "[Colors:Window]\nBackgroundNormal=240,230,220\n");
            Program program = desktop.start(TestDesktop.java(
                    List.of("-Dswing.defaultlaf=dev.livery.theme.swing.LiveryLookAndFeel"), Plain.class));
            Rectangle window = desktop.screen().awaitWindow("Plain");
            awaitColor(desktop, window, 0xf0e6dc);

            desktop.write(".config/kdeglobals", "[Colors:Window]\nBackgroundNormal=16,32,48\n");
            awaitColor(desktop, window, 0x102030);

            program.send("");
            assertThat(program.awaitExit().orThrow().err()).isEmpty();
        }
    }

    private static void awaitColor(TestDesktop desktop, Rectangle window, int rgb) {
        Wait.until(
                "the desktop's colour",
                () -> desktop.screen().screenshot().crop(window).commonestColor() == rgb);
    }

    /** Like many programs, it makes its window on the main thread. */
    static final class Plain {
        public static void main(String[] arguments) throws Exception {
            JFrame frame = new JFrame("Plain");
            frame.add(new JPanel());
            frame.setSize(200, 100);
            frame.setVisible(true);
            if (System.in.read() >= 0) {
                frame.dispose();
            }
        }
    }
}
