package dev.livery.bar.internal.notification;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.base.XdgDirs;
import dev.livery.testdesktop.TestDesktop;
import dev.livery.testdesktop.Wait;
import java.io.File;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Sounds of the freedesktop theme, on a real sound server. */
class SoundsTest {
    /** It rings for six seconds. */
    private static final String ALARM = "alarm-clock-elapsed";

    private final TestDesktop desktop = TestDesktop.create().withBus();

    @AfterEach
    void stop() {
        desktop.close();
    }

    @Test
    void aNamedSoundPlaysUntilItsNotificationIsDismissed() {
        try (RunningServer server = serve(Map.of())) {
            assertThat(capabilities()).contains("'sound'");
            desktop.run("notify-send", "-h", "string:sound-name:" + ALARM + "-loudly", "Wake up")
                    .orThrow();
            assertThat(awaitAStream()).contains(ALARM + ".oga", "media.role = \"event\"");
            server.call("dismiss", Map.of());
            Wait.until("silence", () -> streams().isEmpty());
            assertThat(server.warnings).isEmpty();
        }
    }

    /** Had any of the first three sounded, the last would have been dropped as a part of their burst. */
    @Test
    void theConfiguredSoundSparesTheSuppressedTheMinorAndTheUndisturbed() {
        try (RunningServer server = serve(Map.of("sound", "phone-incoming-call"))) {
            desktop.run("notify-send", "-h", "boolean:suppress-sound:true", "Suppressed")
                    .orThrow();
            server.call("send", Map.of("title", "Minor", "urgency", "low"));
            server.call("toggle_dnd", Map.of());
            server.call("send", Map.of("title", "Quiet", "sound", "phone-outgoing-busy"));
            String file = "file:///usr/share/sounds/freedesktop/stereo/" + ALARM + ".oga";
            desktop.run("notify-send", "-u", "critical", "-h", "string:sound-file:" + file, "Urgent")
                    .orThrow();
            assertThat(awaitAStream()).contains(ALARM).doesNotContain("phone");
        }
    }

    @Test
    void withSoundsOffProgramsAreLeftToPlayTheirOwn() {
        try (RunningServer server = new RunningServer(desktop.environment(), Map.of("sounds", "false"))) {
            server.reads("state", "serving");
            assertThat(capabilities()).contains("'actions'").doesNotContain("'sound'");
        }
    }

    @Test
    void aThemeInheritsAndCanDisableASound() {
        desktop.write("data/sounds/mine/index.theme", "[Sound Theme]\nInherits=base\nDirectories=a\n");
        desktop.write("data/sounds/base/index.theme", "[Sound Theme]\nInherits=mine\nDirectories=b, c\n");
        for (String file : List.of("mine/a/bell.disabled", "base/c/bell.wav", "base/c/message.ogg")) {
            desktop.write("data/sounds/" + file, "");
        }
        Map<String, String> variables = Map.of("XDG_DATA_HOME", desktop.home() + "/data");
        SoundTheme theme = new SoundTheme(new XdgDirs(variables::get), "mine");
        assertThat(List.of("bell", "message-new-email", "complete", "unheard-of"))
                .map(name -> theme.find(name).map(File::getName).orElse(""))
                .containsExactly("", "message.ogg", "complete.oga", "");
    }

    private RunningServer serve(Map<String, String> options) {
        desktop.withPulseAudio().withEnv("XDG_DATA_DIRS", "/usr/share");
        RunningServer server = new RunningServer(desktop.environment(), options);
        server.reads("state", "serving");
        return server;
    }

    private String capabilities() {
        String method = RunningServer.NAME + ".GetCapabilities";
        return desktop.run("gdbus", "call", "-e", "-d", RunningServer.NAME, "-o", RunningServer.PATH, "-m", method)
                .orThrow()
                .out();
    }

    private String awaitAStream() {
        return Wait.until("a sound", this::streams, text -> !text.isEmpty());
    }

    private String streams() {
        return desktop.run("pactl", "list", "sink-inputs").orThrow().out();
    }
}
