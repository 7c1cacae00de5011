package dev.livery.icons;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.icons.internal.sets.Themes;
import dev.livery.theme.spi.AnimatedIcon;
import dev.livery.theme.spi.IconData;
import dev.livery.theme.spi.IconRequest;
import dev.livery.theme.spi.IconRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FreedesktopSetTest {
    private final FreedesktopSet set = new FreedesktopSet();

    @ParameterizedTest
    @ValueSource(strings = {"Adwaita", "breeze", "Papirus"})
    void realThemesHaveEveryRole(String iconTheme) {
        for (int size : new int[] {16, 48}) {
            IconRequest request = IconRequest.of(size, 1, Themes.withIconTheme(iconTheme));
            for (IconRole role : IconRole.values()) {
                assertThat(set.icon(role, request))
                        .as("%s at %d", role, size)
                        .hasValueSatisfying(icon -> assertThat(
                                        Arrays.stream(draw(icon, request)).anyMatch(pixel -> pixel != 0))
                                .isTrue());
            }
        }
    }

    @Test
    void largePicturesAreInColourAndActionsStaySymbolic() {
        assertThat(set.icon(IconRole.FOLDER_CLOSED, adwaita(24)).map(IconData::isSymbolic))
                .contains(true);
        assertThat(set.icon(IconRole.FOLDER_CLOSED, adwaita(32)).map(IconData::isSymbolic))
                .contains(false);
        assertThat(set.icon(IconRole.ACTION_SAVE, adwaita(48)).map(IconData::isSymbolic))
                .contains(true);
    }

    @Test
    void aNameIsTakenAsGivenAndThenInItsOtherForm() {
        assertThat(set.named("folder", adwaita(16)).map(IconData::isSymbolic)).contains(false);
        assertThat(set.named("open-menu", adwaita(16)).map(IconData::isSymbolic))
                .contains(true);
    }

    @Test
    void adwaitaStandsInOnlyForAThemeThatIsNotInstalled() {
        String onlyInAdwaita = "emote-love-symbolic";
        assertThat(set.named(onlyInAdwaita, IconRequest.of(16, 1, Themes.withIconTheme("Gone"))))
                .isPresent();
        assertThat(set.named(onlyInAdwaita, IconRequest.of(16, 1, Themes.withIconTheme("hicolor"))))
                .isEmpty();
    }

    @Test
    void breezesSheetBecomesFramesThatDiffer() {
        IconRequest request = IconRequest.of(22, 1, Themes.withIconTheme("breeze"));
        AnimatedIcon.Frames animation =
                (AnimatedIcon.Frames) set.loadingIndicator(request).orElseThrow();

        assertThat(animation.frameDuration()).hasMillis(80);
        assertThat(animation.frames().stream().map(frame -> Arrays.hashCode(draw(frame, request))))
                .hasSize(15)
                .doesNotHaveDuplicates();
    }

    @Test
    void adwaitasSinglePictureSpins() {
        assertThat(set.loadingIndicator(adwaita(16))).containsInstanceOf(AnimatedIcon.Spin.class);
    }

    @Test
    void aBrokenSheetLeavesTheSymbolicSpinner(@TempDir Path icons) throws IOException {
        Path folder = Files.createDirectories(icons.resolve("Own/16"));
        Files.writeString(icons.resolve("Own/index.theme"), "[Icon Theme]\nName=Own\nDirectories=16\n[16]\nSize=16\n");
        Files.writeString(folder.resolve("process-working.png"), "not a picture");
        Files.writeString(folder.resolve("process-working-symbolic.svg"), "<svg viewBox='0 0 16 16'/>");
        IconTheme own =
                IconTheme.builder().name("Own").searchPath(List.of(icons)).build();

        assertThat(new FreedesktopSet(request -> own).loadingIndicator(adwaita(16)))
                .hasValueSatisfying(
                        spin -> assertThat(spin.still().isSymbolic()).isTrue());
    }

    @ParameterizedTest
    @ValueSource(strings = {"pear.svg", "pear.png"})
    void brokenArtworkLeavesTheNextName(String broken, @TempDir Path icons) throws IOException {
        Files.writeString(icons.resolve(broken), "<svg");
        Path sound = Files.writeString(icons.resolve("pear-symbolic.svg"), "<svg viewBox='0 0 16 16'/>");
        IconTheme own =
                IconTheme.builder().name("hicolor").searchPath(List.of(icons)).build();

        assertThat(new FreedesktopSet(request -> own).named("pear", adwaita(16)).flatMap(IconData::origin))
                .contains(sound.toString());
    }

    private static IconRequest adwaita(int size) {
        return IconRequest.of(size, 1, Themes.withIconTheme("Adwaita"));
    }

    private static int[] draw(IconData icon, IconRequest request) {
        return IconRenderer.shared()
                .render(icon, request.size(), 1, IconColors.of(request.theme()))
                .argb();
    }
}
