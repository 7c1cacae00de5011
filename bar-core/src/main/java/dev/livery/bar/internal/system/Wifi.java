package dev.livery.bar.internal.system;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.livery.bar.internal.format.Numbers;
import dev.livery.bar.internal.libc.Libc;
import dev.livery.bar.spi.ProviderContext;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The network's name and strength: from NetworkManager where that runs, and else from the kernel. */
final class Wifi {
    static final Map<String, String> NONE = Map.of(
            "ssid",
            "",
            "wifi_strength_percent",
            "0",
            "wifi_signal_dbm",
            "",
            "wifi_frequency_mhz",
            "",
            "wifi_bssid",
            "");

    /** The level that the kernel takes for a quality of zero. */
    static final int MIN_DBM = -110;

    private static final int MAX_QUALITY = 70;
    private static final int INTERNET = 2;
    private static final int GET_ESSID = 0x8B1B;
    private static final long KERNEL_NANOS = 5_000_000_000L;

    private final ProviderContext context;
    private final SystemFiles files;
    private @Nullable NetworkManager manager;
    private Map<String, String> fromKernel = NONE;
    private String asked = "";
    private long askedAt;

    Wifi(ProviderContext context, SystemFiles files) {
        this.context = context;
        this.files = files;
    }

    static boolean isWireless(String name, SystemFiles files) {
        return files.path("sys/class/net/" + name + "/wireless").toFile().exists()
                || files.path("sys/class/net/" + name + "/phy80211").toFile().exists()
                || (name.startsWith("wl")
                        && !files.path("sys/class/net/" + name).toFile().exists());
    }

    static String percent(double quality) {
        return Long.toString(Math.clamp(Math.round(100 * quality / MAX_QUALITY), 0, 100));
    }

    Map<String, String> describe(String name) {
        // Asking wakes the radio's firmware, so it is done less often than the traffic is counted.
        if (!name.equals(asked) || System.nanoTime() - askedAt > KERNEL_NANOS) {
            asked = name;
            askedAt = System.nanoTime();
            fromKernel = askKernel(name);
        }
        if (manager == null) {
            manager = new NetworkManager(context);
        }
        Map<String, String> values = new HashMap<>(fromKernel);
        values.putAll(manager.accessPoint(name));
        return values;
    }

    private Map<String, String> askKernel(String name) {
        double index = SystemFiles.number(files.path("sys/class/net/" + name + "/ifindex"));
        try {
            if (index > 0) {
                Map<String, String> values = new HashMap<>(NONE);
                values.putAll(Nl80211.ask((int) index));
                return values;
            }
        } catch (IOException _) {
            // A few old drivers have only the wireless extensions, which the kernel refuses for Wi-Fi 7 cards.
        }
        return askExtensions(name);
    }

    private Map<String, String> askExtensions(String name) {
        Map<String, String> values = new HashMap<>(NONE);
        values.put("ssid", essid(name));
        for (String line : SystemFiles.line(files.path("proc/net/wireless")).split("\n", -1)) {
            List<String> words = SystemFiles.words(line);
            if (words.size() > 3 && words.getFirst().equals(name + ":")) {
                double quality = Numbers.parse(words.get(2));
                double level = Numbers.parse(words.get(3));
                values.put("wifi_strength_percent", percent(quality));
                values.put("wifi_signal_dbm", level < 0 && level > -256 ? Numbers.fixed(level, 0) : "");
            }
        }
        return values;
    }

    /** The request holds the interface's name in 16 bytes, and then the address and the length of a buffer. */
    private static String essid(String name) {
        byte[] bytes = name.getBytes(UTF_8);
        int socket = Libc.call("socket", INTERNET, Libc.DATAGRAMS_CLOSED_ON_EXEC, 0);
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment essid = arena.allocate(34);
            MemorySegment request = arena.allocate(32, 8);
            MemorySegment.copy(bytes, 0, request, JAVA_BYTE, 0, Math.min(bytes.length, 15));
            request.set(ADDRESS, 16, essid);
            request.set(ValueLayout.JAVA_SHORT, 24, (short) 33);
            return Libc.call("ioctl", socket, GET_ESSID, request.address()) < 0 ? "" : essid.getString(0);
        } finally {
            Libc.call("close", socket);
        }
    }
}
