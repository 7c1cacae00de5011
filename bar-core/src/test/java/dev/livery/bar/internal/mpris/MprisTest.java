package dev.livery.bar.internal.mpris;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.bar.internal.provider.HostedProvider;
import dev.livery.testdesktop.Mpv;
import dev.livery.testdesktop.Program;
import dev.livery.testdesktop.TestDesktop;
import dev.livery.testdesktop.Wait;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class MprisTest {
    private final TestDesktop desktop = TestDesktop.create().withBus();
    private final HostedProvider mpris = new HostedProvider(desktop, "mpris");

    @AfterEach
    void stop() {
        desktop.close();
    }

    @Test
    void aPlayerIsFollowedFromItsStartToItsEnd() {
        assertThat(mpris.call("play")).isFalse();
        mpris.reads("available=0", "status=stopped", "state=unavailable", "title=", "position_us=", "summary=no media");
        Program player = Mpv.play(desktop, "R&B  <live>", "Second");
        mpris.reads(
                "available=1",
                "player=mpv",
                "summary=Null Sink - R&B <live> (playing)",
                "length_us=200000000",
                "album=Test Tones",
                "can_seek=1");
        double started = Long.parseLong(mpris.value("position_us")) / 1e6;
        isAt(started + 1, started + 10);
        player.close();
        mpris.reads("available=0", "player=", "length_us=", "progress=", "can_play=0");

        assertThat(mpris.program.err()).isEmpty();
    }

    @Test
    void seeksAreMadeAndFollowed() {
        playTwoTracks();
        assertThat(mpris.restart().call("pause")).isTrue();
        mpris.reads("status=paused");
        mpris.call("set_position seconds 100");
        isAt(99, 101);
        mpris.call("seek seconds -50");
        isAt(49, 51);
        assertThat(Double.parseDouble(mpris.value("progress"))).isBetween(24.5, 25.5);
        // Only the signal Seeked tells of another program's seek.
        desktop.run(
                        "gdbus",
                        "call",
                        "-e",
                        "-d",
                        Player.ROOT + ".mpv",
                        "-o",
                        Player.PATH,
                        "-m",
                        Player.INTERFACE + ".Seek",
                        "100000000")
                .orThrow();
        isAt(149, 151);
        assertThat(mpris.program.err()).isEmpty();
    }

    @Test
    void tracksAreSkippedPlayedAndStopped() {
        playTwoTracks();
        mpris.call("pause");
        mpris.reads("status=paused");
        mpris.call("set_position seconds 100");
        isAt(99, 101);
        mpris.call("next");
        mpris.reads("title=Second");
        isAt(0, 1);
        mpris.call("previous");
        mpris.call("play_pause");
        mpris.reads("title=R&B <live>", "status=playing");
        mpris.call("stop");
        mpris.reads("status=stopped");
        assertThat(mpris.program.err()).isEmpty();
    }

    @Test
    void playersComeBackWithTheBus() {
        mpris.restart();
        Mpv.play(desktop, "Before");
        mpris.reads("title=Before");
        desktop.withoutBus();
        mpris.reads("state=unavailable", "title=");
        Mpv.play(desktop.withBus(), "After");
        mpris.reads("title=After", "status=playing");
        assertThat(mpris.program.err()).isEmpty();
    }

    @Test
    void thePlayingOneIsChosenAndAFrozenOneStepsAside() {
        mpris.restart();
        Program first = Mpv.play(desktop, "First");
        mpris.reads("summary=Null Sink - First (playing)");
        mpris.call("pause");
        mpris.reads("status=paused");
        Mpv.play(desktop, "Second");
        mpris.reads("summary=Null Sink - Second (playing)");
        mpris.call("play_pause");
        mpris.reads("summary=Null Sink - Second (paused)");
        desktop.run(
                        "gdbus",
                        "call",
                        "-e",
                        "-d",
                        Player.ROOT + ".mpv",
                        "-o",
                        Player.PATH,
                        "-m",
                        Player.INTERFACE + ".Play")
                .orThrow();
        mpris.reads("summary=Null Sink - First (playing)");

        desktop.run("sh", "-c", "kill -STOP " + first.pid()).orThrow();
        mpris.call("play");
        mpris.reads("summary=Null Sink - Second (paused)");
        assertThat(mpris.restart().call("play")).isTrue();
        mpris.reads("summary=Null Sink - Second (playing)");
        desktop.run("sh", "-c", "kill -CONT " + first.pid()).orThrow();
        mpris.reads("summary=Null Sink - First (playing)");
    }

    @Test
    void aSelectedPlayerIsShownUntilAnotherStartsToPlay() {
        Mpv.play(desktop, "First");
        mpris.restart().reads("title=First", "status=playing", "player_id=mpv", "player_count=1");
        Program second = Mpv.play(desktop, "Second");
        mpris.reads("player_count=2", "player2.title=Second", "player2.status=playing", "player1.active=1");

        assertThat(mpris.call("select id " + mpris.value("player2.id"))).isTrue();
        mpris.call("pause");
        mpris.reads("title=Second", "status=paused", "player1.status=playing", "player2.active=1");
        assertThat(mpris.call("select id vlc")).isFalse();
        mpris.call("cycle");
        mpris.call("pause");
        mpris.reads("title=First", "status=paused");

        String name = Player.ROOT + "." + mpris.value("player2.id");
        desktop.run("gdbus", "call", "-e", "-d", name, "-o", Player.PATH, "-m", Player.INTERFACE + ".Play")
                .orThrow();
        mpris.reads("title=Second", "status=playing");
        second.close();
        mpris.reads("title=First", "player_count=1", "player2.id=");
    }

    @Test
    void anIgnoredPlayerIsLeftOut() {
        playTwoTracks();
        HostedProvider choosy = new HostedProvider(desktop, "mpris", "ignore=vlc, MPV");
        assertThat(choosy.call("pause")).isFalse();
        choosy.reads("state=unavailable", "player_count=0");
    }

    private void playTwoTracks() {
        Mpv.play(desktop, "R&B  <live>", "Second");
        mpris.restart().reads("title=R&B <live>", "status=playing");
    }

    private void isAt(double least, double most) {
        Wait.until(
                "a position from " + least + " to " + most,
                () -> mpris.value("position_us"),
                micros -> micros.matches("\\d+")
                        && Long.parseLong(micros) >= least * 1e6
                        && Long.parseLong(micros) <= most * 1e6);
    }
}
