package dev.livery.bar.internal.mpris;

import dev.livery.bar.internal.bus.Dictionary;
import dev.livery.bar.internal.bus.ProviderBus;
import dev.livery.bar.internal.bus.RepeatedCall;
import dev.livery.dbus.ErrorReply;
import dev.livery.dbus.Message;
import java.util.function.Consumer;

/** One player. Nothing here waits for it, so a frozen one costs only its own place. */
final class Player {
    static final String ROOT = "org.mpris.MediaPlayer2";
    static final String PATH = "/org/mpris/MediaPlayer2";
    static final String INTERFACE = ROOT + ".Player";

    final String busName;
    final String owner;
    private final ProviderBus bus;
    private final Runnable changed;
    private final Consumer<String> warnings;
    private final RepeatedCall state;
    private final RepeatedCall description;
    private String identity = "";
    private String desktopEntry = "";
    private Playback playback = Playback.NONE;
    private boolean answering;
    private boolean introduced;

    Player(ProviderBus bus, String busName, String owner, Runnable changed, Consumer<String> warnings) {
        this.bus = bus;
        this.busName = busName;
        this.owner = owner;
        this.changed = changed;
        this.warnings = warnings;
        description = new RepeatedCall(
                bus, getAll(ROOT), reply -> introduce(Dictionary.of(reply, 0)), _ -> introduce(Dictionary.EMPTY));
        state = new RepeatedCall(
                bus, getAll(INTERFACE), reply -> update(Dictionary.of(reply, 0)), _ -> update(Dictionary.EMPTY));
    }

    void meet() {
        description.ask();
        state.ask();
    }

    void refresh() {
        state.ask();
    }

    void forget() {
        description.close();
        state.close();
    }

    boolean isUsable() {
        return answering && introduced;
    }

    /** Returns the end of the bus name, such as {@code firefox.instance_1_23}. */
    String id() {
        return busName.substring(ROOT.length() + 1);
    }

    /** Returns what all instances of the program share, which is what playerctl calls it. */
    String program() {
        return id().split("\\.", 2)[0];
    }

    String icon() {
        return desktopEntry.isEmpty() ? "audio-x-generic-symbolic" : desktopEntry;
    }

    String name() {
        return identity.isEmpty() ? id() : identity;
    }

    Playback playback() {
        return playback;
    }

    void signalled(Message signal) {
        if (signal.member().equals("Seeked") && signal.signature().equals("x") && answering) {
            playback = playback.movedTo((Long) signal.body().getFirst(), System.nanoTime());
            changed.run();
        } else if (signal.body().contains(ROOT)) {
            description.ask();
        } else {
            // A new track, status or rate also needs the position, which the signal does not carry.
            state.ask();
        }
    }

    /** Sends a command if the player claims the ability, and returns whether it does. */
    boolean send(String ability, String method) {
        return send(ability, call(method));
    }

    boolean playOrPause() {
        return send(playback.status() == Playback.Status.PLAYING ? "CanPause" : "CanPlay", "PlayPause");
    }

    boolean seek(long micros) {
        return send("CanSeek", call("Seek").with("x", micros));
    }

    boolean setPosition(double micros) {
        // A player ignores a position outside the track.
        long wanted = playback.withinTrack(micros);
        if (!playback.track().isEmpty()) {
            return send("CanSeek", call("SetPosition").with("ox", playback.track(), wanted));
        }
        long now = playback.positionAt(System.nanoTime());
        return now != Playback.UNKNOWN && seek(wanted - now);
    }

    private boolean send(String ability, Message command) {
        if (!playback.properties().flag(ability)) {
            return false;
        }
        bus.call(command, _ -> {}, failure -> {
            if (failure instanceof ErrorReply error && error.isFromService()) {
                warnings.accept(name() + " refuses " + command.member() + ": " + error.name());
            }
        });
        // This finds out a player that is frozen, or does not announce what it did.
        state.ask();
        return true;
    }

    private void introduce(Dictionary given) {
        if (!given.isEmpty()) {
            identity = given.line("Identity");
            desktopEntry = given.line("DesktopEntry");
        }
        introduced = true;
        changed.run();
    }

    private void update(Dictionary properties) {
        answering = !properties.isEmpty();
        playback = Playback.of(properties, System.nanoTime());
        changed.run();
    }

    private Message call(String method) {
        return Message.call(owner, PATH, INTERFACE, method);
    }

    private Message getAll(String interfaceName) {
        return Message.call(owner, PATH, "org.freedesktop.DBus.Properties", "GetAll")
                .with("s", interfaceName);
    }
}
