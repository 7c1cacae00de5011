package dev.livery.bar.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.bar.internal.loop.EventLoop;
import dev.livery.bar.internal.loop.Messages;
import dev.livery.bar.internal.loop.Services;
import dev.livery.bar.internal.provider.ProviderHost;
import dev.livery.testdesktop.TestDesktop;
import dev.livery.testdesktop.Wait;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The providers of the kernel's files, each on a tree that stands in for them. */
class KernelFilesTest {
    private static final String ROUTES = "Iface\tDestination\tGateway\tFlags\tRefCnt\tUse\tMetric\tMask\n";

    private final TestDesktop desktop = TestDesktop.create();
    private final Map<String, String> signals = new ConcurrentHashMap<>();
    private final List<String> messages = new CopyOnWriteArrayList<>();
    private final EventLoop loop = new EventLoop("test", failure -> messages.add(failure.toString()));
    private ProviderHost host;

    @AfterEach
    void stop() {
        if (host != null) {
            loop.post(host::close);
        }
        loop.close();
        loop.join(5000);
        desktop.close();
    }

    @Test
    void batteriesAreWeightedByEnergyAndAMouseIsLeftOut() {
        device(
                "power_supply/BAT0",
                "type=Battery status=Discharging energy_now=20000000 energy_full=40000000 power_now=7600000");
        device(
                "power_supply/BAT1",
                "type=Battery status=Unknown charge_now=1800000 charge_full=2000000 voltage_min_design=10000000");
        device("power_supply/hidpp", "type=Battery scope=Device status=Charging capacity=5");
        use("battery");
        reads("battery", "percent=63 state=discharging power_w=7.60 time_left_min=300 icon=battery-good-symbolic");

        desktop.run("rm", "-r", "sys/class/power_supply/BAT0", "sys/class/power_supply/BAT1")
                .orThrow();
        reads("battery", "percent= state=unavailable");
    }

    @ParameterizedTest
    @CsvSource({
        "Full,100,1,full",
        "Full,80,1,plugged",
        "Not charging,80,1,plugged",
        "Not charging,80,,plugged",
        "Unknown,80,1,plugged",
        "Full,80,0,discharging",
        "Unknown,50,0,discharging",
        "Unknown,50,,unknown",
        "Charging,100,0,charging"
    })
    void aDriversStatusIsWeighedAgainstTheCharger(String status, int capacity, Integer online, String state) {
        device("power_supply/BAT0", "type=Battery capacity=" + capacity);
        desktop.write("sys/class/power_supply/BAT0/status", status + "\n");
        if (online != null) {
            device("power_supply/AC", "type=Mains online=" + online);
        }
        use("battery");
        reads("battery", "percent=" + capacity + " state=" + state + " power_w= time_left_min=");
    }

    @ParameterizedTest
    @CsvSource({
        "Charging,30,10,charging,60",
        "Charging,45,10,charging,30",
        "Not charging,40,0,plugged,''",
        "Charging,40,0,plugged,''",
        "Discharging,40,0,plugged,''",
        "Discharging,40,20,discharging,120"
    })
    void aBatteryChargesToItsLimitAndIsThenPluggedIn(String status, int energy, int power, String state, String left) {
        device("power_supply/AC", "type=Mains online=1");
        device(
                "power_supply/BAT0",
                "type=Battery charge_control_end_threshold=80 energy_full=50000000 energy_now=%d000000 power_now=%d000000"
                        .formatted(energy, power));
        desktop.write("sys/class/power_supply/BAT0/status", status + "\n");
        use("battery");
        reads("battery", "plugged=1 limit_percent=80 state=" + state + " time_left_min=" + left);
        assertThat(signals.get("data.battery.icon").contains("charging")).isEqualTo(state.equals("charging"));
    }

    @Test
    void oneBatteryIsChosenByName() {
        device("power_supply/BAT0", "type=Battery status=Discharging capacity=10");
        device(
                "power_supply/BAT1",
                "type=Battery status=Discharging energy_now=20 energy_full=40 energy_full_design=50 cycle_count=312");
        use("battery", "device", "BAT1");
        reads("battery", "percent=50 health_percent=80 cycles=312 limit_percent= plugged=0");
    }

    @Test
    void eachCoreKeepsItsNumberWhenOneGoesOffline() throws IOException {
        Path stat = desktop.write("proc/stat", "cpu  9 9 9 9\ncpu0 10 0 0 90\ncpu1 50 0 0 50\ncpu2 0 0 0 99\nintr 1\n");
        use("cpu_cores", "interval", "1");
        reads("cpu_cores", "count=3 core0=10 core1=50 core2=0");
        Files.writeString(
                stat, "cpu  9 9 9 9\ncpu0 85 0 0 115\ncpu2 20 0 20 159\nintr 1 2 3 4 5 6\n", StandardOpenOption.WRITE);
        reads("cpu_cores", "count=3 core0=75 core1=0 core2=40");
        assertThat(signals).containsEntry("data.cpu_cores.percents", "75 0 40");
    }

