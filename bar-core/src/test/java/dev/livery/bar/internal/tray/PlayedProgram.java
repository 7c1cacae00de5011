package dev.livery.bar.internal.tray;

import dev.livery.bar.internal.bus.Bus;
import dev.livery.bar.internal.bus.BusInterface;
import dev.livery.bar.internal.bus.Call;
import dev.livery.dbus.Message;
import dev.livery.dbus.Variant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;

/** A program on the bus that sends whatever a test gives it, and can stop answering. */
final class PlayedProgram implements AutoCloseable {
    static final String WATCHER = "org.kde.StatusNotifierWatcher";
    static final String ITEM = "org.kde.StatusNotifierItem";

    final Bus bus;
    final Map<String, Variant> properties = new ConcurrentHashMap<>();
    final List<String> heard = new CopyOnWriteArrayList<>();
    volatile String self = "";
    volatile List<Object> layout = entry(0, Map.of());
    private final List<Runnable> owed = new CopyOnWriteArrayList<>();
    private boolean frozen;

    PlayedProgram(Map<String, String> environment, String id, String path, String interfaceName) {
        properties.put("Id", new Variant("s", id));
        properties.put("Menu", new Variant("o", "/menu"));
        bus = Bus.session(environment);
        bus.export(
                path,
                new BusInterface("org.freedesktop.DBus.Properties")
                        .method(
                                "GetAll",
                                "s name",
                                "a{sv} all",
                                call -> answer(call, call.text(0).equals(interfaceName) ? properties : Map.of())));
        bus.export(
                path,
                new BusInterface(interfaceName)
                        .method("Activate", "i x, i y", "", this::answer)
                        .method("ProvideXdgActivationToken", "s token", "", this::answer));
        bus.export(
                "/menu",
                new BusInterface(RemoteMenu.DBUS_MENU)
                        .method("AboutToShow", "i id", "b changed", call -> answer(call, true))
                        .method("Event", "i id, s what, v data, u time", "", this::answer)
                        .method(
                                "GetLayout",
                                "i parent, i depth, as names",
                                "u revision, (ia{sv}av) layout",
                                call -> answer(call, 1, layout)));
        bus.open(new Bus.Listener() {
                    @Override
                    public void signalled(Message signal) {
                        self = self.isEmpty() ? (String) signal.body().getFirst() : self;
                        heard.add(signal.member() + signal.body());
                    }
                })
                .flush();
    }

    static List<Object> entry(int id, Map<String, Variant> properties, List<?>... children) {
        return List.of(
                id,
                properties,
                Arrays.stream(children)
                        .map(child -> new Variant("(ia{sv}av)", child))
                        .toList());
    }

    static Map<String, Variant> label(String text) {
        return Map.of("label", new Variant("s", text));
    }

    Message ask(Message call) {
        return bus.call(call).orTimeout(30, TimeUnit.SECONDS).join();
    }

    void register(String watcher, String text) {
        ask(Message.call(watcher, "/StatusNotifierWatcher", watcher, "RegisterStatusNotifierItem")
                .with("s", text));
    }

    Object ofWatcher(String property) {
        return Variant.unwrap(
                ask(Message.call(WATCHER, "/StatusNotifierWatcher", "org.freedesktop.DBus.Properties", "Get")
                                .with("ss", WATCHER, property))
                        .body()
                        .getFirst());
    }

    void change(String property, String type, Object value) {
        properties.put(property, new Variant(type, value));
        bus.send(Message.signal(Address.USUAL_PATH, ITEM, "NewIcon"));
    }

    long count(String member) {
        return heard.stream().filter(call -> call.startsWith(member)).count();
    }

    synchronized void freeze() {
        frozen = true;
    }

    synchronized void thaw() {
        frozen = false;
        owed.forEach(Runnable::run);
        owed.clear();
    }

    @Override
    public void close() {
        bus.close();
    }

    private synchronized void answer(Call call, Object... results) {
        heard.add(call.message().member() + call.message().body());
        if (frozen) {
            owed.add(() -> call.reply(results));
        } else {
            call.reply(results);
        }
    }
}
