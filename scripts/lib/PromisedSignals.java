import dev.livery.bar.internal.loop.EventLoop;
import dev.livery.bar.internal.loop.Messages;
import dev.livery.bar.internal.loop.Services;
import dev.livery.bar.internal.provider.ProviderHost;
import dev.livery.bar.spi.Provider;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;

/**
 * Prints the signals of a built tree's providers. The argument is an empty folder, and the class path is that of the
 * tree's command, so this must compile against the last release as well as the checkout.
 */
public final class PromisedSignals {
    /** These need no service, so they are run. The others would reach the sound server or the bus of whoever checks. */
    private static final List<String> RUN =
            List.of("backlight", "battery", "cpu", "disk", "idle", "memory", "network", "notification", "temperature");

    private static final Map<String, String> KERNEL_FILES = Map.of(
            "proc/stat", "cpu  100 50 50 700 100 0 0 0",
            "proc/meminfo", "MemTotal: 8388608 kB\nMemAvailable: 2097152 kB",
            "proc/net/dev", "eth0: 1 0 0 0 0 0 0 0 2 0",
            "sys/class/backlight/panel/brightness", "1",
            "sys/class/backlight/panel/max_brightness", "2",
            "sys/class/hwmon/hwmon0/name", "k10temp",
            "sys/class/hwmon/hwmon0/temp1_input", "40000",
            "sys/class/power_supply/BAT0/type", "Battery",
            "sys/class/power_supply/BAT0/status", "Discharging",
            "sys/class/power_supply/BAT0/capacity", "50");
    private static final long TIMEOUT_NANOS = 20_000_000_000L;

    private PromisedSignals() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        publishedSignals(Path.of(arguments[0])).keySet().forEach(key -> System.out.println("signal " + key));
        for (Provider provider : ServiceLoader.load(Provider.class)) {
            System.out.println("signal " + prefix(provider.name()) + "*");
            provider.unavailable().keySet().stream()
                    .sorted()
                    .forEach(key -> System.out.println("signal " + prefix(provider.name()) + key + " when unavailable"));
        }
        System.exit(0);
    }

    private static Map<String, String> publishedSignals(Path root) throws IOException, InterruptedException {
        for (Map.Entry<String, String> file : KERNEL_FILES.entrySet()) {
            Files.createDirectories(root.resolve(file.getKey()).getParent());
            Files.writeString(root.resolve(file.getKey()), file.getValue() + "\n");
        }
        String noBus = "unix:path=" + root.resolve("no-bus");
        Map<String, String> environment = Map.of(
                "LIVERY_SYSTEM_ROOT", root.toString(),
                "HOME", root.toString(),
                "DBUS_SESSION_BUS_ADDRESS", noBus,
                "DBUS_SYSTEM_BUS_ADDRESS", noBus);
        Map<String, String> signals = new ConcurrentSkipListMap<>();
        Messages messages = new Messages(_ -> {});
        EventLoop loop = new EventLoop("signals", Throwable::printStackTrace);
        ProviderHost host = new ProviderHost(new Services(environment, messages), loop, signals::putAll);
        loop.post(() -> {
            host.runOnly(RUN.stream().collect(Collectors.toMap(name -> name, _ -> Map.of())));
            // A slot or a row has its signals only once it has been used.
            host.call("notification", "send", Map.of("title", "sample"));
        });
        for (String name : RUN) {
            await(name + " to work", () -> signals.containsKey(prefix(name) + "state")
                    && (name.equals("notification") || !signals.get(prefix(name) + "state").equals("unavailable")));
        }
        await("a notification", () -> signals.containsValue("pushed"));
        // The values are taken on the loop, so that no publication is seen in part.
        return loop.submit(() -> new ConcurrentSkipListMap<>(signals)).join();
    }

    /** Waiting in vain is an error, so that a provider that does not start cannot pass for one with no promises. */
    private static void await(String what, BooleanSupplier condition) throws InterruptedException {
        for (long start = System.nanoTime(); !condition.getAsBoolean(); Thread.sleep(20)) {
            if (System.nanoTime() - start > TIMEOUT_NANOS) {
                System.err.println("waited in vain for " + what);
                System.exit(1);
            }
        }
    }

    private static String prefix(String provider) {
        return provider.equals("notification") ? "notification." : "data." + provider + ".";
    }
}