    @Test
    void frequenciesComeFromTheDriver() {
        desktop.write("sys/devices/system/cpu/cpu0/cpufreq/scaling_cur_freq", "800000\n");
        desktop.write("sys/devices/system/cpu/cpu1/cpufreq/scaling_cur_freq", "4216000\n");
        desktop.write("sys/devices/system/cpu/cpu2/online", "0\n");
        use("cpu_frequency");
        reads("cpu_frequency", "min_mhz=800 max_mhz=4216 avg_mhz=2508 min_ghz=0.80 max_ghz=4.22 avg_ghz=2.51");
    }

    @Test
    void withoutADriverFrequenciesComeFromCpuinfo() {
        desktop.write(
                "proc/cpuinfo", "processor\t: 0\ncpu MHz\t\t: 2199.998\n\nprocessor\t: 1\ncpu MHz\t\t: 3000.000\n");
        use("cpu_frequency");
        reads("cpu_frequency", "min_mhz=2200 avg_ghz=2.60");
    }

    @Test
    void theLoadAveragesAreRead() {
        desktop.write("proc/loadavg", "0.52 1.00 12.25 2/1043 31337\n");
        use("load");
        reads("load", "avg1=0.52 avg5=1.00 avg15=12.25");
    }

    @ParameterizedTest
    @CsvSource({"4194304,1048575,percent=75 state=warn used_gb=3.0 used_kb=3145729", "0,0,percent=0 state=normal"})
    void swapIsMeasuredAsMemoryIs(long total, long free, String values) {
        desktop.write("proc/meminfo", "SwapCached: 7 kB\nSwapTotal: %d kB\nSwapFree: %d kB\n".formatted(total, free));
        use("swap", "exact", "true");
        reads("swap", values);
    }

    @Test
    void aLockKeyIsOnIfAnyKeyboardShowsIt() {
        device("leds/tpacpi::power", "brightness=1");
        use("lock_keys");
        reads("lock_keys", "state=unavailable caps=0");
        device("leds/input3::capslock", "brightness=0");
        device("leds/input3::numlock", "brightness=1");
        device("leds/input9::capslock", "brightness=0");
        reads("lock_keys", "state=normal caps=0 num=1 scroll=0");
        device("leds/input9::capslock", "brightness=1");
        reads("lock_keys", "caps=1");
    }

    @Test
    void theKernelIsAskedForTheAddressOfTheDefaultRoutesInterface() {
        // The loopback is the first interface of every kernel.
        device("net/eth0", "device= carrier=1 ifindex=1");
        desktop.write("proc/net/route", ROUTES + "eth0\t00000000\t01B2A8C0\t0003\t0\t0\t100\t00000000\n");
        use("address");
        reads("address", "state=connected iface=eth0 ip=127.0.0.1 prefix=8 netmask=255.0.0.0 gateway=192.168.178.1");
    }

    @ParameterizedTest
    @CsvSource({"1,0,linked", "0,0,disconnected", "0,1,disabled"})
    void anInterfaceWithoutAnAddressSaysWhy(int carrier, int blocked, String state) {
        device("net/wlp3s0", "device= ifindex=2000000000 carrier=" + carrier);
        device("rfkill/rfkill0", "type=wlan hard=0 soft=" + blocked);
        use("address", "iface", "wl*");
        reads("address", "iface=wlp3s0 ip= state=" + state);
    }

    @Test
    void aSensorIsChosenByItsFile() {
        device("hwmon/hwmon0", "name=nvme temp2_input=35000");
        device("hwmon/hwmon1", "name=k10temp temp1_input=50000");
        use("temperature", "path", "/sys/class/hwmon/hwmon0/temp2_input");
        reads("temperature", "celsius=35 sensor=nvme");
    }

    @Test
    void ratesNeverSpikeWhenCountersWrapOrDevicesComeAndGo() {
        Traffic traffic = new Traffic();
        List<String> both = List.of("a", "b");
        assertThat(traffic.rates(Map.of("a", new Traffic.Counters(4_294_967_000L, 10)), both, 1_000_000_000))
                .isEqualTo(new Traffic.Counters(0, 0));
        assertThat(traffic.rates(
                        Map.of("a", new Traffic.Counters(5, 1010), "b", new Traffic.Counters(1L << 40, 1L << 40)),
                        both,
                        3_000_000_000L))
                .isEqualTo(new Traffic.Counters(0, 500));
        assertThat(traffic.rates(Map.of("a", new Traffic.Counters(2053, 1010)), both, 4_000_000_000L))
                .isEqualTo(new Traffic.Counters(2048, 0));
    }

