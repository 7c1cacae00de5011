package dev.livery.bar.internal.audio;

import static dev.livery.bar.internal.audio.Libpulse.call;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;

/** One connection, for one thread. Each request turns the loop until it is answered; an IOException ends the connection. */
final class SoundServer implements AutoCloseable {
    private static final int NO_AUTOSPAWN = 1;
    private static final int READY = 4;
    private static final int SERVER_EVENTS = 0x80;
    private static final int RUNNING = 0;
    private static final int NO_SUCH_DEVICE = 5;

    /** Callbacks run inside {@link MainLoop#turn}, so the thread tells whose they are, and three serve for ever. */
    private static final ThreadLocal<SoundServer> CURRENT = new ThreadLocal<>();

    private static final long ON_EVENT = Libpulse.pointerTo((_, _) -> CURRENT.get().changed = true);
    private static final long ON_OUTCOME =
            Libpulse.pointerTo((success, _) -> CURRENT.get().succeeded = (int) success != 0);
    private static final long ON_INFO =
            Libpulse.pointerTo((info, end) -> CURRENT.get().described(info, (int) end));

    private final MainLoop loop;
    private final long context;
    private boolean changed = true;
    private boolean succeeded;
    private LongConsumer collector = _ -> {};

    SoundServer(MainLoop loop) throws IOException {
        this.loop = loop;
        try (Arena arena = Arena.ofConfined()) {
            context = call(
                    "pa_context_new",
                    loop.api(),
                    arena.allocateFrom("Livery bar").address());
        }
        if (context == 0) {
            throw new IOException("libpulse cannot make a context");
        }
    }

    /** Connects, and asks to be told of the events in a mask and of changes of the default devices. */
    void connect(int events) throws IOException {
        CURRENT.set(this);
        if ((int) call("pa_context_connect", context, 0, NO_AUTOSPAWN, 0) < 0) {
            throw failure();
        }
        while (state() != READY) {
            turn();
        }
        call("pa_context_set_subscribe_callback", context, ON_EVENT, 0);
        if (!ask("pa_context_subscribe", context, events | SERVER_EVENTS, ON_OUTCOME)) {
            throw failure();
        }
    }

    /** Tells whether the server has reported a change since the last call. */
    boolean takeChange() {
        boolean taken = changed;
        changed = false;
        return taken;
    }

    /** Sleeps until something happens. */
    void turn() throws IOException {
        if (state() > READY) {
            throw failure();
        }
        loop.turn();
    }

    Optional<Device> defaultDevice(Direction direction) throws IOException {
        List<Device> found = new ArrayList<>();
        collector = info -> found.add(Device.at(info));
        try (Arena arena = Arena.ofConfined()) {
            long name = arena.allocateFrom(direction.defaultDevice()).address();
            if (!ask("pa_context_get_" + direction.noun + "_info_by_name", context, name, ON_INFO)
                    && error() != NO_SUCH_DEVICE) {
                throw failure();
            }
        }
        return found.stream().filter(direction::accepts).findFirst();
    }

    List<Device> devices(Direction direction) throws IOException {
        return list(direction.noun, Device::at).stream()
                .filter(direction::accepts)
                .toList();
    }

    /** Returns all objects of a kind, such as {@code sink_input}, each read from the address of its info. */
    <T> List<T> list(String noun, LongFunction<T> reader) throws IOException {
        List<T> found = new ArrayList<>();
        collector = info -> found.add(reader.apply(info));
        if (!ask("pa_context_get_" + noun + "_info_list", context, ON_INFO)) {
            throw failure();
        }
        return found;
    }

    boolean setDefault(Direction direction, String name) throws IOException {
        try (Arena arena = Arena.ofConfined()) {
            long text = arena.allocateFrom(name).address();
            return ask("pa_context_set_default_" + direction.noun, context, text, ON_OUTCOME);
        }
    }

    boolean setVolume(Direction direction, Device device, long percent) throws IOException {
        try (Arena arena = Arena.ofConfined()) {
            return set(
                    direction, "volume", device, device.volume(percent, arena).address());
        }
    }

    boolean setMuted(Direction direction, Device device, boolean muted) throws IOException {
        return set(direction, "mute", device, muted ? 1 : 0);
    }

    @Override
    public void close() {
        call("pa_context_disconnect", context);
        call("pa_context_unref", context);
        CURRENT.remove();
    }

    private boolean set(Direction direction, String what, Device device, long value) throws IOException {
        return ask(
                "pa_context_set_" + direction.noun + "_" + what + "_by_index",
                context,
                device.index(),
                value,
                ON_OUTCOME);
    }

    private boolean ask(String function, long... arguments) throws IOException {
        succeeded = false;
        long operation = call(function, arguments);
        if (operation == 0) {
            throw failure();
        }
        try {
            while ((int) call("pa_operation_get_state", operation) == RUNNING) {
                turn();
            }
        } finally {
            call("pa_operation_unref", operation);
        }
        return succeeded;
    }

    private void described(long info, int end) {
        if (end == 0 && info != 0) {
            collector.accept(info);
        }
        succeeded = end >= 0;
    }

    private int state() {
        return (int) call("pa_context_get_state", context);
    }

    private int error() {
        return (int) call("pa_context_errno", context);
    }

    private IOException failure() {
        return new IOException(Libpulse.text(call("pa_strerror", error())));
    }

    /** Tells whether the last failure was more than the lack of a server. */
    boolean wasRefused() {
        // PA_ERR_ACCESS, PA_ERR_PROTOCOL, PA_ERR_AUTHKEY, PA_ERR_INVALIDSERVER and PA_ERR_VERSION.
        return switch (error()) {
            case 1, 7, 9, 13, 17 -> true;
            default -> false;
        };
    }
}
