package dev.livery.theme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.livery.theme.spi.DesktopSettings;
import dev.livery.theme.spi.ThemeReader;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SystemThemeTest {
    private static final Rgba ORANGE = Rgba.parse("#ff6600");

    private final ClassLoader original = Thread.currentThread().getContextClassLoader();

    @TempDir
    Path directory;

    @BeforeEach
    void holdHangingReaders() {
        Readers.release = new CountDownLatch(1);
    }

    @AfterEach
    void uninstall() {
        Readers.release.countDown();
        Thread.currentThread().setContextClassLoader(original);
    }

    @Test
    void withNoReaderThePlatformsPresetIsUsed() {
        SystemTheme theme = SystemTheme.read(Map.of());
        assertThat(theme.source()).isEqualTo("preset");
        assertThat(theme.active()).isEqualTo(Theme.preset(theme.preset()).resolve(ColorMode.LIGHT));
        assertThat(SystemTheme.prefersDark()).isFalse();
    }

    @Test
    void badReadersAreSkippedWithADiagnostic() throws IOException {
        install("Throwing", "Absent", "Foreign", "Hanging", "Scripted");
        Readers.say(dark());
        SystemTheme theme = SystemTheme.read(Map.of());
        assertThat(theme.source()).isEqualTo("scripted");
        assertThat(String.join("\n", theme.diagnostics()))
                .contains("throwing: skipped: java.lang.UnsatisfiedLinkError", "Absent not found")
                .contains("foreign: skipped: it does not apply", "hanging: skipped: it did not answer in time");
        assertThat(SystemTheme.read(Map.of()).diagnostics()).anyMatch(line -> line.contains("an earlier call"));
        assertThat(SystemTheme.prefersDark()).isTrue();
    }

    @Test
    void aConstructorThatHangsCostsOnlyItsReader() throws IOException {
        install("NeverCreated", "Scripted");
        Readers.say(dark());
        SystemTheme theme = SystemTheme.read(Map.of());
        assertThat(theme.mode()).isEqualTo(ColorMode.DARK);
        assertThat(theme.diagnostics()).singleElement().asString().contains("NeverCreated");
    }

    @Test
    void answersMergeByPriority() throws IOException {
        install("Outranking", "Scripted");
        Readers.say(dark().set(ThemeKeys.DEFAULTS_ACCENT_COLOR, ORANGE, "test"));
        SystemTheme theme = SystemTheme.read(Map.of());
        assertThat(theme.source()).isEqualTo("outranking");
        assertThat(theme.mode()).isEqualTo(ColorMode.DARK);
        assertThat(theme.active().defaults().accentColor()).hasToString("#123456");
    }

    @Test
    void widgetsFollowTheDesktopsColoursAndTheOtherVariantItsAccentAndFont() throws IOException {
        install("Scripted");
        Readers.say(DesktopSettings.builder()
                .set(ThemeKeys.DEFAULTS_BACKGROUND_COLOR, Rgba.parse("#300a24"), "Window")
                .set(ThemeKeys.DEFAULTS_ACCENT_COLOR, ORANGE, "Accent")
                .set(ThemeKeys.DEFAULTS_FONT_SIZE_PT, 22.0, "Font")
                .set(ThemeKeys.DEFAULTS_FONT_WEIGHT, 5, "Weight")
                .textScale(-1));
        SystemTheme theme = SystemTheme.read(Map.of());
        assertThat(theme.mode()).isEqualTo(ColorMode.DARK);
        Rgba button = theme.active().button().hoverBackground();
        assertThat(button.red() - button.green()).isGreaterThan(20);
        List<Origin> chain = theme.active().explain(ThemeKeys.SLIDER_FILL_COLOR);
        assertThat(chain.get(chain.size() - 1).description()).isEqualTo("desktop setting Accent");
        ResolvedTheme light = theme.variant(ColorMode.LIGHT);
        assertThat(light.defaults().backgroundColor().isDark()).isFalse();
        assertThat(light.button().primaryBackground()).isEqualTo(ORANGE);
        assertThat(light.get(ThemeKeys.TEXT_SCALE_DISPLAY_SIZE_PT)).isCloseTo(40, within(1e-9));
        assertThat(theme.diagnostics()).hasSize(2).anyMatch(line -> line.startsWith("Weight: 5 is out of range"));
    }

    @Test
    void overlaysAccumulateAndOutliveChanges() throws Exception {
        install("Scripted");
        Readers.say(DesktopSettings.builder());
        SystemTheme theme = SystemTheme.read(Map.of())
                .withOverlay(Theme.builder()
                        .set(ThemeKeys.DEFAULTS_ACCENT_COLOR, ORANGE)
                        .build())
                .withOverlay(Theme.parse("icon_set = 'lucide'\nlayout.widget_gap_px = 3"));
        BlockingQueue<SystemTheme> changes = new LinkedBlockingQueue<>();
        try (Subscription watch = theme.onChange(changes::add)) {
            Readers.say(dark());
            ResolvedTheme next = changes.poll(10, TimeUnit.SECONDS).active();
            assertThat(next.mode()).isEqualTo(ColorMode.DARK);
            assertThat(next.defaults().focusRingColor()).isEqualTo(ORANGE);
            assertThat(next.iconSet()).isEqualTo("lucide");
            assertThat(next.layout().widgetGapPx()).contains(3.0);

            Readers.say(null);
            assertThat(changes.poll(200, TimeUnit.MILLISECONDS))
                    .as("a failing reader repaints nothing")
                    .isNull();
        }
        assertThat(Readers.WATCHERS).isEmpty();
    }

    @Test
    void aChoiceFollowsItsFileThroughABadSave() throws Exception {
        Path file = Files.writeString(directory.resolve("t.toml"), "name = 'Mine'");
        ThemeChoice choice = ThemeChoice.file(file).withBase("nord").withMode(ColorMode.DARK);
        assertThat(List.of(choice.current().name(), choice.current().source())).containsExactly("Mine", "file");
        BlockingQueue<String> events = new LinkedBlockingQueue<>();
        try (Subscription watch = choice.onChange(
                theme -> events.add(theme.defaults().accentColor().toString()), e -> events.add(e.getMessage()))) {
            replace(file, "dark.defaults.accent_color = 'nope'");
            assertThat(events.poll(10, TimeUnit.SECONDS)).contains("t.toml:1: dark.defaults.accent_color");
            replace(file, "dark.defaults.accent_color = '#f60'");
            assertThat(events.poll(10, TimeUnit.SECONDS)).isEqualTo("#ff6600");
        }
    }

    @Test
    void aChangeDuringAStallArrivesWhenTheReaderRecovers() throws Exception {
        install("Stalling");
        Readers.say(DesktopSettings.builder());
        SystemTheme theme = SystemTheme.read(Map.of());
        BlockingQueue<SystemTheme> changes = new LinkedBlockingQueue<>();
        Readers.Stalling.stalled = true;
        try (Subscription watch = theme.onChange(changes::add)) {
            assertThat(SystemTheme.read(Map.of()).diagnostics()).anyMatch(line -> line.contains("in time"));
            Readers.say(dark());
            assertThat(changes.poll(500, TimeUnit.MILLISECONDS)).isNull();
            Readers.Stalling.stalled = false;
            Readers.release.countDown();
            assertThat(changes.poll(10, TimeUnit.SECONDS))
                    .extracting(SystemTheme::mode)
                    .isEqualTo(ColorMode.DARK);
        }
    }

    @Test
    void lightColoursStayOutOfADarkModeThatAnotherReaderForces() throws IOException {
        install("ForcingDark", "Scripted");
        Readers.say(DesktopSettings.builder().set(ThemeKeys.DEFAULTS_BACKGROUND_COLOR, Rgba.parse("#ffeedd"), "test"));
        SystemTheme theme = SystemTheme.read(Map.of());
        assertThat(theme.active().defaults().backgroundColor()).hasToString("#222226");
        assertThat(theme.variant(ColorMode.LIGHT).defaults().backgroundColor()).hasToString("#ffeedd");
    }

    @Test
    void aCrossedDialogSizeCostsOnlyItself() throws IOException {
        install("Scripted");
        Readers.say(dark().set(ThemeKeys.DEFAULTS_ACCENT_COLOR, ORANGE, "test")
                .set(ThemeKeys.DIALOG_MAX_WIDTH_PX, 10.0, "test"));
        SystemTheme theme = SystemTheme.read(Map.of());
        assertThat(theme.active().defaults().accentColor()).isEqualTo(ORANGE);
        assertThat(theme.diagnostics()).singleElement().asString().contains("dialog.max_width_px");
    }

    @Test
    void aHeadingThatFollowsTheDesktopsFontSaysSo() throws IOException {
        install("Scripted");
        Readers.say(dark().set(ThemeKeys.DEFAULTS_FONT_SIZE_PT, 22.0, "test"));
        assertThat(SystemTheme.read(Map.of())
                        .active()
                        .explain(ThemeKeys.TEXT_SCALE_DISPLAY_SIZE_PT)
                        .get(0)
                        .description())
                .contains("scaled with defaults.font");
    }

    private void replace(Path file, String text) throws IOException {
        Files.move(Files.writeString(directory.resolve("next"), text), file, StandardCopyOption.ATOMIC_MOVE);
    }

    private static DesktopSettings.Builder dark() {
        return DesktopSettings.builder().mode(ColorMode.DARK, "test");
    }

    private void install(String... readers) throws IOException {
        Path services = Files.createDirectories(directory.resolve("META-INF/services"));
        Files.write(
                services.resolve(ThemeReader.class.getName()),
                Stream.of(readers)
                        .map(name -> Readers.class.getName() + "$" + name)
                        .toList());
        Thread.currentThread()
                .setContextClassLoader(
                        new URLClassLoader(new URL[] {directory.toUri().toURL()}, original));
    }
}
