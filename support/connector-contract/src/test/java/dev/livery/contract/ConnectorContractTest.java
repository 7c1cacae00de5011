package dev.livery.contract;

import static dev.livery.theme.ColorMode.DARK;
import static dev.livery.theme.ColorMode.LIGHT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import dev.livery.testdesktop.Wait;
import dev.livery.theme.Accessibility;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Rgba;
import dev.livery.theme.ThemeValues.BorderValues;
import dev.livery.theme.ThemeValues.ButtonValues;
import dev.livery.theme.ThemeValues.FontValues;
import dev.livery.theme.ThemeValues.ProgressBarValues;
import dev.livery.theme.ThemeValues.SliderValues;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.assertj.core.api.Condition;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What every connector must do, checked on the pixels of an X server. */
@ParameterizedClass
@EnumSource(Toolkit.class)
@Tag("display")
class ConnectorContractTest {
    private static final Look PLAIN = new Look("adwaita", LIGHT);
    private static final Look OTHER = new Look("nord", DARK);
    private static final int PIXELS_OF_TEXT = 100;

    private static RunningSpecimen specimen;
    private static Sight unthemed;

    ConnectorContractTest(Toolkit toolkit) {}

    @BeforeParameterizedClassInvocation
    static void open(Toolkit toolkit) {
        specimen = new RunningSpecimen(toolkit);
        AtomicReference<Sight> last = new AtomicReference<>(specimen.look());
        unthemed = specimen.eventually(sight -> {
            assertThat(sight.background().isDark()).as("not drawn yet").isFalse();
            assertSame(sight, last.getAndSet(sight));
        });
    }

    @AfterEach
    void removeTheme() {
        specimen.ask("remove");
    }

    @AfterParameterizedClassInvocation
    static void close() {
        String errors = specimen.errors();
        specimen.close();
        assertThat(errors).doesNotContain("CRITICAL", "Gtk-WARNING", "Exception", "SEVERE", "CSS", "css");
    }

    static Stream<Look> looks() {
        return Stream.of("adwaita", "kde-breeze", "windows-11", "macos-sonoma", "material", "catppuccin-mocha")
                .flatMap(preset -> Stream.of(new Look(preset, LIGHT), new Look(preset, DARK)));
    }

    @ParameterizedTest
    @MethodSource("looks")
    void widgetsHaveTheThemesColoursAndSizes(Look look) {
        use("apply", look);
    }

    static Stream<Look> outlinedLooks() {
        return Stream.of(
                new Look("kde-breeze.plasma6", LIGHT),
                new Look("kde-breeze.plasma5", DARK),
                new Look("adwaita.framed", LIGHT),
                PLAIN);
    }

    @ParameterizedTest
    @MethodSource("outlinedLooks")
    void fillsHaveTheThemesOutlines(Look look) {
        Sight sight = use("apply", look);
        ResolvedTheme theme = look.resolve().forDisplay();
        ButtonValues button = theme.button();
        SliderValues slider = theme.slider();
        ProgressBarValues bar = theme.progressBar();
        Rgba box = theme.checkbox().checkedBorderColor().over(theme.checkbox().checkedBackground());
        assertThat(sight.edge(Part.PRIMARY_BUTTON))
                .is(like(button.primaryBorderColor().over(button.primaryBackground())));
        assertThat(sight.fill(Part.TOGGLED_BUTTON, 0.85)).is(like(button.checkedBackground()));
        assertThat(sight.edge(Part.TOGGLED_BUTTON))
                .is(like(button.checkedBorderColor().over(button.checkedBackground())));
        assertThat(sight.count(Part.CHECKED_BOX, box)).isGreaterThan(20);
        assertGroove(sight, Part.HALF_SLIDER, 0.25, slider.fillColor(), slider.fillBorderColor());
        assertGroove(sight, Part.HALF_SLIDER, 0.75, slider.trackColor(), slider.trackBorderColor());
        assertGroove(sight, Part.HALF_PROGRESS, 0.25, bar.fillColor(), bar.fillBorderColor());
        assertGroove(sight, Part.HALF_PROGRESS, 0.75, bar.trackColor(), bar.trackBorderColor());
    }

