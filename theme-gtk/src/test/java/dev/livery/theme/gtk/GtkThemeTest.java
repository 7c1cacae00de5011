package dev.livery.theme.gtk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.livery.theme.Accessibility;
import dev.livery.theme.ColorMode;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Rgba;
import dev.livery.theme.Theme;
import dev.livery.theme.ThemeKey;
import dev.livery.theme.ThemeKeys;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import org.gnome.gtk.Button;
import org.gnome.gtk.CssProvider;
import org.gnome.gtk.Entry;
import org.gnome.gtk.Label;
import org.gnome.gtk.ListBox;
import org.gnome.gtk.Settings;
import org.gnome.gtk.Spinner;
import org.gnome.gtk.StateFlags;
import org.gnome.gtk.Switch;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(OnGtk.class)
@Tag("display")
class GtkThemeTest {
    private final ResolvedTheme light = Stage.theme("adwaita", ColorMode.LIGHT);
    private final ResolvedTheme dark = Stage.theme("nord", ColorMode.DARK);

    @Test
    void everyPresetLoadsWithoutAParserWarning() {
        for (String preset : Theme.presetNames()) {
            for (ColorMode mode : ColorMode.values()) {
                ResolvedTheme theme = Stage.theme(preset, mode);
                assertThat(complaints(GtkTheme.stylesheet(theme))).as(preset).isEmpty();
                assertThat(complaints(
                                GtkTheme.stylesheet(theme.withAccessibility(new Accessibility(true, true, true, 1.7)))))
                        .as(preset)
                        .isEmpty();
            }
        }
        assertThat(complaints("button { colour: red; }")).hasSize(1);
    }

    @Test
    void anySizesInRangeLoadWithoutAParserWarning() {
        Random random = new Random(4);
        for (int round = 0; round < 20; round++) {
            Theme.Builder sizes = Theme.builder();
            for (ThemeKey<?> key : ThemeKey.all()) {
                if (key.type() == Double.class && !key.path().startsWith("dialog.m")) {
                    set(sizes, key, random.nextInt(3) == 0 ? 0 : random.nextDouble(60));
                }
            }
            ResolvedTheme theme = Theme.preset("adwaita").merge(sizes.build()).resolve(ColorMode.LIGHT);
            assertThat(complaints(GtkTheme.stylesheet(theme))).isEmpty();
        }
    }

    @Test
    void aTintedSidebarRowHasTheFocusRingsColour() {
        ResolvedTheme breeze = Stage.theme("kde-breeze", ColorMode.LIGHT);
        Stage.apply(breeze);
        ListBox list = new ListBox();
        list.append(new Label("A sidebar's row"));
        list.selectRow(list.getRowAtIndex(0));
        Stage.show(list, "navigation-sidebar");

        list.getRowAtIndex(0).setStateFlags(EnumSet.of(StateFlags.FOCUSED, StateFlags.FOCUS_VISIBLE), false);

        Stage.until("a blue ring", () -> Stage.count(list, breeze.defaults().focusRingColor()) > 100);
    }

    @Test
    void aSelectedRowIsPaleWhileItsListLacksTheFocus() {
        ResolvedTheme breeze = Stage.theme("kde-breeze", ColorMode.LIGHT);
        Stage.apply(breeze);
        ListBox list = new ListBox();
        list.setCanFocus(false);
        list.append(new Label("Row"));
        list.selectRow(list.getRowAtIndex(0));

        Stage.awaitFill(Stage.show(list), breeze.defaults().selectionInactiveBackground());
    }

    @Test
    void aFontsNameStaysText() {
        String family = "a\"; } button { background: red } /* \\ é 字";
        ResolvedTheme theme = Theme.preset("adwaita")
                .merge(Theme.builder()
                        .set(ThemeKeys.DEFAULTS_FONT_FAMILY, family)
                        .build())
                .resolve(ColorMode.LIGHT);
        Stage.apply(theme);
        Button button = Stage.show(Button.withLabel("Text"));

        Stage.awaitFill(button, theme.button().backgroundColor());
        assertThat(button.getPangoContext().getFontDescription().getFamily()).startsWith(family);
    }

    @Test
    void anApplicationsCssWinsAndReadsTheNamedColours() {
        Stage.addApplicationCss("""
                .a { background: @livery_danger_color; }
                .b { background: var(--success-bg-color); }
                .c { background: @theme_selected_bg_color; }
                """);
        Stage.apply(dark);

        Stage.awaitFill(
                Stage.show(Button.withLabel("a"), "suggested-action", "a"),
                dark.defaults().dangerColor());
        Stage.awaitFill(Stage.show(Button.withLabel("b"), "b"), dark.defaults().successColor());
        Stage.awaitFill(Stage.show(Button.withLabel("c"), "c"), dark.defaults().selectionBackground());
    }

