package dev.livery.bar.gtk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.Wait;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class SeatTest extends OnSway {
    @Test
    void theScreenStaysAwakeWhileIdlingIsInhibited() {
        bar.show(
                "ui.button({ bind = 'data.idle.state', format = '{value}', on_click = function() lush.idle.toggle() end })",
                "");
        bar.seesTexts("label", "normal");
        bar.click("button");
        bar.seesTexts("label", "inhibited");
        Path asleep = bar.desktop.home().resolve("asleep");
        bar.desktop.start("swayidle", "timeout", "1", "touch asleep");
        assertThat(Wait.within(Duration.ofMillis(1800), () -> Files.exists(asleep)))
                .isFalse();
        bar.set("data.idle.inhibited", "off");
        bar.await("the screen to idle", () -> Files.exists(asleep));
    }

    @Test
    void theKeyboardLayoutFollowsTheCompositor() {
        bar.show(
                "ui.label({ binds = { code = 'data.keyboard.code', name = 'data.keyboard.layout' }, format = '{code}: {name}' })",
                "");
        sway.command("input type:keyboard xkb_layout de");
        bar.seesTexts("label", "de: German");
        sway.command("input type:keyboard xkb_variant neo");
        bar.seesTexts("label", "de: German (Neo 2)");
    }

    @Test
    void aLayoutHasAVariantAndALanguageThatChoosesTheFormat() {
        bar.show(
                "lush.modules.language({ format = '{short} {shortDescription} {variant}', format_states = { ['en-dvorak'] = 'D' } })",
                "");
        sway.command("input type:keyboard xkb_variant ''; input type:keyboard xkb_layout us");
        sway.command("input type:keyboard xkb_variant intl");
        bar.seesTexts("label", "us en intl");
        sway.command("input type:keyboard xkb_variant dvorak");
        bar.seesTexts("label", "D");
        sway.command("input type:keyboard xkb_variant ''");
    }
}
