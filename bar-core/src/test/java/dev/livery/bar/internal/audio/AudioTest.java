package dev.livery.bar.internal.audio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.bar.internal.provider.HostedProvider;
import dev.livery.testdesktop.Program;
import dev.livery.testdesktop.TestDesktop;
import dev.livery.testdesktop.Wait;
import java.io.File;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AudioTest {
    private final TestDesktop desktop = TestDesktop.create();

    @AfterEach
    void stop() {
        desktop.close();
    }

    @Test
    void theFirstReadingIsTheMeanOfTheChannels() {
        HostedProvider audio = startAtForty();
        audio.reads("volume=40", "muted=0", "sink=Speakers", "state=normal", "icon=audio-volume-medium-symbolic");
        assertThat(audio.history("volume")).containsOnly("40");
        assertThat(audio.program.err()).isEmpty();
    }

    @Test
    void volumeAndMutingAreSetWithinTheirLimits() {
        HostedProvider audio = startAtForty();
        assertThat(audio.call("set_volume percent 72.6")).isTrue();
        assertThat(audio.value("volume")).isEqualTo("73");
        assertThat(pactl("get-sink-volume speakers")).containsPattern("left: \\d+ / +73%.*right: \\d+ / +73%");
        audio.call("set_volume percent 1e30");
        audio.reads("volume=150", "icon=audio-volume-high-symbolic");
        assertThat(audio.call("toggle_mute")).isTrue();
        audio.reads("volume=150", "muted=1", "state=muted", "icon=audio-volume-muted-symbolic");
        assertThat(pactl("get-sink-mute speakers")).contains("yes");
        audio.call("set_muted muted false");
        audio.call("set_volume percent -4");
        audio.reads("volume=0", "muted=0");
        assertThat(audio.program.err()).isEmpty();
    }

    @Test
    void theDefaultSinkIsFollowed() {
        HostedProvider audio = startAtForty();
        String module = pactl(
                "load-module module-null-sink sink_name=mono channels=1 sink_properties=device.description=R&B<live>");
        pactl("set-default-sink mono");
        pactl("set-sink-volume mono 7%");
        audio.reads("sink=R&B<live>", "volume=7", "icon=audio-volume-low-symbolic");
        pactl("unload-module " + module.strip());
        audio.reads("sink=Speakers", "volume=40");
        assertThat(audio.program.err()).isEmpty();
    }

    @Test
    void outputsAreListedAndChosen() {
        desktop.withPulseAudio();
        String module = pactl("load-module module-null-sink sink_name=bluez_sink.11"
                + " sink_properties='device.description=Buds\tdevice.form_factor=headphone'");
        HostedProvider outputs = new HostedProvider(desktop, "audio_outputs");
        assertThat(outputs.call("select id bluez_sink.11")).isTrue();
        outputs.reads("device_count=2", "device1.name=Buds", "device1.kind=headphones", "device1.bluetooth=1");
        assertThat(pactl("get-default-sink")).startsWith("bluez_sink.11");
        assertThat(outputs.call("cycle step -1")).isTrue();
        outputs.reads("device1.active=0", "device2.active=1", "device2.id=speakers");
        pactl("unload-module " + module.strip());
        outputs.reads("device_count=1", "device1.name=Speakers", "device2.name=");
        assertThat(outputs.call("select id bluez_sink.11")).isFalse();
        outputs.program.await("a warning", () -> outputs.program.err().contains("to choose; there is speakers"));
    }

    @Test
    void aRecorderIsSeenUnderPulseAudioToo() {
        desktop.withPulseAudio();
        HostedProvider privacy = new HostedProvider(desktop, "privacy").restart();
        privacy.reads("state=idle");
        desktop.start("parecord", "--client-name=cava", "-d", "speakers.monitor", "monitor.wav");
        Wait.until("the visualiser", () -> pactl("list source-outputs").contains("cava"));
        Program recorder = desktop.start("parecord", "--client-name=Meeting", "voice.wav");
        privacy.reads("state=active", "microphone=1", "microphone_apps=Meeting", "screen=0");
        recorder.close();
        privacy.reads("state=idle", "microphone=0");
    }

    @ParameterizedTest
    @CsvSource({
        "analog-output-headphones,internal,headphones",
        "analog-output-speaker,internal,speaker",
        "[Out] HDMI1,'',hdmi",
        "headset-output,headset,headset",
        "analog-input-mic,webcam,webcam",
        "[In] Mic1,'',microphone",
        "analog-output-lineout,internal,''"
    })
    void aDevicesKindComesFromItsPortAndItsForm(String port, String formFactor, String kind) {
        assertThat(new Hardware(port, formFactor, false, false).kind()).isEqualTo(kind);
    }

    @Test
    void aVolumeThatIsNoNumberIsRefused() {
        HostedProvider audio = startAtForty();
        assertThat(audio.call("set_volume percent loud")).isFalse();
        audio.program.await("a warning", () -> audio.program.err().contains("percent must be a number"));
    }

    @Test
    void restartsLeaveNoConnectionOpen() {
        HostedProvider audio = startAtForty();
        int files = openFiles(audio.program);
        for (int i = 0; i < 20; i++) {
            assertThat(audio.restart().call("set_volume percent " + i)).isTrue();
        }
        Wait.until("the old connections to close", () -> openFiles(audio.program) <= files);
    }

    @Test
    void withoutASinkItIsUnavailable() {
        HostedProvider audio = startAtForty();
        pactl("unload-module module-null-sink");
        audio.reads("state=unavailable", "sink=");
        assertThat(audio.call("toggle_mute")).isFalse();
    }

    @Test
    void theMicrophoneObeysItsFirstOrderAndIsNeverAMonitor() {
        desktop.withPulseAudio();
        HostedProvider microphone = new HostedProvider(desktop, "microphone");
        assertThat(microphone.call("set_volume percent 30")).isTrue();
        microphone.call("set_muted muted true");
        microphone.reads("source=Microphone", "volume=30", "muted=1", "icon=microphone-sensitivity-muted-symbolic");
        assertThat(pactl("get-source-mute microphone") + pactl("get-sink-mute speakers"))
                .containsSubsequence("yes", "no");
        pactl("set-source-mute microphone 0");
        microphone.reads("state=normal");
        pactl("unload-module module-null-source");
        microphone.reads("state=unavailable", "source=");
    }

    @Test
    void aServerMayStartLateFreezeAndRestart() {
        HostedProvider audio = new HostedProvider(desktop, "audio");
        assertThat(audio.call("toggle_mute")).isFalse();
        audio.reads("state=unavailable", "volume=0", "muted=0", "sink=");
        Program server = desktop.pulseAudio();
        audio.reads("state=normal", "volume=100");

        desktop.run("sh", "-c", "kill -STOP " + server.pid()).orThrow();
        assertThat(audio.call("set_volume percent 10")).isFalse();
        desktop.run("sh", "-c", "kill -CONT " + server.pid()).orThrow();
        assertThat(audio.call("toggle_mute")).isTrue();
        audio.reads("volume=100", "muted=1");

        server.close();
        audio.reads("state=unavailable");
        desktop.withPulseAudio();
        audio.reads("state=normal", "sink=Speakers");
        assertThat(audio.program.err()).isEmpty();
    }

    @Test
    void aLibraryThatCannotBeLoadedIsNamed() {
        Path broken = desktop.write("lib/libpulse.so.0", "no library");
        HostedProvider audio = new HostedProvider(
                desktop.withEnv("LD_LIBRARY_PATH", broken.getParent().toString()), "audio");
        assertThat(audio.call("toggle_mute")).isFalse();
        audio.reads("state=unavailable");
        audio.program.await("a warning", () -> audio.program.err().contains("libpulse.so.0 cannot be loaded"));
    }

    private HostedProvider startAtForty() {
        desktop.withPulseAudio();
        pactl("set-sink-volume speakers 20% 60%");
        HostedProvider audio = new HostedProvider(desktop, "audio").restart();
        audio.reads("volume=40");
        return audio;
    }

    private static int openFiles(Program program) {
        return new File("/proc/" + program.pid() + "/fd").list().length;
    }

    private String pactl(String words) {
        return desktop.run(("pactl " + words).split(" ", -1)).orThrow().out();
    }
}
