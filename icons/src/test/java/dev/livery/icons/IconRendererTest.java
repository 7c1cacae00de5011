package dev.livery.icons;

import static dev.livery.icons.Artwork.LIGHT_TEXT;
import static dev.livery.icons.Artwork.SQUARE;
import static dev.livery.icons.Artwork.colors;
import static dev.livery.icons.Artwork.document;
import static dev.livery.icons.Artwork.draw;
import static dev.livery.icons.Artwork.file;
import static dev.livery.icons.Artwork.middle;
import static dev.livery.icons.Artwork.png;
import static dev.livery.icons.Artwork.svg;
import static dev.livery.icons.Artwork.symbolic;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.livery.testdesktop.TestDesktop;
import dev.livery.theme.ColorMode;
import dev.livery.theme.Rgba;
import dev.livery.theme.SystemTheme;
import dev.livery.theme.Theme;
import dev.livery.theme.spi.IconData;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IconRendererTest {
    @ParameterizedTest
    @CsvSource({"16, 1, 16", "16, 1.25, 20", "22, 1.5, 33", "256, 2, 512"})
    void drawsSharplyAtAnySizeAndScale(int size, double scale, int side) {
        Bitmap bitmap = IconRenderer.shared().render(svg(SQUARE), size, scale, LIGHT_TEXT);

        assertThat(List.of(bitmap.width(), bitmap.height())).containsOnly(side);
        assertThat(bitmap.argb()).hasSize(side * side).containsOnly(0xff123456);
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "-16, -1", "16, 0", "16, NaN", "16, Infinity", "2049, 2"})
    void refusesASizeOutOfRange(int size, double scale) {
        assertThatThrownBy(() -> IconRenderer.shared().render(svg(SQUARE), size, scale, LIGHT_TEXT))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("between 1 and 4096");
    }

    @Test
    void centresArtworkThatIsNotSquare() throws IOException {
        IconData wide = file("<svg width='2in' height='96'><rect width='192' height='96' fill='red'/></svg>");

        assertThat(colors(draw(wide, 4)).subList(4, 12)).containsOnly("#ff0000");
        assertThat(colors(draw(wide, 4))).startsWith("clear").endsWith("clear");
        assertThat(colors(draw(IconData.png(png(2, 0xffff0000, 0xffff0000), false), 4)))
                .isEqualTo(colors(draw(wide, 4)));
    }

    @Test
    void keepsPixelsThroughRgbaAndPng() {
        byte[] rgba = new byte[4 * 8 * 8];
        new Random(1).nextBytes(rgba);
        Bitmap bitmap = draw(IconData.rgba(8, 8, rgba, false), 8);

        assertThat(bitmap.rgba()).isEqualTo(rgba);
        assertThat(bitmap.argb()[0] >>> 24).isEqualTo(rgba[3] & 255);
        assertThat(draw(IconData.png(bitmap.toPng(), false), 8).rgba()).isEqualTo(rgba);
        assertThat(draw(IconData.svg(bitmap.toPng(), false), 8).rgba()).isEqualTo(rgba);
    }

    @Test
    void shrinksByAreaWithNoFringeFromClearPixels() throws IOException {
        int[] corner = new int[16];
        Arrays.fill(corner, 0x0000ff00);
        corner[0] = 0xffff0000;

        assertThat(colors(draw(IconData.png(png(4, corner), false), 1))).containsExactly("#ff000010");
    }

    @Test
    void keepsTheBrightnessOfAGreyPng() throws IOException {
        BufferedImage grey = new BufferedImage(1, 1, BufferedImage.TYPE_BYTE_GRAY);
        grey.getRaster().setSample(0, 0, 0, 0x40);

        assertThat(middle(IconData.png(png(grey), false))).isEqualTo("#404040");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<defs><rect id='a' width='16' height='16' fill='#123456'/><rect id='a' width='16' height='16'/></defs><use xlink:href='#a'/>",
                "<rect x='-20' y='20' width='16' height='16' fill='#123456' transform='translate(20-20)'/>",
                "<rect width='32' height='32' fill='#123456' transform='scale(.5.5)'/>",
                "<style>/* c */ rect.a, #z { fill: #123456 } .a { fill: red } @media print { rect { fill: red } }</style><rect class='b a' width='16' height='16' fill='red'/>",
                "<style>rect { fill: #123456 !important }</style><rect width='16' height='16' style='fill:red'/>",
                "<rect width='16' height='16' style=' FILL : #123456 ; -inkscape-font-specification:Sans;'/>",
                "<rect width='16' height='16' fill='url(#absent) #123456'/>",
                "<linearGradient id='g'><stop stop-color='#123456'/></linearGradient><rect width='16' height='16' fill='url(\"#g\")'/>",
                "<linearGradient id='g' color='#123456'><stop stop-color='currentColor'/></linearGradient><path d='M0 0h16v16h-16l' fill='url(#g)'/>",
                "<path d='M0 8H16' stroke='#123456' stroke-width='4' stroke-dasharray='.000001'/>",
                "<filter id='f'><feGaussianBlur stdDeviation='20'/></filter><rect width='9' height='9' transform='scale(.1)' filter='url(#f)'/>"
                        + SQUARE,
                "<g id='loop'><use href='#loop'/>" + SQUARE + "</g>",
                "<filter id='f' color-interpolation-filters='sRGB'><feOffset dx='1'/></filter><g filter='url(#f)'>"
                        + SQUARE + "</g>"
            })
    void readsSvgAsEditorsWriteIt(String content) {
        assertThat(middle(svg(content))).isEqualTo("#123456");
    }

    @Test
    void readsAnSvgHoweverItIsSaved() throws IOException {
        String text = document("\r\n<!-- é -->\r\n" + SQUARE);
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (GZIPOutputStream output = new GZIPOutputStream(zipped)) {
            output.write(file(text).bytes());
        }

        assertThat(List.of(
                        file("\ufeff" + text),
                        file("<?xml version='1.0'?>\r\n" + text),
                        file("<!DOCTYPE svg [<!ENTITY ink '#123456'>]>" + text.replace("#123456", "&ink;")),
                        IconData.svg(text.getBytes(StandardCharsets.UTF_16), false),
                        IconData.svg(zipped.toByteArray(), false)))
                .extracting(Artwork::middle)
                .containsOnly("#123456");
    }

    @Test
    void drawsAnEmbeddedPng() throws IOException {
        String data =
                Base64.getMimeEncoder().encodeToString(draw(svg(SQUARE), 16).toPng());

        assertThat(middle(svg("<image width='16' height='16' xlink:href='data:image/png;base64," + data + "'/>")))
                .isEqualTo("#123456");
    }

    /** The colours are those of Breeze Dark with a pink accent, where Plasma 6.3 draws its folders in #a92f73. */
    @Test
    void plasmaTintsIconsWithItsSelection() {
        try (TestDesktop desktop = TestDesktop.create().withEnv("XDG_CURRENT_DESKTOP", "KDE")) {
            desktop.write(".config/kdeglobals", """
                    [General]
                    AccentColor=233,58,154
                    [Colors:Window]
                    BackgroundNormal=32,35,38
                    [Colors:Selection]
                    BackgroundNormal=169,47,115
                    """);
            IconColors colors =
                    IconColors.of(SystemTheme.read(desktop.environment()).active());
            IconData folder = svg("<rect class='ColorScheme-Accent' fill='currentColor' width='16' height='16'/>");

            assertThat(IconRenderer.shared().render(folder, 16, 1, colors).argb())
                    .containsOnly(0xffa92f73);
        }
    }

    @Test
    void aNewAccentRedrawsOnlyWhatShowsIt() {
        IconRenderer renderer = IconRenderer.withCacheBytes(1 << 20);
        Theme nord = Theme.preset("nord");
        IconColors red = IconColors.of(nord.withAccent(Rgba.rgb(0x880000)).resolve(ColorMode.DARK));
        IconColors blue = IconColors.of(nord.withAccent(Rgba.rgb(0x000088)).resolve(ColorMode.DARK));

        assertThat(renderer.render(symbolic(SQUARE), 16, 1, blue))
                .isSameAs(renderer.render(symbolic(SQUARE), 16, 1, red));
        for (String name : new String[] {"ColorScheme-Highlight", "Color&#83;cheme-Highlight"}) {
            IconData marked = svg("<rect class='" + name + "' fill='currentColor' width='16' height='16'/>");
            assertThat(renderer.render(marked, 16, 1, red).argb()).contains(0xff880000);
            assertThat(renderer.render(marked, 16, 1, blue).argb()).contains(0xff000088);
        }
    }

    @Test
    void remembersByContentSizeAndColours() {
        IconRenderer renderer = IconRenderer.withCacheBytes(1 << 20);
        Bitmap first = renderer.render(svg(SQUARE), 32, 1, LIGHT_TEXT);
        first.argb()[0] = 0;

        assertThat(renderer.render(svg(SQUARE), 16, 2, IconColors.of(Rgba.rgb(0xeeeeee))))
                .isSameAs(first);
        assertThat(first.argb()).containsOnly(0xff123456);
        assertThat(renderer.render(symbolic(SQUARE), 32, 1, LIGHT_TEXT).argb()).containsOnly(0xffeeeeee);
        assertThat(renderer.render(symbolic(SQUARE), 32, 1, LIGHT_TEXT.withForeground(Rgba.rgb(1)))
                        .argb())
                .containsOnly(0xff000001);
    }

    @Test
    void forgetsTheLeastRecentlyUsedToStayWithinItsBytes() {
        IconRenderer renderer = IconRenderer.withCacheBytes(100_000);
        Function<Integer, Bitmap> at = size -> renderer.render(svg(SQUARE), size, 1, LIGHT_TEXT);
        Bitmap kept = at.apply(100);
        Bitmap forgotten = at.apply(101);
        assertThat(at.apply(200)).as("larger than the cache").isNotSameAs(at.apply(200));
        assertThat(at.apply(100)).isSameAs(kept);

        assertThat(at.apply(102)).isSameAs(at.apply(102));

        assertThat(at.apply(100)).isSameAs(kept);
        assertThat(at.apply(101)).isNotSameAs(forgotten);
    }

    @Test
    void drawsFromManyThreads() {
        IconRenderer renderer = IconRenderer.withCacheBytes(10_000);

        IntStream.range(0, 200)
                .parallel()
                .forEach(i -> assertThat(renderer.render(symbolic(SQUARE), 16, 1, IconColors.of(Rgba.rgb(i % 9)))
                                .argb())
                        .containsOnly(0xff000000 | i % 9));
    }
}