    private static void assertGroove(Sight sight, Part part, double across, Rgba fill, Rgba outline) {
        List<Rgba> rows = sight.column(part, across).stream()
                .filter(pixel -> !pixel.equals(sight.background()))
                .toList();
        assertThat(List.of(rows.getFirst(), rows.getLast()))
                .as("the edges of %s at %s", part, across)
                .are(like(outline.over(fill)));
        assertThat(rows.subList(1, rows.size() - 1))
                .as("the inside of %s at %s", part, across)
                .isNotEmpty()
                .are(like(fill));
    }

    @Test
    void anOpenWindowFollowsItsSource() {
        Sight first = use("apply", PLAIN);
        use("change", OTHER);
        use("change", new Look("material", LIGHT));
        specimen.ask("change " + PLAIN.line());
        specimen.eventually(sight -> assertSame(sight, first));
    }

    @Test
    void removingTheThemeGivesTheToolkitsLookBackAndEndsTheFollowing() {
        use("apply", PLAIN);
        use("change", OTHER.with(new Accessibility(true, true, false, 1.5)));
        assertThat(specimen.ask("listeners")).isEqualTo("1");
        specimen.ask("remove");
        specimen.eventually(sight -> assertSame(sight, unthemed));
        assertThat(specimen.ask("listeners")).isEqualTo("0");
        awaitMotion();
    }

    @Test
    void aSecondThemeTakesTheFirstOnesPlace() {
        use("apply", OTHER);
        use("apply", PLAIN);
        assertThat(specimen.ask("listeners")).isEqualTo("1");
        specimen.ask("remove");
        specimen.eventually(sight -> assertSame(sight, unthemed));
    }

    @Test
    void textScaleEnlargesTextOnceAndControlsWithIt() {
        Rgba ink = PLAIN.resolve().defaults().textColor();
        Sight usual = use("apply", PLAIN);
        Sight large = use("change", PLAIN.with(new Accessibility(false, false, false, 2.5)));
        assertThat((double) large.widthOf(Part.LABEL, ink) / usual.widthOf(Part.LABEL, ink))
                .isBetween(2.3, 2.8);
        assertThat(large.height(Part.BUTTON)).isGreaterThan(usual.height(Part.BUTTON));
    }

    @Test
    void highContrastStrengthensBorders() {
        Sight usual = use("apply", PLAIN);
        Sight strong = use("change", PLAIN.with(new Accessibility(true, false, false, 1)));
        for (Part part : List.of(Part.BUTTON, Part.INPUT)) {
            assertThat(usual.edge(part).contrastWith(usual.background())).isLessThan(2);
            assertThat(strong.edge(part).contrastWith(strong.background())).isGreaterThan(4);
        }
    }

    @Test
    void reducedMotionStillsTheBusySignWithoutHidingIt() {
        use("apply", PLAIN);
        awaitMotion();
        use("change", OTHER.with(new Accessibility(false, true, false, 1)));
        specimen.eventually(sight -> {
            assertThat(sight.pixels(Part.BUSY)).anyMatch(pixel -> !Sight.alike(pixel, sight.background()));
            assertThat(Wait.within(Duration.ofMillis(700), () -> hasMovedSince(sight)))
                    .as("it moves")
                    .isFalse();
        });
        use("change", PLAIN);
        awaitMotion();
    }

    private static void awaitMotion() {
        // Several changes, since a transition to the last theme could account for one.
        for (int change = 0; change < 5; change++) {
            Sight before = specimen.look();
            Wait.until("the busy sign to move", () -> hasMovedSince(before));
        }
    }

    private static boolean hasMovedSince(Sight before) {
        return !specimen.look().pixels(Part.BUSY).equals(before.pixels(Part.BUSY));
    }

    private static Sight use(String command, Look look) {
        ResolvedTheme theme = look.resolve().forDisplay();
        specimen.ask(command + " " + look.line());
        AtomicReference<Sight> last = new AtomicReference<>(unthemed);
        return specimen.eventually(sight -> {
            Sight before = last.getAndSet(sight);
            assertShows(sight, theme);
            assertSame(sight, before);
        });
    }

