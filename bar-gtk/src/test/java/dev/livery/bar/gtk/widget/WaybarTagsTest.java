package dev.livery.bar.gtk.widget;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The classes that Waybar's manual pages list for each compositor. */
class WaybarTagsTest {
    @ParameterizedTest
    @CsvSource({
        "sway, focused visible occupied, flat text-button focused visible current_output",
        "hyprland, focused visible occupied, flat active visible hosting-monitor",
        "hyprland, persistent, flat persistent empty hosting-monitor",
        "niri, visible urgent occupied, flat text-button active urgent current_output",
        "river, visible occupied, flat text-button focused occupied"
    })
    void aTagHasItsCompositorsClasses(String compositor, String own, String wanted) {
        assertThat(WaybarTags.classes(compositor, List.of(own.split(" ", -1)), true))
                .containsExactlyInAnyOrder(wanted.split(" ", -1));
    }
}
