package dev.livery.bar.internal.system;

import dev.livery.bar.internal.bus.Bus;
import dev.livery.bar.internal.format.Numbers;
import dev.livery.bar.spi.Provider;
import dev.livery.bar.spi.ProviderContext;
import dev.livery.dbus.Message;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** The screen's brightness. It is set through the kernel's file where that may be written, and else through logind. */
public final class BacklightProvider implements Provider {
    /** The kernel's order of preference. */
    private static final List<String> TYPES = List.of("firmware", "platform", "raw");

    @Override
    public String name() {
        return "backlight";
    }

    @Override
    public Set<String> signals() {
        return Set.of("percent", "device", "state");
    }

    @Override
    public Optional<Set<String>> options() {
        return Optional.of(Set.of("interval", "device"));
    }

    @Override
    public Map<String, String> unavailable() {
        return Map.of("state", "unavailable", "percent", "", "device", "");
    }

    @Override
    public void start(ProviderContext context) {
        Path devices = new SystemFiles(context).path("sys/class/backlight");
        List<Path> watched = new ArrayList<>(List.of(devices));
        choose(devices, context).ifPresent(device -> watched.add(device.resolve("brightness")));
        ProviderContext.Work sample = () -> context.publish(
                choose(devices, context).map(BacklightProvider::describe).orElse(unavailable()));
        KernelEvents.follow(context, "backlight", watched, sample);
        context.every(context.interval(60), sample);
        context.onCommand("set", arguments -> {
            Path device = choose(devices, context).orElse(null);
            double percent = Numbers.parse(arguments.getOrDefault("percent", ""));
            if (device == null || Double.isNaN(percent)) {
                return false;
            }
            set(device, levelFor(Math.clamp(percent, 0, 100), device), context);
            sample.run();
            return true;
        });
    }

    private static Optional<Path> choose(Path devices, ProviderContext context) {
        return SystemFiles.entries(devices).stream()
                .filter(device -> context.option("device").map(device::endsWith).orElse(true))
                .filter(device -> most(device) > 0 && SystemFiles.number(device.resolve("brightness")) >= 0)
                .min(Comparator.comparingInt(
                        device -> Math.floorMod(TYPES.indexOf(SystemFiles.line(device.resolve("type"))), 100)));
    }

    private static Map<String, String> describe(Path device) {
        long percent =
                Math.clamp(Math.round(100 * SystemFiles.number(device.resolve("brightness")) / most(device)), 0, 100);
        return Map.of(
                "state", "normal", "percent", Long.toString(percent), "device", String.valueOf(device.getFileName()));
    }

    private static long levelFor(double percent, Path device) {
        double now = SystemFiles.number(device.resolve("brightness"));
        double wanted = percent * most(device) / 100;
        // A panel with few levels must still move for a small step.
        boolean stuck = Math.round(wanted) == now && Math.round(percent) != Math.round(100 * now / most(device));
        // Zero turns some panels off, and nobody could then see to turn them on.
        return Math.max(1, Math.round(stuck ? now + Math.signum(wanted - now) : wanted));
    }

    private static double most(Path device) {
        return SystemFiles.number(device.resolve("max_brightness"));
    }

    private static void set(Path device, long level, ProviderContext context) throws Exception {
        if (Files.isWritable(device.resolve("brightness"))) {
            Files.writeString(device.resolve("brightness"), Long.toString(level));
            return;
        }
        try (Bus bus = Bus.system(context).open(new Bus.Listener() {})) {
            bus.call(Message.call(
                                    "org.freedesktop.login1",
                                    "/org/freedesktop/login1/session/auto",
                                    "org.freedesktop.login1.Session",
                                    "SetBrightness")
                            .with("ssu", "backlight", String.valueOf(device.getFileName()), level))
                    .get(1, TimeUnit.SECONDS);
        }
    }
}