    @Test
    void ofABurstFromAnotherThreadOnlyTheLastThemeIsApplied() throws InterruptedException {
        Dial dial = new Dial(light);
        GtkTheme applied = Stage.apply(dial);
        Button button = Stage.show(Button.withLabel("Text"));
        List<Thread> callers = new ArrayList<>();
        applied.onChange(_ -> callers.add(Thread.currentThread()));

        Thread.ofPlatform()
                .start(() -> List.of(dark, light, dark).forEach(dial::turnTo))
                .join();

        Stage.awaitFill(button, dark.button().backgroundColor());
        assertThat(callers).containsExactly(Thread.currentThread());
        assertThat(applied.theme().mode()).isEqualTo(ColorMode.DARK);
    }

    @Test
    void aThemeReplacesTheOneBeforeAndClosingRestoresTheSettings() {
        Settings settings = Settings.getDefault();
        settings.setProperty("gtk-theme-name", "Default-hc");
        Dial dial = new Dial(light);
        GtkTheme first = Stage.apply(dial);
        GtkTheme second = Stage.apply(dark.withAccessibility(new Accessibility(false, true, false, 1)));
        first.close();

        assertThat(dial.isFollowed()).isFalse();
        Stage.awaitFill(Stage.show(Button.withLabel("Text")), dark.button().backgroundColor());
        assertThat(settings.getProperty("gtk-enable-animations")).isEqualTo(false);

        second.close();
        assertThat(settings.getProperty("gtk-theme-name")).isEqualTo("Default-hc");
        assertThat(settings.getProperty("gtk-enable-animations")).isEqualTo(true);
        assertThat(settings.getProperty("gtk-application-prefer-dark-theme")).isEqualTo(false);
    }

    @Test
    void aSwitchHasTheThemesSize() {
        for (String preset : List.of("adwaita", "material", "kde-breeze")) {
            ResolvedTheme theme =
                    Stage.apply(Stage.theme(preset, ColorMode.LIGHT)).theme();
            Switch toggle = Stage.show(new Switch());

            assertThat((double) toggle.getWidth()).isCloseTo(theme.get(ThemeKeys.SWITCH_TRACK_WIDTH_PX), within(1.0));
            assertThat((double) toggle.getHeight()).isEqualTo(theme.get(ThemeKeys.SWITCH_TRACK_HEIGHT_PX));
        }
    }

    @Test
    void textScaleEnlargesTextOnce() {
        Stage.apply(light);
        int usual = Stage.show(new Label("Some words to measure")).getWidth();
        Stage.apply(light.withAccessibility(new Accessibility(false, false, false, 2)));
        // The desktop gives GTK the same wish as a higher resolution.
        Settings.getDefault().setProperty("gtk-xft-dpi", 2 * 96 * 1024);
        int large = Stage.show(new Label("Some words to measure")).getWidth();
        Settings.getDefault().resetProperty("gtk-xft-dpi");

        assertThat((double) large / usual).isCloseTo(2, within(0.15));
    }

    @Test
    void highContrastStrengthensBorders() {
        ResolvedTheme applied = Stage.apply(light.withAccessibility(new Accessibility(true, false, false, 1)))
                .theme();
        Rgba border = applied.input().border().color();
        Entry entry = new Entry();
        entry.setCanFocus(false);
        Stage.show(entry);

        Stage.until("a strong border", () -> Stage.count(entry, border) > entry.getWidth());
        assertThat(border.contrastWith(applied.defaults().backgroundColor())).isGreaterThanOrEqualTo(4.5);
    }

    @Test
    void reducedMotionStopsASpinner() {
        Stage.apply(light);
        assertThat(Stage.moves(spinner())).isTrue();

        Stage.apply(light.withAccessibility(new Accessibility(false, true, false, 1)));
        assertThat(Stage.moves(spinner())).isFalse();
    }

    private static Spinner spinner() {
        Spinner spinner = new Spinner();
        spinner.start();
        return Stage.show(spinner);
    }

    private static <T> void set(Theme.Builder theme, ThemeKey<T> key, Double number) {
        T value = key.type().cast(number);
        if (key.accepts(value)) {
            theme.set(key, value);
        }
    }

    private static List<String> complaints(String css) {
        List<String> found = new ArrayList<>();
        CssProvider provider = new CssProvider();
        provider.onParsingError((section, error) -> found.add(section + ": " + error.readMessage()));
        provider.loadFromString(css);
        return found;
    }
}
