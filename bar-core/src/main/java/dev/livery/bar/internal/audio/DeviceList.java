package dev.livery.bar.internal.audio;

import dev.livery.bar.internal.provider.CommandArguments;
import dev.livery.bar.internal.provider.Rows;
import dev.livery.bar.spi.ProviderContext;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Follows all sinks or all sources, and chooses the default one. */
final class DeviceList {
    static final Map<String, String> NONE = Map.of("state", "unavailable", "device_count", "0");

    private record Choices(List<Device> devices, String active) {
        List<String> ids() {
            return devices.stream().map(Device::name).toList();
        }
    }

    private final ProviderContext context;
    private final Direction direction;
    private final Rows rows = new Rows("device");

    DeviceList(ProviderContext context, Direction direction) {
        this.context = context;
        this.direction = direction;
    }

    static Set<String> signals() {
        return Rows.declare(
                NONE.keySet(), "device", "id", "name", "kind", "icon", "active", "volume", "muted", "bluetooth");
    }

    void start() {
        SoundThread<Choices> thread =
                new SoundThread<>(context, direction.noun + "s", direction.subscriptionMask, this::read, this::publish);
        context.onCommand(
                "select",
                arguments -> thread.submit(
                        (server, now) -> choose(server, CommandArguments.choice(arguments, "id", now.ids()))));
        context.onCommand(
                "cycle",
                arguments -> thread.submit((server, now) -> {
                    String next = Rows.cycle(now.ids(), now.active(), arguments).orElse(null);
                    return next == null ? Optional.empty() : choose(server, next);
                }));
        thread.start();
    }

    private Optional<Predicate<Choices>> choose(SoundServer server, String id) throws IOException {
        return SoundThread.accepted(
                server.setDefault(direction, id), now -> now.active().equals(id));
    }

    private Optional<Choices> read(SoundServer server) throws IOException {
        String active = server.defaultDevice(direction).map(Device::name).orElse("");
        List<Device> devices = server.devices(direction).stream()
                // A graphics card has a sink for each of its sockets, with or without a screen in it.
                .filter(device ->
                        !device.hardware().unplugged() || device.name().equals(active))
                .sorted(Comparator.comparing(Device::description, String.CASE_INSENSITIVE_ORDER)
                        .thenComparing(Device::name))
                .toList();
        return Optional.of(new Choices(devices, active));
    }

    private void publish(Optional<Choices> choices) {
        context.publish(choices.map(now -> rows.signals(
                        now.devices().stream()
                                .map(device -> row(device, now.active()))
                                .toList(),
                        Map.of("state", "normal")))
                .orElseGet(() -> rows.signals(List.of(), NONE)));
    }

    private Map<String, String> row(Device device, String active) {
        return Map.of(
                "id", device.name(),
                "name", device.description(),
                "kind", device.hardware().kind(),
                "icon", device.hardware().icon(direction),
                "active", device.name().equals(active) ? "1" : "0",
                "volume", Long.toString(device.percent()),
                "muted", device.muted() ? "1" : "0",
                "bluetooth", device.hardware().bluetooth() ? "1" : "0");
    }
}
