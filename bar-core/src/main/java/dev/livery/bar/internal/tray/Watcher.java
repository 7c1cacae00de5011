package dev.livery.bar.internal.tray;

import dev.livery.bar.internal.bus.BusInterface;
import dev.livery.bar.internal.bus.Call;
import dev.livery.dbus.Message;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;

/**
 * One of the watcher's names. While it is ours, items register here. While it is another program's, that one's list is
 * followed, and the bus keeps us next in line.
 */
final class Watcher {
    private static final String PATH = "/StatusNotifierWatcher";
    private static final String ITEMS = "RegisteredStatusNotifierItems";

    final String name;
    private final TrayBus trayBus;
    private final Registry registry;
    private final Refresh<List<?>> othersList;
    private volatile List<String> listed = List.of();
    private Set<Address> listedByOther = Set.of();
    private String other = "";
    private boolean ours;

    Watcher(String prefix, TrayBus trayBus, Registry registry) {
        this.trayBus = trayBus;
        this.registry = registry;
        name = prefix + "StatusNotifierWatcher";
        othersList = new Refresh<>(trayBus, this::askOther, this::follow, _ -> {});
        trayBus.bus()
                .export(
                        PATH,
                        new BusInterface(name)
                                .method(
                                        "RegisterStatusNotifierItem",
                                        "s service",
                                        "",
                                        call -> trayBus.loop().post(() -> register(call)))
                                .method("RegisterStatusNotifierHost", "s service", "", call -> {
                                    trayBus.bus().send(Message.signal(PATH, name, "StatusNotifierHostRegistered"));
                                    call.reply();
                                })
                                .property(ITEMS, "as", () -> listed)
                                // The bar itself is a host, for as long as it is a watcher.
                                .property("IsStatusNotifierHostRegistered", "b", () -> true)
                                .property("ProtocolVersion", "i", () -> 0)
                                .signal("StatusNotifierItemRegistered", "s service")
                                .signal("StatusNotifierItemUnregistered", "s service")
                                .signal("StatusNotifierHostRegistered", "")
                                .signal("StatusNotifierHostUnregistered", ""));
    }

    /** Takes the name's owner, which is empty for none, and our own unique name and name as a host. */
    void ownedBy(String owner, String self, String host) {
        boolean wasOurs = ours;
        ours = !owner.isEmpty() && owner.equals(self);
        other = ours ? "" : owner;
        // Items outlive the watcher that told of them.
        listedByOther = Set.of();
        if (ours && !wasOurs) {
            trayBus.bus().send(Message.signal(PATH, name, "StatusNotifierHostRegistered"));
        } else if (!other.isEmpty()) {
            trayBus.bus()
                    .send(new Address(other, PATH)
                            .call(name, "RegisterStatusNotifierHost")
                            .with("s", host));
            othersList.request();
        }
    }

    /** Watchers differ in how their signals spell an item, so only their list is believed. */
    void signalledBy(String sender) {
        if (sender.equals(other)) {
            othersList.request();
        }
    }

    void list(List<String> now) {
        List<String> before = listed;
        listed = now;
        if (ours && !now.equals(before)) {
            announce("StatusNotifierItemUnregistered", before, now);
            announce("StatusNotifierItemRegistered", now, before);
        }
    }

    private void announce(String signal, List<String> items, List<String> except) {
        Set<String> unchanged = new HashSet<>(except);
        items.stream()
                .filter(item -> !unchanged.contains(item))
                .forEach(item ->
                        trayBus.bus().send(Message.signal(PATH, name, signal).with("s", item)));
    }

    private void register(Call call) {
        Address.parse(call.text(0), call.message().sender())
                .ifPresentOrElse(
                        address -> registry.register(address, refusal -> {
                            if (refusal.isEmpty()) {
                                call.reply();
                            } else {
                                call.fail(Call.FAILED, refusal);
                            }
                        }),
                        () -> call.fail(
                                Call.INVALID_ARGUMENTS, "an item is a bus name, an object path, or both joined"));
    }

    private CompletableFuture<List<?>> askOther() {
        Message question = new Address(name, PATH)
                .call("org.freedesktop.DBus.Properties", "Get")
                .with("ss", name, ITEMS);
        return trayBus.bus().call(question).thenApply(reply -> Properties.asList(Properties.at(reply.body(), 0)));
    }

    private void follow(List<?> sent) {
        if (other.isEmpty()) {
            return;
        }
        Set<Address> before = listedByOther;
        Set<Address> now = sent.stream()
                .flatMap(text -> Address.parse(Properties.asText(text), "").stream())
                .limit(Registry.MAX_ITEMS)
                .collect(Collectors.toSet());
        listedByOther = now;
        registry.remove(address -> before.contains(address) && !now.contains(address));
        now.stream()
                .filter(address -> !registry.knows(address))
                .forEach(address -> registry.register(address, _ -> {}));
    }
}