    @Test
    void aTunnelsTrafficCountsOnceAndTheRadioUnderItIsNamed() {
        desktop.withBus()
                .withEnv("DBUS_SYSTEM_BUS_ADDRESS", desktop.environment().get("DBUS_SESSION_BUS_ADDRESS"));
        device("net/wlan0", "device= wireless=");
        device("net/wg0", "type=65534");
        desktop.write(
                "proc/net/dev",
                "Inter-|\n face |bytes\n    lo: 7 0 0 0 0 0 0 0 7 0\n wlan0:1000000 0 0 0 0 0 0 0 20 0\n   wg0: 999000 0 0 0 0 0 0 0 10 0\n");
        desktop.write("proc/net/wireless", "Inter-|\n face |\n wlan0: 0000   35.  -61.  -256  0\n");
        use("network");
        reads(
                "network",
                "iface=all down_total_bytes=1000000 down_bps=0 state=idle kind=none wifi_strength_percent=50 wifi_signal_dbm=-61 ssid=");

        desktop.write(
                "proc/net/route",
                ROUTES
                        + "wlan0\t00000000\t0100A8C0\t0003\t0\t0\t600\t00000000\nwg0\t00000000\t00000000\t0001\t0\t0\t50\t00000000\n");
        desktop.start("/usr/bin/python3", "-m", "dbusmock", "--system", "--template", "networkmanager");
        desktop.awaitBusName("org.freedesktop.NetworkManager");
        String radio = "/org/freedesktop/NetworkManager/Devices/radio";
        mock("/org/freedesktop/NetworkManager", "Mock.AddWiFiDevice", "radio", "wlan0", "100");
        mock(
                "/org/freedesktop/NetworkManager",
                "Mock.AddAccessPoint",
                radio,
                "home",
                "Café<5>",
                "00:23:F8:7E:12:BB",
                "2",
                "2425",
                "5400",
                "82",
                "0");
        mock(
                radio,
                "Mock.AddProperty",
                "org.freedesktop.NetworkManager.Device.Wireless",
                "ActiveAccessPoint",
                "<objectpath '/'>");
        mock(
                radio,
                "Properties.Set",
                "org.freedesktop.NetworkManager.Device.Wireless",
                "ActiveAccessPoint",
                "<objectpath '/org/freedesktop/NetworkManager/AccessPoint/home'>");
        reads("network", "iface=wg0 down_total_bytes=999000 kind=wifi ssid=Café<5> wifi_strength_percent=82");
    }

    @Test
    void aTunnelOverACableIsWiredThoughThereIsARadio() {
        device("net/wlan0", "device= wireless= operstate=up");
        device("net/eth0", "device=");
        device("net/wg0", "type=65534");
        String counters = ": 1 0 0 0 0 0 0 0 2 0\n";
        desktop.write("proc/net/dev", "wlan0" + counters + "eth0" + counters + "wg0" + counters);
        String route = "\t00000000\t00000000\t0001\t0\t0\t%d\t00000000\n";
        desktop.write(
                "proc/net/route", ROUTES + ("wlan0" + route + "eth0" + route + "wg0" + route).formatted(600, 100, 50));
        use("network");
        reads("network", "iface=wg0 kind=wired icon=network-wired-symbolic");

        device("net/wlan0", "operstate=down");
        desktop.write("proc/net/dev", "wlan0" + counters + "br0" + counters);
        desktop.write("proc/net/route", ROUTES + "br0" + route.formatted(425));
        reads("network", "iface=br0 kind=wired");
    }

    @Test
    void aQuietNetworkStillFollowsItsRoutesAndItsRadio() {
        desktop.withBus()
                .withEnv("DBUS_SYSTEM_BUS_ADDRESS", desktop.environment().get("DBUS_SESSION_BUS_ADDRESS"));
        device("net/eth0", "device=");
        desktop.write("proc/net/dev", "eth0: 1 0 0 0 0 0 0 0 2 0\n");
        use("network");
        reads("network", "iface=all kind=none");

        String anywhere = "0".repeat(32) + " 00 ";
        desktop.write("proc/net/ipv6_route", anywhere + anywhere + "0".repeat(32) + " 400 2 0 00000003 eth0\n");
        reads("network", "iface=eth0 kind=wired");

        desktop.write("proc/net/dev", "eth0: 900001 0 0 0 0 0 0 0 2 0\n");
        reads("network", "state=active down_total_bytes=900001");
        reads("network", "state=idle down_bps=0");

        device("net/wlan0", "device= wireless= operstate=down");
        desktop.write("proc/net/dev", "wlan0: 1 0 0 0 0 0 0 0 2 0\nbr0: 1 0 0 0 0 0 0 0 2 0\n");
        desktop.write("proc/net/route", ROUTES + "br0\t00000000\t00000000\t0001\t0\t0\t1\t00000000\n");
        reads("network", "iface=br0 kind=wired");
        device("net/wlan0", "operstate=up");
        reads("network", "iface=br0 kind=wifi");
    }

