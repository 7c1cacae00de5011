package dev.livery.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.shell.internal.frontend.TextColors;
import dev.livery.shell.text.TextStyle;
import dev.livery.theme.ColorMode;
import dev.livery.theme.Theme;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Choosing a text's language. */
class LanguageTest extends EditorContract {
    /** Only the middle of a solid glyph has exactly its colour. */
    private static final String SOURCE = """
            /// Returns the first word. \u2588\u2588
            #[inline]
            pub fn first<'a>(text: &'a str) -> Option<&'a str> {
                let limit = 0x2A; // it's enough
                println!("{limit} \u2588\u2588");
                text.split(' ').next()
            }
            """;

    @Test
    void theFootersButtonChoosesALanguageWhoseColoursFollowTheTheme() throws IOException {
        open(Files.writeString(files.resolve("words"), SOURCE));
        user.click("button", "Plain Text");
        user.picks("Language", "rust", "Rust");

        user.sees("button", "Rust");
        user.hasFocusIn("words");
        seesColours(ColorMode.LIGHT);
        user.desktop.gsettings("org.gnome.desktop.interface", "color-scheme", "prefer-dark");
        seesColours(ColorMode.DARK);
        user.desktop.gsettings("org.gnome.desktop.interface", "color-scheme", "default");
    }

    @Test
    void theFootersButtonIsAsLowAsItsLabels() throws IOException {
        open(Files.writeString(files.resolve("words"), SOURCE));
        assertThat(user.sees("button", "Plain Text").area().height).isLessThan(24);
    }

    private void seesColours(ColorMode mode) {
        TextColors colors = TextColors.of(Theme.preset("adwaita").resolve(mode).forDisplay());
        user.until(
                "a string in " + mode,
                () -> user.picture(user.sees("editor", "words"))
                        .count(colors.color(TextStyle.STRING).argb() & 0xffffff),
                pixels -> pixels > 80);
        photograph(mode.name());
    }

    private void photograph(String name) {
        user.picture(user.seesOne("window"))
                .save(Path.of("target", "screenshots", "language-" + toolkit + "-" + name + ".png"));
    }
}