    private static void assertShows(Sight sight, ResolvedTheme theme) {
        Rgba window = theme.window().backgroundColor();
        Rgba button = theme.button().backgroundColor().over(window);
        Rgba primary = theme.button().primaryBackground().over(window);
        Rgba input = theme.input().backgroundColor().over(window);
        Rgba track = theme.progressBar().trackColor().over(window);
        Map<Part, Rgba> inks = Map.of(
                Part.LABEL, theme.defaults().font().color().over(window),
                Part.BUTTON, theme.button().font().color().over(button),
                Part.PRIMARY_BUTTON, theme.button().primaryTextColor().over(primary),
                Part.INPUT, theme.input().font().color().over(input),
                Part.CHECKED_BOX, theme.checkbox().font().color().over(window));
        assertSoftly(softly -> {
            softly.assertThat(sight.background()).as("window").is(like(window));
            softly.assertThat(sight.fill(Part.BUTTON, 0.85)).as("button").is(like(button));
            softly.assertThat(sight.fill(Part.PRIMARY_BUTTON, 0.85))
                    .as("primary button")
                    .is(like(primary));
            softly.assertThat(sight.fill(Part.INPUT, 0.85)).as("input").is(like(input));
            softly.assertThat(sight.fill(Part.HALF_PROGRESS, 0.25))
                    .as("progress")
                    .is(like(theme.progressBar().fillColor().over(track)));
            softly.assertThat(sight.fill(Part.HALF_PROGRESS, 0.75))
                    .as("progress track")
                    .is(like(track));
            softly.assertThat(sight.count(
                            Part.CHECKED_BOX,
                            theme.checkbox().checkedBackground().over(window)))
                    .as("pixels of the checked box's fill")
                    .isGreaterThan(40);
            inks.forEach((part, ink) -> softly.assertThat(sight.count(part, ink))
                    .as("pixels of text in %s on %s", ink, part)
                    .isGreaterThan(PIXELS_OF_TEXT));
            softly.assertThat(sight.edge(Part.BUTTON))
                    .as("button border")
                    .is(like(edge(theme.button().border(), button)));
            softly.assertThat(sight.edge(Part.INPUT))
                    .as("input border")
                    .is(like(edge(theme.input().border(), input)));
            softly.assertThat(sight.height(Part.BUTTON))
                    .as("button height")
                    .is(height(
                            theme.button().minHeightPx(),
                            theme.button().font(),
                            theme.button().border()));
            softly.assertThat(sight.height(Part.INPUT))
                    .as("input height")
                    .is(height(
                            theme.input().minHeightPx(),
                            theme.input().font(),
                            theme.input().border()));
        });
    }

    /** The least height, unless a line of text and its padding need more. A line is 1.15 to 1.45 em, by the font. */
    private static Condition<Integer> height(double least, FontValues font, BorderValues border) {
        double around = 2 * (border.paddingVerticalPx() + border.lineWidthPx());
        double from = Math.floor(Math.max(least, 1.15 * font.sizePx() + around));
        double to = Math.ceil(Math.max(least, 1.45 * font.sizePx() + around));
        return new Condition<>(seen -> from <= seen && seen <= to, "from %s to %s", from, to);
    }

    private static Rgba edge(BorderValues border, Rgba fill) {
        return border.lineWidthPx() > 0 ? border.color().over(fill) : fill;
    }

    private static void assertSame(Sight sight, Sight expected) {
        assertThat(sight.background()).as("window").isEqualTo(expected.background());
        assertThat(sight.bounds()).isEqualTo(expected.bounds());
        for (Part part : EnumSet.complementOf(EnumSet.of(Part.BUSY))) {
            assertThat(sight.pixels(part).equals(expected.pixels(part)))
                    .as("%s has the same pixels", part)
                    .isTrue();
        }
    }

    private static Condition<Rgba> like(Rgba expected) {
        return new Condition<>(seen -> Sight.alike(seen, expected), "%s", expected);
    }
}
