package dev.livery.bar.internal.bluetooth;

import dev.livery.bar.internal.bluetooth.BluezObjects.Device;
import dev.livery.bar.internal.bus.Bus;
import dev.livery.bar.internal.bus.Dictionary;
import dev.livery.bar.internal.bus.ProviderBus;
import dev.livery.bar.internal.bus.RepeatedCall;
import dev.livery.bar.internal.provider.CommandArguments;
import dev.livery.bar.internal.provider.Rows;
import dev.livery.bar.spi.Provider;
import dev.livery.bar.spi.ProviderContext;
import dev.livery.dbus.Message;
import dev.livery.dbus.Variant;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Reads all of BlueZ's objects again whenever a signal touches something that is shown. */
public final class BluetoothProvider implements Provider {
    private static final String BLUEZ = "org.bluez";
    private static final String OBJECTS = "org.freedesktop.DBus.ObjectManager";
    private static final String PROPERTIES = "org.freedesktop.DBus.Properties";
    /** During a scan the signal strengths change many times a second. */
    private static final Set<String> SHOWN = Set.of(
            "Powered",
            "PowerState",
            "Connected",
            "Alias",
            "Name",
            "Address",
            "Percentage",
            "Paired",
            "Icon",
            "Discoverable",
            "Discovering",
            "Pairable");

    @Override
    public String name() {
        return "bluetooth";
    }

    @Override
    public Set<String> signals() {
        return Rows.declare(
                unavailable().keySet(), "device", "id", "name", "icon", "active", "battery_percent", "state");
    }

    @Override
    public Optional<Set<String>> options() {
        return Optional.of(Set.of());
    }

    @Override
    public Map<String, String> unavailable() {
        return new Rows("device").signals(List.of(), BluezObjects.NONE.signals());
    }

    @Override
    public void start(ProviderContext context) throws InterruptedException {
        ProviderBus bus = new ProviderBus(context, Bus.system(context));
        Follower follower = new Follower(context, bus);
        context.onCommand("set_powered", arguments -> follower.setPowered(CommandArguments.flag(arguments, "powered")));
        context.onCommand("connect", arguments -> follower.link(arguments, _ -> true));
        context.onCommand("disconnect", arguments -> follower.link(arguments, _ -> false));
        context.onCommand("toggle", arguments -> follower.link(arguments, device -> !device.connected()));
        String signals = "type='signal',sender='" + BLUEZ + "',interface=";
        bus.open(
                follower,
                "type='signal',sender='org.freedesktop.DBus',member='NameOwnerChanged',arg0='" + BLUEZ + "'",
                signals + "'" + OBJECTS + "'",
                signals + "'" + PROPERTIES + "',arg0='org.bluez.Adapter1'",
                signals + "'" + PROPERTIES + "',arg0='org.bluez.Device1'",
                signals + "'" + PROPERTIES + "',arg0='org.bluez.Battery1'");
    }

    private static final class Follower implements Bus.Listener {
        private final ProviderContext context;
        private final ProviderBus bus;
        private final RepeatedCall everything;
        private final Rows rows = new Rows("device");
        /** By path, the orders that BlueZ has yet to answer: true to connect, and false to disconnect. */
        private final Map<String, Boolean> pending = new HashMap<>();

        private BluezObjects objects = BluezObjects.NONE;

        Follower(ProviderContext context, ProviderBus bus) {
            this.context = context;
            this.bus = bus;
            everything = new RepeatedCall(
                    bus, Message.call(BLUEZ, "/", OBJECTS, "GetManagedObjects"), this::answered, this::failed);
        }

        @Override
        public void connected() {
            everything.ask();
        }

        @Override
        public void signalled(Message signal) {
            if (ProviderBus.isOwnerChange(signal) || signal.interfaceName().equals(OBJECTS) || touchesShown(signal)) {
                everything.ask();
            }
        }

        @Override
        public void disconnected(IOException cause) {
            show(BluezObjects.NONE);
        }

        boolean setPowered(boolean powered) throws InterruptedException {
            List<String> adapters = objects.adapters();
            List<Boolean> outcomes = new ArrayList<>();
            for (String path : adapters) {
                Message set = Message.call(BLUEZ, path, PROPERTIES, "Set")
                        .with("ssv", BluezObjects.ADAPTER, "Powered", new Variant("b", powered));
                bus.call(set, _ -> outcomes.add(true), failure -> {
                    outcomes.add(false);
                    context.warn(path + " cannot be turned " + (powered ? "on: " : "off: ") + failure.getMessage());
                });
            }
            bus.await(() -> outcomes.size() == adapters.size());
            return outcomes.contains(true);
        }

        /** Connecting takes seconds, so this only sends the order. */
        boolean link(Map<String, String> arguments, Predicate<Device> wanted) {
            List<Device> devices = objects.devices();
            if (objects.adapters().isEmpty()) {
                return false;
            }
            List<String> ids = devices.stream().map(Device::address).toList();
            Device device = devices.get(ids.indexOf(CommandArguments.choice(arguments, "id", ids)));
            boolean connect = wanted.test(device);
            if (connect == pending.getOrDefault(device.path(), device.connected())) {
                return true;
            }
            pending.put(device.path(), connect);
            Runnable answered = () -> {
                pending.remove(device.path(), connect);
                everything.ask();
            };
            bus.call(
                    Message.call(BLUEZ, device.path(), BluezObjects.DEVICE, connect ? "Connect" : "Disconnect"),
                    _ -> answered.run(),
                    failure -> {
                        context.warn(device.name() + " cannot be " + (connect ? "connected: " : "disconnected: ")
                                + failure.getMessage());
                        answered.run();
                    });
            show(objects);
            return true;
        }

        private Map<String, String> row(Device device) {
            boolean wanted = pending.getOrDefault(device.path(), device.connected());
            String state = (wanted ? "connect" : "disconnect") + (wanted == device.connected() ? "ed" : "ing");
            return Map.of(
                    "id", device.address(),
                    "name", device.name(),
                    "icon", device.icon(),
                    "active", device.connected() ? "1" : "0",
                    "battery_percent", device.battery(),
                    "state", state);
        }

        private static boolean touchesShown(Message signal) {
            return signal.signature().equals("sa{sv}as")
                    && (Dictionary.of(signal, 1).entries().keySet().stream().anyMatch(SHOWN::contains)
                            || ((List<?>) signal.body().get(2)).stream().anyMatch(SHOWN::contains));
        }

        private void answered(Message reply) {
            if (reply.signature().equals("a{oa{sa{sv}}}")) {
                show(new BluezObjects(Dictionary.of(reply, 0)));
            } else {
                context.warn("BlueZ lists its objects as (" + reply.signature() + ")");
                show(BluezObjects.NONE);
            }
        }

        private void failed(Throwable failure) {
            if (!RepeatedCall.isAbsence(failure)) {
                context.warn("BlueZ does not list its objects: " + failure.getMessage());
            }
            show(BluezObjects.NONE);
        }

        private void show(BluezObjects now) {
            objects = now;
            context.publish(rows.signals(now.devices().stream().map(this::row).toList(), now.signals()));
        }
    }
}
