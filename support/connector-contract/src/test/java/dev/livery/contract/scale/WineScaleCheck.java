package dev.livery.contract.scale;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.livery.testdesktop.Screenshot;
import dev.livery.testdesktop.TestDesktop;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Measures JavaFX and Swing in a Windows JDK under Wine, beside text that GDI draws. {@code scripts/test-scale wine} runs
 * it, with JavaFX's jars for Windows on the class path.
 */
@Tag("display")
class WineScaleCheck {
    private static final Path ROOT = Path.of(System.getProperty("livery.root", "."));
    private static final String CLASS_PATH = System.getProperty("java.class.path");
    private static final List<Row> ROWS = List.of(Row.FX, Row.SWING);
    private static final int FONT_PIXELS = 13;
    private static final int LOGFONT_BYTES = 92;

    @TempDir
    static Path shared;

    private final ScaledDesktop desktop = new ScaledDesktop()
            .x11("")
            .env("WINEPREFIX", shared.resolve("prefix"))
            .env("WINEDEBUG", "-all")
            .env("WINEDLLOVERRIDES", "mscoree,mshtml,winemenubuilder.exe=");

    /** The Windows JDK is older than the one that compiled these tests. */
    @BeforeAll
    static void compilePrograms() {
        List<String> arguments = new ArrayList<>(List.of("--release", "21", "-nowarn", "-proc:none"));
        arguments.addAll(
                List.of("-cp", CLASS_PATH, "-d", shared.resolve("classes").toString()));
        for (String name : List.of("Piece", "Row", "FxRow", "SwingRow", "Win32Row")) {
            arguments.add("src/test/java/dev/livery/contract/scale/" + name + ".java");
        }
        assertThat(ToolProvider.findFirst("javac")
                        .orElseThrow()
                        .run(System.out, System.err, arguments.toArray(String[]::new)))
                .isZero();
    }

    @AfterEach
    void close() {
        try (desktop) {
            stopWine();
        }
    }

    @ParameterizedTest
    @CsvSource({"96, 100", "120, 100", "144, 100", "192, 100", "96, 150", "144, 125"})
    void textHasTheSizeOfANativePrograms(int dpi, int textPercent) {
        TestDesktop session = desktop.session();
        session.write("scale.reg", registry(dpi, textPercent));
        session.run("wine", "reg", "import", "scale.reg").orThrow();
        // Wine's own processes keep the settings that they started with.
        stopWine();
        for (Class<?> main : List.of(Win32Row.class, FxRow.class, SwingRow.class)) {
            desktop.start(windowsJava(main));
        }

        String name = "Windows, " + dpi + " dpi, text at " + textPercent + "%";
        Screenshot screen = desktop.eventually(name, shown -> {
            ScaleTest.textIsNative(shown, ROWS);
            // Windows 11's check box is 20 pixels at 100%.
            assertThat((double) Row.FX.measure(shown, Piece.CHECK_BOX).height)
                    .isCloseTo(20.0 * dpi / 96 * textPercent / 100, withinPercentage(15));
        });

        System.out.println(name + ": " + Row.describe(screen));
    }

    /** Windows' Settings writes the text scale, and also enlarges the message font by it. */
    private static String registry(int dpi, int textPercent) {
        byte[] font = new byte[LOGFONT_BYTES];
        ByteBuffer.wrap(font)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(0, -Math.round(FONT_PIXELS * textPercent / 100f))
                .putInt(16, 400)
                .put(28, "DejaVu Sans".getBytes(StandardCharsets.UTF_16LE));
        return """
                REGEDIT4

                [HKEY_CURRENT_USER\\Control Panel\\Desktop]
                "LogPixels"=dword:%08x

                [HKEY_CURRENT_USER\\Control Panel\\Desktop\\WindowMetrics]
                "MessageFont"=hex:%s

                [HKEY_CURRENT_USER\\Software\\Microsoft\\Accessibility]
                "TextScaleFactor"=dword:%08x
                """.formatted(dpi, HexFormat.ofDelimiter(",").formatHex(font), textPercent);
    }

    private static List<String> windowsJava(Class<?> main) {
        return List.of(
                "wine",
                ROOT.resolve(".livery/windows-jdk/Library/lib/jvm/bin/java.exe").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-PrintWarnings",
                "--enable-native-access=ALL-UNNAMED",
                "-Dsun.java2d.d3d=false",
                "-Dprism.order=sw",
                "-Dlivery.reader.timeout=20000",
                "-Djava.security.properties=" + ROOT.resolve("theme-readers-windows/src/test/wine/java.security"),
                "-cp",
                shared.resolve("classes") + ";" + CLASS_PATH.replace(':', ';'),
                main.getName());
    }

    /** It ends only the processes of {@code WINEPREFIX}. */
    private void stopWine() {
        desktop.session().run("wineserver", "--kill");
        desktop.session().run("wineserver", "--wait");
    }
}
