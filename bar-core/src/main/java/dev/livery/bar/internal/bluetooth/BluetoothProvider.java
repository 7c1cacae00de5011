package dev.livery.bar.internal.bluetooth;

import dev.livery.bar.internal.bus.Bus;
import dev.livery.bar.internal.bus.Dictionary;
import dev.livery.bar.internal.bus.ProviderBus;
import dev.livery.bar.internal.bus.RepeatedCall;
import dev.livery.bar.internal.provider.CommandArguments;
import dev.livery.bar.spi.Provider;
import dev.livery.bar.spi.ProviderContext;
import dev.livery.dbus.Message;
import dev.livery.dbus.Variant;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads all of BlueZ's objects again whenever a signal touches something that is shown. */
public final class BluetoothProvider implements Provider {
    private static final String BLUEZ = "org.bluez";
    private static final String OBJECTS = "org.freedesktop.DBus.ObjectManager";
    private static final String PROPERTIES = "org.freedesktop.DBus.Properties";
    /** During a scan the signal strengths change many times a second. */
    private static final Set<String> SHOWN = Set.of("Powered", "Connected", "Alias", "Name", "Address", "Percentage");

    @Override
    public String name() {
        return "bluetooth";
    }

    @Override
    public Set<String> signals() {
        return Set.of(
                "available",
                "powered",
                "adapter",
                "connected_count",
                "connected_name",
                "connected_address",
                "connected_battery_percent",
                "state",
                "summary",
                "icon");
    }

    @Override
    public Optional<Set<String>> options() {
        return Optional.of(Set.of());
    }

    @Override
    public Map<String, String> unavailable() {
        return BluezObjects.NONE.signals();
    }

    @Override
    public void start(ProviderContext context) throws InterruptedException {
        ProviderBus bus = new ProviderBus(context, Bus.system(context));
        Follower follower = new Follower(context, bus);
        context.onCommand("set_powered", arguments -> follower.setPowered(CommandArguments.flag(arguments, "powered")));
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
            context.publish(now.signals());
        }
    }
}
