package dev.livery.bar.gtk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.Mpv;
import dev.livery.testdesktop.Sway;
import dev.livery.testdesktop.TestDesktop;
import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The examples {@code music} and {@code volume-osd}, with a real player and sound server. */
@Tag("display")
class MediaExamplesTest {
    private static final int MOON = 0xffe9b0;

    private final TestDesktop desktop = TestDesktop.create()
            .withEnv("XDG_CURRENT_DESKTOP", "GNOME")
            .withPortal()
            .withSway();
    private final Sway sway = desktop.sway();

    @Test
    void theVolumePopUpShowsChangesAndNotTheFirstReading() {
        desktop.withPulseAudio()
                .run("pactl", "set-sink-volume", "speakers", "60%")
                .orThrow();
        try (RunningBar bar = start("volume-osd")) {
            bar.seesTexts(".volume label", "60%");
            assertThat(bar.signal("window.volume.visible")).isEqualTo("0");
            bar.pointAt(".volume");
            sway.scroll(-1);
            bar.seesTexts(".volume-card label", "Speakers", "65%");
            assertThat(desktop.run("pactl", "get-sink-volume", "speakers").out())
                    .contains("65%");
            picture(bar, "volume-osd-light");
            bar.reads("window.volume.visible", "0");
            assertThat(bar.program.err()).doesNotContain("init.lua", "style.css");
        }
    }

    @Test
    void theVolumePopUpShowsMutingAndTheBarShowsTheServersEnd() {
        desktop.withPulseAudio();
        try (RunningBar bar = start("volume-osd")) {
            bar.seesTexts(".volume label", "100%");
            bar.pointAt(".volume");
            darken(bar);
            bar.click(1);
            bar.seesTexts(".volume-card.state-muted label", "Speakers", "Muted");
            picture(bar, "volume-osd-dark");
            desktop.pulseAudio().close();
            bar.seesTexts(".volume label", "No sound");
            assertThat(bar.program.err()).doesNotContain("init.lua", "style.css");
        }
    }

    @Test
    void theDefaultBarsWheelStepsDownFromAVolumeAboveFull() {
        desktop.withPulseAudio()
                .run("pactl", "set-sink-volume", "speakers", "130%")
                .orThrow();
        try (RunningBar bar = new RunningBar(desktop)) {
            bar.seesTexts(".audio label", "130%");
            bar.await("the bar", () -> sway.pixel(400, 5) == colour(bar, "background"));
            bar.await("its layout", () -> bar.sees(".audio").area().x > 640);
            bar.pointAt(".audio");
            sway.scroll(1);
            bar.reads("data.audio.volume", "125");
        }
    }

    @Test
    void theMusicPopoverControlsAPlayer() throws IOException {
        try (RunningBar bar = start("music")) {
            bar.click(".now");
            bar.seesTexts(".player label", "Nothing is playing");
            bar.picture("music-empty");
            play(bar);
            bar.seesTexts(".player .title", "R&B <live>");
            bar.seesColour(MOON);
            bar.click(".player button.play");
            bar.reads("data.mpris.status", "paused");
            Rectangle next = bar.all(".player button.skip").getLast().area();
            bar.pointAt(next);
            bar.click(1);
            bar.seesTexts(".now label", "Two Hundred Seconds");
            bar.seesTexts(".times label", "0:00", "3:20");
            bar.click(".player scale");
            bar.await(
                    "the middle of the track",
                    () -> bar.signal("music.position").matches("1:(39|4[01])"));
            sway.scroll(1);
            bar.await("ten seconds less", () -> bar.signal("music.position").matches("1:(29|3[01])"));
            sway.moveTo(100, 400);
            bar.picture("music-light");
            darken(bar);
            bar.picture("music-dark");
            bar.click(".now");
            bar.seesTexts(".player");
            assertThat(bar.program.err()).doesNotContain("init.lua", "style.css");
        }
    }

    @Test
    void theMusicPopoverIsWorkedFromTheKeyboardAndAMiddleClickPauses() throws IOException {
        try (RunningBar bar = start("music")) {
            play(bar);
            bar.pointAt(".now");
            bar.click(2);
            bar.reads("data.mpris.status", "paused");
            sway.moveTo(100, 400);
            bar.program.send("focus bar");
            bar.sees("window.active");
            // Past the workspace to the button, and in the popover from the slider past the previous track.
            sway.keys("Tab", "space");
            bar.seesColour(MOON);
            sway.keys("Tab", "Tab", "space");
            bar.reads("data.mpris.status", "playing");
            sway.keys("Escape");
            bar.seesTexts(".player");
            bar.pointAt(".now");
            bar.click(2);
            bar.reads("data.mpris.status", "paused");
            assertThat(bar.program.err()).doesNotContain("init.lua", "style.css");
        }
    }

    /** Returns once the bar is on the screen, and so its widgets are in their places. */
    private RunningBar start(String example) {
        Path file = Path.of(System.getProperty("livery.root"), "examples", "bar", example, "init.lua");
        RunningBar bar = new RunningBar(desktop, file);
        bar.await("the bar", () -> sway.pixel(400, 5) == colour(bar, "background"));
        bar.await("its layout", () -> bar.sees(".clock").area().x > 400);
        return bar;
    }

    private void play(RunningBar bar) throws IOException {
        paintCover(Files.createDirectories(desktop.home().resolve("music")).resolve("cover.png"));
        Mpv.play(desktop, "R&B <live>", "Two Hundred Seconds");
        bar.seesTexts(".now label", "R&B <live>");
    }

    private void darken(RunningBar bar) {
        desktop.gsettings("org.gnome.desktop.interface", "color-scheme", "prefer-dark");
        bar.reads("theme.mode", "dark");
        bar.await("a dark bar", () -> sway.pixel(400, 5) == colour(bar, "background"));
    }

    private void picture(RunningBar bar, String name) {
        int behind = sway.pixel(100, 400);
        bar.await("the pop-up on the screen", () -> {
            // On a slow machine it may have timed out already.
            if (bar.signal("window.volume.visible").equals("0")) {
                desktop.run("pactl", "set-sink-mute", "speakers", "toggle").orThrow();
                desktop.run("pactl", "set-sink-mute", "speakers", "toggle").orThrow();
            }
            return sway.pixel(640, 634) != behind;
        });
        bar.picture(name);
    }

    private static int colour(RunningBar bar, String name) {
        return Integer.parseInt(bar.signal("theme." + name + "_color").substring(1), 16);
    }

    private static void paintCover(Path file) throws IOException {
        BufferedImage cover = new BufferedImage(288, 288, BufferedImage.TYPE_INT_RGB);
        Graphics2D canvas = cover.createGraphics();
        canvas.setPaint(new GradientPaint(0, 0, new Color(0x3b2a7a), 0, 288, new Color(0xf2765b)));
        canvas.fillRect(0, 0, 288, 288);
        canvas.setColor(new Color(MOON));
        canvas.fillOval(94, 120, 100, 100);
        canvas.setColor(new Color(0x241a4a));
        canvas.fillRect(0, 200, 288, 88);
        ImageIO.write(cover, "png", file.toFile());
    }
}
