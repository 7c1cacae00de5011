package dev.livery.icons;

import static dev.livery.icons.Artwork.draw;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.livery.testdesktop.Fuzz;
import dev.livery.testdesktop.TestDesktop;
import dev.livery.theme.spi.IconData;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever a file is called, it gives the pixels that GdkPixbuf reads from it. */
class ImageFormatsTest {
    @TempDir
    static Path samples;

    @BeforeAll
    static void writeSamples() {
        try (TestDesktop desktop = TestDesktop.create()) {
            Path script = Path.of("src/test/resources/pixbuf_samples.py").toAbsolutePath();
            desktop.run("/usr/bin/python3", script.toString(), samples.toString())
                    .orThrow();
        }
    }

    static List<String> formats() throws IOException {
        try (Stream<Path> files = Files.list(samples)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> !name.endsWith(".rgba"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("formats")
    void aThemesFileIsReadUnderAnyEnding(String format, @TempDir Path icons) throws IOException {
        List<String> endings = List.of("png", "svg", "xpm");
        for (String ending : endings) {
            Files.copy(samples.resolve(format), icons.resolve(ending + "." + ending));
        }
        IconTheme theme =
                IconTheme.builder().name("none").searchPath(List.of(icons)).build();

        for (String ending : endings) {
            assertSameAsGdkPixbuf(theme.find(ending, 16).orElseThrow().load(), format);
        }
    }

    @ParameterizedTest
    @MethodSource("formats")
    void artworkIsDrawnWhateverItIsSaidToBe(String format) throws IOException {
        byte[] bytes = Files.readAllBytes(samples.resolve(format));

        assertSameAsGdkPixbuf(IconData.png(bytes, false), format);
        assertSameAsGdkPixbuf(IconData.svg(bytes, false), format);
    }

    @Test
    void aFormatThatCannotBeReadIsNamed() {
        IconData webp = IconData.png("RIFF....WEBPVP8L".getBytes(StandardCharsets.US_ASCII), false);

        assertThatThrownBy(() -> draw(webp, 16))
                .isInstanceOf(IconException.class)
                .hasMessageContaining("WEBP");
    }

    @Test
    void aFileThatIsCutShortNamesItsFormat() throws IOException {
        IconData cut = IconData.png(Arrays.copyOf(Files.readAllBytes(samples.resolve("ico32")), 200), false);

        assertThatThrownBy(() -> draw(cut, 16)).hasMessage("the ICO image is damaged or cut short");
    }

    @Test
    @Tag("fuzz")
    void damageGivesAPictureOrAnIconException() throws IOException {
        List<byte[]> valid = new ArrayList<>();
        for (String format : formats()) {
            valid.add(Files.readAllBytes(samples.resolve(format)));
        }
        Fuzz.rounds(600)
                .allowing(IconException.class)
                .bytes(
                        valid,
                        bytes -> assertThat(draw(IconData.png(bytes, false), 8).argb())
                                .hasSize(64));
    }

    private static void assertSameAsGdkPixbuf(IconData icon, String format) throws IOException {
        byte[] theirs = Files.readAllBytes(samples.resolve(format + ".rgba"));
        byte[] ours = draw(icon, 16).rgba();
        assertThat(ours).hasSameSizeAs(theirs);
        int furthest = 0;
        for (int i = 0; i < theirs.length; i++) {
            furthest = Math.max(furthest, Math.abs(seen(ours, i) - seen(theirs, i)));
        }
        assertThat(furthest).as("the largest difference in a channel").isLessThanOrEqualTo(2);
    }

    /** The colour of a clear pixel does not count. */
    private static int seen(byte[] rgba, int at) {
        return Byte.toUnsignedInt(rgba[at]) * (at % 4 == 3 ? 255 : Byte.toUnsignedInt(rgba[at | 3])) / 255;
    }
}