    @Test
    void aSampledFileIsReadWholeUpToItsLimit() throws IOException {
        String table = "a line of a long table\n".repeat(1000);
        try (KernelFile whole = new KernelFile(desktop.write("table", table), 1 << 20);
                KernelFile start = new KernelFile(desktop.home().resolve("table"), 5000)) {
            assertThat(whole.reread()).isTrue();
            assertThat(whole.reread()).isFalse();
            assertThat(whole.text()).isEqualTo(table);
            start.reread();
            assertThat(start.text()).isEqualTo(table.substring(0, 5000));
        }
    }

    @Test
    void aNamedInterfaceThatIsAbsentIsUnavailable() {
        desktop.write("proc/net/dev", "eth0: 1 0 0 0 0 0 0 0 2 0\n");
        use("network", "iface", "eth1");
        reads("network", "iface=eth1 state=unavailable down_bps=0");
    }

    @Test
    void theDiskAgreesWithDfAndRecoversWhenItsFolderAppears() {
        use("disk", "path", "~/late");
        reads("disk", "path=~/late state=unavailable used_percent=");
        desktop.write("late/file", "");
        reads(
                "disk",
                "total_percent=100 total_bytes="
                        + desktop.run("df", "-B1", "--output=size", "late")
                                .lines()
                                .getLast()
                                .strip());
        assertThat(signals.get("data.disk.used_percent")).matches("\\d+\\.\\d");
    }

    @Test
    void theProcessorsSensorIsPreferredAndNonsenseIsPassedOver() {
        device("hwmon/hwmon0", "name=nvme temp1_input=35000");
        device("hwmon/hwmon1", "name=k10temp temp1_input=-273150 temp2_input=81400 temp2_label=Tdie");
        use("temperature");
        reads("temperature", "celsius=81 fahrenheit=179 sensor=Tdie state=warn");
    }

    @Test
    void theBacklightIsFollowedAndSetButNeverToZero() {
        device("backlight/intel", "type=raw brightness=480 max_brightness=960");
        use("backlight");
        reads("backlight", "percent=50 device=intel");
        device("backlight/intel", "brightness=240");
        reads("backlight", "percent=25");
        assertThat(loop.submit(() -> host.call("backlight", "set", Map.of("percent", "0")))
                        .join())
                .isTrue();
        assertThat(desktop.home().resolve("sys/class/backlight/intel/brightness"))
                .hasContent("1");
        device("backlight/intel", "brightness=3 max_brightness=7");
        assertThat(loop.submit(() -> host.call("backlight", "set", Map.of("percent", "48")))
                        .join())
                .isTrue();
        reads("backlight", "percent=57");
    }

    private void use(String provider, String... option) {
        Services services = new Services(
                desktop.withEnv("LIVERY_SYSTEM_ROOT", desktop.home().toString()).environment(),
                new Messages(messages::add));
        host = new ProviderHost(services, loop, signals::putAll);
        loop.post(() -> host.runOnly(Map.of(provider, option.length == 0 ? Map.of() : Map.of(option[0], option[1]))));
    }

    private void mock(String path, String method, String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                "gdbus",
                "call",
                "--session",
                "-d",
                "org.freedesktop.NetworkManager",
                "-o",
                path,
                "-m",
                "org.freedesktop.DBus." + method));
        command.addAll(List.of(arguments));
        desktop.run(command).orThrow();
    }

    private void device(String name, String attributes) {
        pairs(attributes).forEach((file, value) -> desktop.write("sys/class/" + name + "/" + file, value + "\n"));
    }

    private void reads(String provider, String values) {
        Wait.until(
                values,
                () -> signals + " " + messages,
                _ -> pairs(values).entrySet().stream()
                        .allMatch(
                                pair -> pair.getValue().equals(signals.get("data." + provider + "." + pair.getKey()))));
    }

    private static Map<String, String> pairs(String text) {
        return Arrays.stream(text.split(" ", -1))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    }
}
