package dev.livery.shell.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SizesTest {
    private static Panel left(ResizePolicy policy) {
        return Layout.builder().size(Region.LEFT, 320, policy).build().panel(Region.LEFT);
    }

    @Test
    void eachPolicyFollowsTheWindowInItsOwnWay() {
        assertThat(left(ResizePolicy.PROPORTIONAL).sizeFor(2560, 200)).isEqualTo(640);
        assertThat(left(ResizePolicy.FIXED).sizeFor(2560, 200)).isEqualTo(320);
        assertThat(left(ResizePolicy.capped(2)).sizeFor(1440, 200)).isEqualTo(360);
        assertThat(left(ResizePolicy.capped(2)).sizeFor(2560, 200)).isEqualTo(400);
    }

    @Test
    void thePanelAndTheRestKeepTheirMinimum() {
        assertThat(left(ResizePolicy.PROPORTIONAL).sizeFor(540, 200)).isEqualTo(200);
        assertThat(left(ResizePolicy.FIXED).sizeFor(450, 200)).isEqualTo(250);
    }

    @Test
    void aLaptopAndAMonitorEachKeepTheirSize() {
        Panel panel = Layouts.after(
                        new Edit.ResizePanel(Region.LEFT, 400, 1366), new Edit.ResizePanel(Region.LEFT, 300, 3840))
                .panel(Region.LEFT);
        assertThat(panel.sizeFor(1366, 200)).isEqualTo(400);
        assertThat(panel.sizeFor(3840, 200)).isEqualTo(300);
    }

    @Test
    void aWindowOnAMissingScreenComesBack() {
        Bounds laptop = new Bounds(0, 0, 1400, 900, false);
        Bounds window = new Bounds(2000, 100, 1000, 1200, true);
        assertThat(window.onScreen(List.of(laptop, new Bounds(1400, 0, 2560, 1440, false))))
                .isSameAs(window);
        assertThat(window.onScreen(List.of(laptop))).isEqualTo(new Bounds(200, 0, 1000, 900, true));
        assertThat(Bounds.sized(3000, 500, false).onScreen(List.of(laptop))).isEqualTo(Bounds.sized(1400, 500, false));
    }
}
