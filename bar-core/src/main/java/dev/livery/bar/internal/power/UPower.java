package dev.livery.bar.internal.power;

import dev.livery.bar.internal.bus.Bus;
import dev.livery.bar.internal.bus.Dictionary;
import dev.livery.bar.internal.bus.ProviderBus;
import dev.livery.bar.internal.bus.RepeatedCall;
import dev.livery.bar.internal.provider.Rows;
import dev.livery.bar.spi.ProviderContext;
import dev.livery.dbus.Message;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Follows UPower's devices, which it gathers from the kernel and from BlueZ, and publishes the peripherals. */
final class UPower implements Bus.Listener {
    private static final String NAME = "org.freedesktop.UPower";
    private static final String DEVICE = NAME + ".Device";
    private static final int WARN_PERCENT = 20;
    private static final int CRITICAL_PERCENT = 10;

    private final ProviderContext context;
    private final ProviderBus bus;
    private final RepeatedCall list;
    private final Map<String, RepeatedCall> questions = new HashMap<>();
    private final Map<String, Optional<Peripheral>> answers = new HashMap<>();
    private final Rows rows = new Rows("device");

    UPower(ProviderContext context) {
        this.context = context;
        bus = new ProviderBus(context, Bus.system(context));
        list = new RepeatedCall(
                bus,
                Message.call(NAME, "/org/freedesktop/UPower", NAME, "EnumerateDevices"),
                this::listed,
                _ -> lost());
    }

    static Map<String, String> without(String state) {
        return Map.of("state", state, "name", "", "kind", "", "percent", "", "icon", "", "device_count", "0");
    }

    void start() throws InterruptedException {
        String signals = "type='signal',sender='" + NAME + "',";
        bus.open(
                this,
                "type='signal',sender='org.freedesktop.DBus',member='NameOwnerChanged',arg0='" + NAME + "'",
                signals + "interface='" + NAME + "'",
                signals + "member='PropertiesChanged',arg0='" + DEVICE + "'");
    }

    @Override
    public void connected() {
        bus.activate(NAME);
        list.ask();
    }

    @Override
    public void signalled(Message signal) {
        if (ProviderBus.isOwnerChange(signal)) {
            questions.values().forEach(RepeatedCall::ask);
        }
        questions.getOrDefault(signal.path(), list).ask();
    }

    @Override
    public void disconnected(IOException cause) {
        lost();
    }

    private void listed(Message reply) {
        if (!reply.signature().equals("ao")) {
            context.warn("UPower lists its devices as (" + reply.signature() + ")");
            lost();
            return;
        }
        List<String> paths = ((List<?>) reply.body().getFirst())
                .stream().map(Object::toString).toList();
        keepOnly(paths);
        paths.stream().filter(path -> !questions.containsKey(path)).forEach(this::follow);
        publish();
    }

    private void follow(String path) {
        RepeatedCall question = new RepeatedCall(
                bus,
                Message.call(NAME, path, "org.freedesktop.DBus.Properties", "GetAll")
                        .with("s", DEVICE),
                reply -> answered(path, Dictionary.of(reply, 0)),
                _ -> answered(path, Dictionary.EMPTY));
        questions.put(path, question);
        question.ask();
    }

    private void answered(String path, Dictionary properties) {
        answers.put(path, Peripheral.of(path, properties));
        publish();
    }

    private void keepOnly(List<String> paths) {
        questions.forEach((path, question) -> {
            if (!paths.contains(path)) {
                question.close();
            }
        });
        questions.keySet().retainAll(paths);
        answers.keySet().retainAll(paths);
    }

    private void lost() {
        keepOnly(List.of());
        context.publish(rows.signals(List.of(), without("unavailable")));
    }

    private void publish() {
        if (answers.size() < questions.size()) {
            return;
        }
        List<Peripheral> devices = answers.values().stream()
                .flatMap(Optional::stream)
                .sorted(Comparator.comparingLong(Peripheral::percent).thenComparing(Peripheral::id))
                .toList();
        context.publish(rows.signals(
                devices.stream().map(Peripheral::row).toList(),
                devices.isEmpty() ? without("none") : summary(devices.getFirst())));
    }

    private static Map<String, String> summary(Peripheral emptiest) {
        long percent = emptiest.percent();
        return Map.of(
                "state", percent <= CRITICAL_PERCENT ? "critical" : percent <= WARN_PERCENT ? "warn" : "normal",
                "name", emptiest.name(),
                "kind", emptiest.kind(),
                "percent", Long.toString(percent),
                "icon", emptiest.icon());
    }
}
