package dev.livery.bar.internal.compositor.client;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.livery.testdesktop.Wait;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;

/** A Wayland display with the given globals. It logs each request to them, and sends the events that a test asks for. */
public final class WaylandServer implements AutoCloseable {
    /** Each request after binding, as its object's name, its number and its arguments. */
    public final List<String> requests = new CopyOnWriteArrayList<>();

    private final Map<Integer, String> names = new ConcurrentHashMap<>();
    private final List<String> globals;
    private final Server server;
    private final AtomicReference<Server.Peer> client = new AtomicReference<>();
    private volatile String refusal = "";

    /** An output is given as {@code wl_output NAME}, and is called by that name from then on. */
    public WaylandServer(Path socket, String... globals) throws IOException {
        this.globals = new CopyOnWriteArrayList<>(globals);
        server = new Server(socket, peer -> {
            client.set(peer);
            while (true) {
                ByteBuffer header = peer.read(8);
                answer(header.getInt(0), header.getInt(4) & 0xffff, peer.read((header.getInt(4) >>> 16) - 8));
            }
        });
    }

    public static byte[] message(int object, int event, Object... arguments) {
        ByteBuffer bytes = ByteBuffer.allocate(512)
                .order(ByteOrder.nativeOrder())
                .putInt(object)
                .putInt(0);
        for (Object argument : arguments) {
            switch (argument) {
                case String text ->
                    bytes.putInt(text.length() + 1)
                            .put(Arrays.copyOf(text.getBytes(ISO_8859_1), (text.length() + 4) & ~3));
                case int[] array ->
                    IntStream.concat(IntStream.of(4 * array.length), Arrays.stream(array))
                            .forEach(bytes::putInt);
                default -> bytes.putInt((Integer) argument);
            }
        }
        return Arrays.copyOf(bytes.putInt(4, (bytes.position() << 16) | event).array(), bytes.position());
    }

    /** Waits for the client to have made an object. */
    public int id(String name) {
        Wait.until(name, () -> names.containsValue(name));
        return names.entrySet().stream()
                .filter(entry -> entry.getValue().equals(name))
                .findFirst()
                .orElseThrow()
                .getKey();
    }

    /** Names an object of the compositor's own, and returns its id. */
    public int create(String name) {
        int id = 0xff000000
                + (int) names.keySet().stream().filter(each -> each < 0).count();
        names.put(id, name);
        return id;
    }

    public void send(String object, int event, Object... arguments) {
        write(message(id(object), event, arguments));
    }

    public void write(byte[] bytes) {
        client.get().write(bytes);
    }

    public void plug(String global) {
        globals.add(global);
        send("registry", 0, globals.size(), global.split(" ", -1)[0], 4);
    }

    public void unplug(String global) {
        send("registry", 1, globals.indexOf(global) + 1);
    }

    public void refuseCommands(String reason) {
        refusal = reason;
    }

    @Override
    public void close() throws IOException {
        server.close();
    }

    private void answer(int object, int request, ByteBuffer body) {
        String call = (object == 1 ? "display" : names.get(object)) + " " + request;
        switch (call) {
            case "display 0" -> finish(body.getInt(), 0, 0);
            case "display 1" -> {
                names.put(body.getInt(), "registry");
                for (int i = 0; i < globals.size(); i++) {
                    send("registry", 0, i + 1, globals.get(i).split(" ", -1)[0], 4);
                }
            }
            case "registry 0" -> {
                String global = globals.get(body.getInt() - 1);
                int id = body.getInt(body.limit() - 4);
                if (global.startsWith("wl_output ")) {
                    write(message(id, 4, global.substring(10)));
                }
                names.put(id, global.replace("wl_output ", ""));
            }
            case "zriver_status_manager_v1 1", "zriver_status_manager_v1 2" ->
                names.put(body.getInt(), (request == 1 ? "tags of " : "focus of ") + names.get(body.getInt()));
            case "zriver_control_v1 1" ->
                requests.add(new String(body.array(), body.arrayOffset() + 4, body.getInt() - 1, UTF_8));
            case "zriver_control_v1 2" -> {
                requests.add("run on " + names.get(body.getInt()));
                finish(body.getInt(), refusal.isEmpty() ? 0 : 1, refusal);
            }
            default -> requests.add(call + (body.hasRemaining() ? " " + names.get(body.getInt()) : ""));
        }
    }

    private void finish(int callback, int event, Object argument) {
        write(message(callback, event, argument));
        write(message(1, 1, callback));
    }
}
