package dev.livery.bar.internal.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.livery.bar.internal.loop.EventLoop;
import dev.livery.bar.internal.loop.Messages;
import dev.livery.bar.internal.loop.Services;
import dev.livery.bar.internal.provider.ProviderHost;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Runs in the emulated machine of {@code scripts/test-kernel}, whose two radios hear each other. */
final class KernelCheck {
    private static final Map<String, String> SIGNALS = new ConcurrentHashMap<>();

    private KernelCheck() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        if (!Files.exists(Path.of("/busybox"))) {
            throw new IllegalStateException("this changes the machine's network; run scripts/test-kernel");
        }
        Messages messages = new Messages(System.out::println);
        EventLoop loop = new EventLoop("lua", messages::failed);
        ProviderHost host = new ProviderHost(new Services(System.getenv(), messages), loop, SIGNALS::putAll);
        loop.post(() ->
                host.runOnly(Map.of("network", Map.of(), "address", Map.of("iface", "wlan0"), "lock_keys", Map.of())));
        reads("address.state=disconnected", "network.kind=none", "lock_keys.state=normal", "lock_keys.caps=0");

        Files.writeString(Path.of("/tmp/ap"), "interface=wlan1\nssid=Café <5>\nhw_mode=g\nchannel=6\n");
        run("hostapd -B /tmp/ap >/dev/null && ip link set wlan0 up && iw wlan0 connect -w 'Café <5>' 2437");
        reads("address.state=linked");
        run("ip address add 2001:db8::5/64 dev wlan0 nodad && ip route add default via 2001:db8::1");
        reads("address.ip=2001:db8::5", "address.gateway=2001:db8::1", "address.netmask=ffff:ffff:ffff:ffff::");
        run(
                "for last in 7 8; do ip address add 192.0.2.$last/26 dev wlan0; done && ip route add default via 192.0.2.1");
        reads("address.ip=192.0.2.7", "address.gateway=192.0.2.1", "address.netmask=255.255.255.192");
        reads(
                "network.kind=wifi",
                "network.ssid=Café <5>",
                "network.wifi_frequency_mhz=2437",
                "network.wifi_bssid=" + run("cat /sys/class/net/wlan1/address"),
                "network.wifi_signal_dbm=" + run("iw wlan0 link | sed -n 's/.*signal: \\(.*\\) dBm/\\1/p'"));

        // KDSETLED, with the bit of Caps Lock.
        run("perl -e 'open(T, \"</dev/tty1\"); ioctl(T, 0x4B32, 4) or die'");
        reads("lock_keys.caps=1", "lock_keys.num=0");

        run("for switch in /sys/class/rfkill/*; do echo 1 >$switch/soft; done");
        reads("address.state=disabled", "address.ip=", "network.ssid=", "network.kind=none");

        // Only a card's sink has a port, which a null device cannot show.
        run("pulseaudio -n -D --disable-shm --exit-idle-time=-1 -L 'module-alsa-card device_id=0'"
                + " -L module-native-protocol-unix >/dev/null 2>&1");
        loop.post(() -> host.runOnly(Map.of("audio", Map.of(), "microphone", Map.of(), "audio_outputs", Map.of())));
        reads(
                "audio.port=" + run("pactl list sinks | grep -Po 'Active Port: \\K.+'"),
                "microphone.port=" + run("pactl list sources | grep -Po 'Active Port: \\K.+'"),
                "audio_outputs.device_count=1");
        System.out.println("all agree");
        System.exit(0);
    }

    private static String run(String command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder("sh", "-c", command)
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
        if (process.waitFor() != 0) {
            fail(command + ": " + output);
        }
        return output;
    }

    private static void reads(String... wanted) throws InterruptedException {
        long end = System.nanoTime() + 30_000_000_000L;
        while (!Stream.of(wanted)
                .map(pair -> pair.split("=", 2))
                .allMatch(pair -> pair[1].equals(SIGNALS.get("data." + pair[0])))) {
            if (System.nanoTime() - end > 0) {
                fail("wanted " + String.join(" ", wanted) + " in " + SIGNALS);
            }
            Thread.sleep(200);
        }
        System.out.println(String.join(" ", wanted));
    }

    private static void fail(String why) {
        System.out.println(why);
        System.exit(1);
    }
}
