package dev.livery.icons;

import static dev.livery.icons.Artwork.color;
import static dev.livery.icons.Artwork.document;
import static dev.livery.icons.Artwork.file;
import static dev.livery.icons.Artwork.middle;
import static dev.livery.icons.Artwork.svg;
import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.TestDesktop;
import java.io.IOException;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A {@code switch} shows the child that librsvg shows, here to a user in Germany. */
class SvgSwitchTest {
    private static final String FEATURE = "http://www.w3.org/TR/SVG11/feature#";
    private static final String RED = "<rect width='16' height='16' fill='#f00'/>";
    private static final String BLUE = "<rect width='16' height='16' fill='#00f'/>";
    private static final Locale BEFORE = Locale.getDefault(Locale.Category.DISPLAY);
    private static final TestDesktop DESKTOP = TestDesktop.create().withEnv("LANGUAGE", "de_DE");

    @BeforeAll
    static void speakGerman() {
        Locale.setDefault(Locale.Category.DISPLAY, Locale.GERMANY);
    }

    @AfterAll
    static void close() {
        Locale.setDefault(Locale.Category.DISPLAY, BEFORE);
        DESKTOP.close();
    }

    @Test
    void illustratorsExportIsDrawn() throws IOException {
        String export = """
                <?xml version="1.0" encoding="utf-8"?>
                <!DOCTYPE svg [<!ENTITY ns_ai "http://ns.adobe.com/AdobeIllustrator/10.0/">]>
                <svg xmlns:i="&ns_ai;" xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"
                     viewBox="0 0 16 16">
                  <style type="text/css">.st0{fill:#123456;}</style>
                  <switch>
                    <foreignObject requiredExtensions="&ns_ai;" width="1" height="1">
                      <i:pgfRef xlink:href="#pgf"/>
                    </foreignObject>
                    <g i:extraneous="self"><rect class="st0" width="16" height="16"/></g>
                  </switch>
                  <i:pgf id="pgf"><![CDATA[eJzs]]></i:pgf>
                </svg>""";

        assertThat(middle(file(export))).isEqualTo(librsvg(export)).isEqualTo("#123456");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "display='none'",
                "requiredExtensions='http://ns.adobe.com/Flows/1.0/'",
                "requiredExtensions=''",
                "requiredFeatures=''",
                "requiredFeatures='" + FEATURE + "Shape  " + FEATURE + "BasicText'",
                "requiredFeatures='" + FEATURE + "Shape " + FEATURE + "Extensibility'",
                "requiredFeatures='org.w3c.svg.static'",
                "requiredFeatures='http://www.w3.org/Graphics/SVG/feature/1.2/#TextFlow'",
                "systemLanguage='fr'",
                "systemLanguage='de'",
                "systemLanguage='DE'",
                "systemLanguage='de-AT'",
                "systemLanguage='den'",
                "systemLanguage='fr, de-DE'",
                "systemLanguage='de' requiredExtensions='x'"
            })
    void theFirstChildIsChosenIfItApplies(String conditions) throws IOException {
        assertSameAsLibrsvg("<switch><g " + conditions + ">" + RED + "</g>" + BLUE + "</switch>");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<switch/>",
                "<switch><g systemLanguage='fr'>" + RED + "</g></switch>",
                "<switch><switch><g systemLanguage='fr'>" + RED + "</g>" + BLUE + "</switch>" + RED + "</switch>",
                "<switch fill='#0f0' transform='scale(4)'><rect width='4' height='4'/></switch>",
                "<style>switch{fill:#0f0} g{fill:#f00}</style><switch><rect width='16' height='16'/></switch>",
                "<switch><g/><g id='other'>" + RED + "</g></switch><use xlink:href='#other'/>",
                "<defs><switch id='s'><g systemLanguage='fr'/>" + BLUE + "</switch></defs><use xlink:href='#s'/>",
                "<g systemLanguage='fr'>" + RED + "</g>"
            })
    void theRestIsAsInLibrsvg(String content) throws IOException {
        assertSameAsLibrsvg(content);
    }

    /** Here librsvg would choose one of them, and draw nothing. */
    @Test
    void whatCannotBeDrawnIsNeverChosen() {
        assertThat(middle(svg("<switch><title>a</title><defs/><foreignObject/>" + BLUE + "</switch>")))
                .isEqualTo("#0000ff");
    }

    private static void assertSameAsLibrsvg(String content) throws IOException {
        assertThat(middle(svg(content))).isEqualTo(librsvg(document(content)));
    }

    private static String librsvg(String svg) throws IOException {
        DESKTOP.write("icon.svg", svg);
        DESKTOP.run("rsvg-convert", "--width=16", "--height=16", "--output=icon.png", "icon.svg")
                .orThrow();
        return color(ImageIO.read(DESKTOP.home().resolve("icon.png").toFile()).getRGB(8, 8));
    }
}
