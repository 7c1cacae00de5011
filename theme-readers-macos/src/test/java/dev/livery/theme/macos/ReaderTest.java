package dev.livery.theme.macos;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.Wait;
import dev.livery.theme.Accessibility;
import dev.livery.theme.ColorMode;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Rgba;
import dev.livery.theme.Subscription;
import dev.livery.theme.SystemTheme;
import dev.livery.theme.ThemeKeys;
import dev.livery.theme.spi.ReadRequest;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReaderTest extends OnStandIn {
    private static final String LIGHT = "NSAppearanceNameAqua";
    private static final String DARK = "NSAppearanceNameDarkAqua";

    private final AtomicReference<SystemTheme> seen = new AtomicReference<>();

    /** Reads until the main thread answers in time, which on a busy machine may not be at once. */
    private static SystemTheme read() {
        return Wait.until(
                "a whole reading",
                SystemTheme::read,
                theme -> theme.source().equals("macos")
                        && theme.diagnostics().stream().noneMatch(line -> line.contains("main thread")));
    }

    private void await(Predicate<SystemTheme> condition) {
        Wait.until("the changed theme", seen::get, theme -> theme != null && condition.test(theme));
    }

    @Test
    void readsColorsAndFontsInBothAppearances() {
        SystemTheme theme = read();
        ResolvedTheme light = theme.active();
        ResolvedTheme dark = theme.variant(ColorMode.DARK);

        assertThat(theme.diagnostics()).isEmpty();
        assertThat(theme.mode()).isEqualTo(ColorMode.LIGHT);
        assertThat(light.iconSet()).isEqualTo("sf-symbols");
        assertThat(light.defaults().backgroundColor()).hasToString("#ececec");
        assertThat(dark.defaults().backgroundColor()).hasToString("#323232");
        assertThat(dark.defaults().textColor()).hasToString("#ffffffd8");
        assertThat(light.list().alternateRowBackground()).hasToString("#f4f5f5");
        assertThat(light.input().selectionBackground()).hasToString("#b3d7ff");
        assertThat(light.list().selectionTextColor()).hasToString("#ffffff");
        assertThat(dark.defaults().monoFont().family()).isEqualTo(".AppleSystemUIFontMonospaced");
        assertThat(light.get(ThemeKeys.DEFAULTS_FONT_SIZE_PX)).isEqualTo(13);
        assertThat(light.get(ThemeKeys.TOOLTIP_FONT_SIZE_PX)).isEqualTo(11);
        assertThat(light.window().titleBarFont().weight()).isEqualTo(700);
        assertThat(light.scrollbar().overlayMode()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"IncreaseContrast", "ReduceMotion", "ReduceTransparency"})
    void readsEachAccessibilityFlagAlone(String flag) {
        StandIn.set("accessibilityDisplayShould" + flag, "YES");

        assertThat(read().accessibility())
                .isEqualTo(new Accessibility(
                        flag.equals("IncreaseContrast"),
                        flag.equals("ReduceMotion"),
                        flag.equals("ReduceTransparency"),
                        1));
    }

    @Test
    void autoAtNightIsDarkThoughTheUserDefaultLags() {
        StandIn.set("AppleInterfaceStyleSwitchesAutomatically", "1");
        StandIn.launch("NSAppearanceNameAccessibilityDarkAqua");

        assertThat(read().mode()).isEqualTo(ColorMode.DARK);
        Wait.until("dark", SystemTheme::prefersDark);
    }

    @Test
    void anAppearanceThatTheApplicationForcesIsNotTheUsers() {
        StandIn.set("AppleInterfaceStyle", "Dark");
        StandIn.set("appearance", LIGHT);
        StandIn.launch(LIGHT);

        assertThat(read().mode()).isEqualTo(ColorMode.DARK);
    }

    @Test
    void aFailedCallCostsOnlyItsValue() {
        StandIn.set("without monospacedSystemFontOfSize:weight:", "");
        StandIn.set(DARK + " gridColor", "a pattern");
        SystemTheme theme = read();

        assertThat(theme.diagnostics())
                .satisfiesExactly(
                        font -> assertThat(font).contains("this system has no monospacedSystemFontOfSize:weight:"),
                        color -> assertThat(color).contains("NSColor.gridColor (dark)"));
        assertThat(theme.active().defaults().monoFont().family()).isEqualTo("SF Mono");
        assertThat(theme.active().list().gridColor()).hasToString("#e6e6e6");
        assertThat(theme.variant(ColorMode.DARK).defaults().linkColor()).hasToString("#419cff");
    }

    @Test
    void withNoColorsTheAccentComesFromItsNumber() {
        StandIn.set("without performAsCurrentDrawingAppearance:", "");
        StandIn.set("AppleAccentColor", "5");

        assertThat(read().active().defaults().accentColor()).hasToString("#af52de");
    }

    @Test
    void aBusyMainThreadCostsOnlyItsValuesUntilItIsFree() {
        StandIn.launch(DARK);
        StandIn.set("AppleShowScrollBars", "Always");
        StandIn.set("main thread busy", "");
        SystemTheme theme = SystemTheme.read();

        assertThat(theme.diagnostics()).singleElement().asString().contains("main thread did not answer");
        assertThat(theme.mode()).isEqualTo(ColorMode.LIGHT);
        assertThat(theme.active().scrollbar().overlayMode()).isFalse();
        assertThat(theme.active().defaults().backgroundColor()).hasToString("#ececec");
        try (Subscription watch = theme.onChange(seen::set)) {
            StandIn.reset();
            StandIn.launch(DARK);
            await(next -> next.mode() == ColorMode.DARK);
        }
    }

    @Test
    void followsTheDesktop() {
        try (Subscription watch = read().onChange(seen::set)) {
            StandIn.set("AppleInterfaceStyle", "Dark");
            StandIn.post("AppleInterfaceThemeChangedNotification");
            await(theme -> theme.mode() == ColorMode.DARK);

            StandIn.set(DARK + " controlAccentColor", "#a550a7");
            StandIn.post("NSSystemColorsDidChangeNotification");
            await(theme -> theme.active().button().primaryBackground().equals(Rgba.rgb(0xa550a7)));

            StandIn.set("preferredScrollerStyle", "0");
            StandIn.post("NSPreferredScrollerStyleDidChangeNotification");
            await(theme -> !theme.active().scrollbar().overlayMode());
        }
    }

    @Test
    void anAccentThatLagsItsNotificationIsAskedForAgain() {
        AtomicInteger calls = new AtomicInteger();
        try (Subscription watch =
                new MacReader().watch(ReadRequest.of(Map.of(), problem -> {}), calls::incrementAndGet)) {
            StandIn.awaitMainThread();
            calls.set(0);
            StandIn.post("AppleColorPreferencesChangedNotification");

            Wait.until("a call at once and one later", calls::get, count -> count == 2);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "AppleInterfaceThemeChangedNotification",
                "AppleColorPreferencesChangedNotification",
                "AppleShowScrollBarsSettingChanged",
                "NSSystemColorsDidChangeNotification",
                "NSPreferredScrollerStyleDidChangeNotification",
                "NSWorkspaceAccessibilityDisplayOptionsDidChangeNotification",
                "effectiveAppearance"
            })
    void eachNotificationReachesOpenWatchesOnly(String notification) {
        ReadRequest request = ReadRequest.of(Map.of(), problem -> {});
        AtomicInteger open = new AtomicInteger();
        AtomicInteger closed = new AtomicInteger();
        try (Subscription watch = new MacReader().watch(request, open::incrementAndGet)) {
            new MacReader().watch(request, closed::incrementAndGet).close();
            StandIn.awaitMainThread();
            // The toolkit starts after the watch.
            StandIn.launch(LIGHT);
            StandIn.awaitMainThread();
            open.set(0);
            closed.set(0);
            StandIn.post(notification);
            StandIn.awaitMainThread();

            assertThat(open).hasPositiveValue();
            assertThat(closed).hasValue(0);
        }
    }
}
