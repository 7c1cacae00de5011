package dev.livery.icons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.livery.icons.internal.sets.DesktopName;
import dev.livery.icons.internal.sets.InstalledSets;
import dev.livery.icons.internal.sets.Themes;
import dev.livery.theme.Accessibility;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.spi.AnimatedIcon;
import dev.livery.theme.spi.IconData;
import dev.livery.theme.spi.IconRequest;
import dev.livery.theme.spi.IconRole;
import dev.livery.theme.spi.IconSet;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FallbackTest {
    private static final ResolvedTheme MATERIAL = Themes.withSet("material");
    private static final ResolvedTheme LUCIDE = Themes.withSet("lucide");
    private static final ResolvedTheme BREEZE = Themes.withIconTheme("breeze");

    @ParameterizedTest
    @ValueSource(strings = {"material", "lucide"})
    void bundlesEveryRoleWithItsLicence(String name) {
        IconSet set = InstalledSets.load(new FreedesktopSet()).get(name).get(0);

        assertThat(IconRole.values())
                .hasSize(42)
                .allSatisfy(role -> assertThat(set.icon(role, Themes.request(name)))
                        .hasValueSatisfying(icon -> assertThat(text(icon)).contains("<svg")));
        assertThat(Icons.class.getResourceAsStream("/META-INF/licenses/" + name + ".txt"))
                .asString(StandardCharsets.UTF_8)
                .containsAnyOf("Apache License", "ISC License");
    }

    @Test
    void takesARoleFromTheThemesSetElseFromMaterial() {
        Optional<IconData> material = Icons.find(IconRole.ACTION_SAVE, 16, 1, MATERIAL);

        assertThat(text(Icons.find(IconRole.ACTION_SAVE, 16, 1, LUCIDE).orElseThrow()))
                .contains("lucide-save");
        assertThat(material).isPresent();
        assertThat(Icons.find(IconRole.ACTION_SAVE, 16, 1, Themes.withSet("sf-symbols")))
                .isEqualTo(material);
        assertThat(Icons.find(IconRole.ACTION_SAVE, 16, 1, Themes.withIconTheme("hicolor")))
                .isEqualTo(material);
    }

    @ParameterizedTest
    @ValueSource(strings = {"save", "action-save", "document-save", "document-save-symbolic"})
    void aNameThatStandsForARoleStaysInTheThemesSet(String name) {
        assertThat(text(Icons.find(name, 16, 1, LUCIDE).orElseThrow())).contains("lucide-save");
    }

    @Test
    void otherNamesAreSoughtInTheOtherSets() {
        assertThat(text(Icons.find("refresh-cw", 16, 1, MATERIAL).orElseThrow()))
                .contains("lucide-refresh-cw");
        assertThat(Icons.find("no-such-icon", 16, 1, BREEZE)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "../lucide/save", "/etc/passwd", "a\\b", "..", "a\0b"})
    void noSetIsGivenAPath(String name) {
        Fallback sets = with(new Echo("sf-symbols"));

        assertThat(sets.find(name, Themes.request("sf-symbols"))).isEmpty();
        assertThat(sets.find(role(Map.of("sf-symbols", name), Set.of()), Themes.request("sf-symbols")))
                .isEmpty();
    }

    @Test
    void aCustomRoleGoesFromArtworkToNativeNameToOtherSets() {
        Fallback sets = with(new Echo("sf-symbols"), new Echo("freedesktop"));
        Map<String, String> names = Map.of("sf-symbols", "play.fill", "freedesktop", "run");
        Function<CustomRole, String> found =
                role -> text(sets.find(role, Themes.request("sf-symbols")).orElseThrow());

        assertThat(found.apply(role(names, Set.of("sf-symbols", "lucide")))).isEqualTo("own sf-symbols");
        assertThat(found.apply(role(names, Set.of("lucide")))).isEqualTo("play.fill");
        assertThat(found.apply(role(Map.of(), Set.of("lucide", "material")))).isEqualTo("own material");
        assertThat(found.apply(role(Map.of("freedesktop", "run"), Set.of("lucide"))))
                .isEqualTo("own lucide");
        assertThat(found.apply(role(Map.of("freedesktop/kde", "go"), Set.of()))).isEqualTo("go-symbolic");
    }

    @Test
    void aSetThatThrowsIsPassedOver() {
        assertThat(with(new Echo("segoe-fluent")).find(IconRole.HELP, Themes.request("segoe-fluent")))
                .isPresent()
                .isEqualTo(Icons.find(IconRole.HELP, 16, 1, MATERIAL));
    }

    @Test
    void bundledIndicatorsSpinAndMaterialsStandsIn() {
        assertThat(Icons.loadingIndicator(16, 1, LUCIDE))
                .contains(new AnimatedIcon.Spin(
                        Icons.find("loader", 16, 1, LUCIDE).orElseThrow(), Duration.ofSeconds(1)));
        assertThat(Icons.loadingIndicator(16, 1, Themes.withSet("sf-symbols")))
                .isPresent()
                .isEqualTo(Icons.loadingIndicator(16, 1, MATERIAL));
    }

    @Test
    void reducedMotionGivesTheStillFrame() {
        for (ResolvedTheme theme : List.of(LUCIDE, BREEZE)) {
            AnimatedIcon moving = Icons.loadingIndicator(22, 1, theme).orElseThrow();
            ResolvedTheme calm = theme.withAccessibility(new Accessibility(false, true, false, 1));
            AnimatedIcon halted = Icons.loadingIndicator(22, 1, calm).orElseThrow();

            assertThat(moving.isStill()).isFalse();
            assertThat(halted.isStill()).isTrue();
            assertThat(halted.still()).isEqualTo(moving.still());
        }
    }

    @Test
    void refusesSizesAndAnimationsThatCannotBeShown() {
        IconData icon = data("x");

        assertThatThrownBy(() -> Icons.find("save", 0, 1, LUCIDE)).hasMessageContaining("size 0");
        assertThatThrownBy(() -> new AnimatedIcon.Frames(List.of(), Duration.ofSeconds(1)))
                .hasMessageContaining("frame");
        assertThatThrownBy(() -> new AnimatedIcon.Spin(icon, Duration.ZERO)).hasMessageContaining("1 ms");
    }

    @ParameterizedTest
    @CsvSource({
        "KDE,kde",
        "ubuntu:GNOME,gnome",
        "Budgie:GNOME,budgie",
        "X-Cinnamon,cinnamon",
        "sway:wlroots,sway",
        "':',default",
        ",default"
    })
    void namesTheDesktop(String variable, String name) {
        assertThat(DesktopName.of(variable)).isEqualTo(name);
    }

    private static Fallback with(IconSet... extra) {
        Map<String, List<IconSet>> sets = InstalledSets.load(new FreedesktopSet());
        sets.remove("freedesktop");
        for (IconSet set : extra) {
            sets.put(set.name(), List.of(set));
        }
        return new Fallback(sets, "kde");
    }

    private static CustomRole role(Map<String, String> names, Set<String> bundled) {
        return new CustomRole() {
            @Override
            public Optional<String> iconName(String set, String desktop) {
                return Optional.ofNullable(names.getOrDefault(set + "/" + desktop, names.get(set)));
            }

            @Override
            public Optional<IconData> artwork(String set) {
                return bundled.contains(set) ? Optional.of(data("own " + set)) : Optional.empty();
            }
        };
    }

    private static IconData data(String text) {
        return IconData.svg(text.getBytes(StandardCharsets.UTF_8), true);
    }

    private static String text(IconData icon) {
        return new String(icon.bytes(), StandardCharsets.UTF_8);
    }

    /** Answers a name with that name, and fails on roles as a set without its native library would. */
    private record Echo(String name) implements IconSet {
        @Override
        public Optional<IconData> icon(IconRole role, IconRequest request) {
            throw new UnsatisfiedLinkError("no such library");
        }

        @Override
        public Optional<IconData> named(String icon, IconRequest request) {
            return Optional.of(data(icon));
        }
    }
}
