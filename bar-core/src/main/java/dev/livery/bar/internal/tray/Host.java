package dev.livery.bar.internal.tray;

import dev.livery.bar.internal.bus.Bus;
import dev.livery.bar.internal.loop.Messages;
import dev.livery.dbus.Message;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/** Takes the tray's names on the bus, and hands each signal to the item or the watcher that it concerns. */
final class Host implements Bus.Listener {
    private static final String BUS = "org.freedesktop.DBus";
    private static final List<String> MENUS = List.of(RemoteMenu.DBUS_MENU, GioMenu.MENUS, GioMenu.ACTIONS);

    final Registry registry;
    private final TrayBus trayBus;
    private final Consumer<List<Item>> publish;
    private final List<Watcher> watchers;
    private final String name =
            "org.kde.StatusNotifierHost-" + ProcessHandle.current().pid();
    private String self = "";

    Host(TrayBus trayBus, Consumer<List<Item>> publish) {
        this.trayBus = trayBus;
        this.publish = publish;
        registry = new Registry(trayBus, this::changed);
        watchers = Address.PREFIXES.stream()
                .map(prefix -> new Watcher(prefix, trayBus, registry))
                .toList();
    }

    void start() {
        Bus bus = trayBus.bus();
        bus.match("type='signal',sender='" + BUS + "',member='NameOwnerChanged'");
        bus.match("type='signal',interface='" + RemoteMenu.DBUS_MENU + "'");
        for (String prefix : Address.PREFIXES) {
            bus.match("type='signal',interface='" + prefix + "StatusNotifierItem'");
            bus.match("type='signal',interface='" + prefix + "StatusNotifierWatcher'");
            bus.match("type='signal',member='PropertiesChanged',arg0='" + prefix + "StatusNotifierItem'");
        }
        // Who gets a name is learnt from the signals.
        var _ = bus.own(name);
        for (Watcher watcher : watchers) {
            var _ = bus.own(watcher.name);
        }
        bus.open(this);
    }

    @Override
    public void connected() {
        trayBus.loop().post(() -> {
            watchers.forEach(
                    watcher -> trayBus.ownerOf(watcher.name, owner -> watcher.ownedBy(owner, self, name), () -> {}));
            trayBus.call(
                    Message.busCall("ListNames"),
                    reply -> Properties.asList(Properties.at(reply.body(), 0))
                            .forEach(found -> registry.discover(Properties.asText(found))),
                    _ -> {});
        });
    }

    @Override
    public void signalled(Message signal) {
        String sender = signal.sender();
        if (sender.equals(BUS)) {
            trayBus.loop().post(() -> namesChanged(signal));
            return;
        }
        // Only where it came from is kept, since its arguments may be large.
        Address origin = new Address(sender, signal.path());
        String interfaceName = signal.interfaceName();
        trayBus.loop().post(() -> {
            if (MENUS.contains(interfaceName)) {
                registry.ofProgram(sender).forEach(item -> item.menu.changed());
            } else if (interfaceName.endsWith("Watcher")) {
                watchers.forEach(watcher -> watcher.signalledBy(sender));
            } else {
                registry.at(origin).forEach(RemoteItem::refresh);
            }
        });
    }

    @Override
    public void disconnected(IOException cause) {
        trayBus.messages().warn("tray: there is no session bus: " + Messages.describe(cause));
        trayBus.loop().post(() -> {
            watchers.forEach(watcher -> watcher.ownedBy("", self, name));
            registry.remove(_ -> true);
        });
    }

    private void namesChanged(Message signal) {
        String subject = Properties.asText(Properties.at(signal.body(), 0));
        if (signal.member().equals("NameAcquired") && subject.startsWith(":")) {
            self = subject;
        } else if (signal.member().equals("NameOwnerChanged")) {
            String owner = Properties.asText(Properties.at(signal.body(), 2));
            if (!Properties.asText(Properties.at(signal.body(), 1)).isEmpty()) {
                registry.remove(address -> address.service().equals(subject));
            }
            if (!owner.isEmpty()) {
                registry.discover(subject);
            }
            watchers.stream()
                    .filter(watcher -> watcher.name.equals(subject))
                    .forEach(watcher -> watcher.ownedBy(owner, self, name));
        }
    }

    private void changed() {
        List<String> registered = registry.registered();
        watchers.forEach(watcher -> watcher.list(registered));
        publish.accept(registry.items());
    }
}
