package dev.livery.theme.gtk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.theme.ColorMode;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Rgba;
import org.gnome.gtk.Button;
import org.gnome.gtk.Window;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(OnGtk.class)
@Tag("display")
class AdwaitaTest {

    @Test
    void libadwaitaPaintsWithTheThemesColoursAndKeepsItsShapes() throws Throwable {
        ResolvedTheme dark = Stage.theme("nord", ColorMode.DARK);
        ResolvedTheme light = Stage.theme("kde-breeze", ColorMode.LIGHT);
        Dial dial = new Dial(dark);
        GtkTheme applied = Stage.apply(dial);
        Stage.startAdwaita();
        Button button = Stage.show(Button.withLabel("Text"), "suggested-action");
        Window window = (Window) button.getRoot();

        Stage.awaitFill(button, dark.defaults().accentColor());
        Stage.awaitFill(window, dark.window().backgroundColor());
        // Only libadwaita's sheet sets a button's label in bold.
        assertThat(button.getPangoContext().getFontDescription().getWeight()).isEqualTo(org.gnome.pango.Weight.BOLD);

        dial.turnTo(light);
        Stage.awaitFill(button, light.defaults().accentColor());
        Stage.awaitFill(window, light.window().backgroundColor());

        applied.close();
        Stage.awaitFill(button, Rgba.rgb(0x3584e4));
    }
}
