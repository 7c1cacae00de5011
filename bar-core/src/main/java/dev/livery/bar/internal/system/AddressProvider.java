package dev.livery.bar.internal.system;

import dev.livery.bar.spi.Provider;
import dev.livery.bar.spi.ProviderContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The addresses of the interface that is asked for, else of the default route's, else of hardware that has a link. */
public final class AddressProvider implements Provider {
    @Override
    public String name() {
        return "address";
    }

    @Override
    public Set<String> signals() {
        return Set.of("state", "iface", "ip", "prefix", "netmask", "gateway", "ipv4", "ipv6");
    }

    @Override
    public Optional<Set<String>> options() {
        return Optional.of(Set.of("interval", "iface"));
    }

    @Override
    public Map<String, String> unavailable() {
        return without("unavailable", "");
    }

    @Override
    public void start(ProviderContext context) {
        SystemFiles files = new SystemFiles(context);
        Routes routes = new Routes(files, context);
        Optional<String> asked = context.option("iface").filter(name -> !name.equals("all"));
        Path devices = files.path("sys/class/net");
        context.every(context.interval(2), () -> {
            routes.reread();
            List<String> names = SystemFiles.entries(devices).stream()
                    .map(device -> String.valueOf(device.getFileName()))
                    .toList();
            String name = asked.map(pattern -> Uplink.resolve(pattern, names, routes))
                    .or(() -> routes.preferred(names::contains))
                    .or(() -> names.stream()
                            .filter(one -> Files.exists(devices.resolve(one + "/device")))
                            .filter(one -> hasLink(devices.resolve(one)))
                            .findFirst())
                    .orElse("");
            context.publish(
                    names.contains(name) && hasLink(devices.resolve(name))
                            ? describe(name, devices.resolve(name), routes)
                            : without(isWifiBlocked(files) ? "disabled" : "disconnected", name));
        });
    }

    private Map<String, String> describe(String name, Path device, Routes routes) throws IOException {
        List<IpAddress> addresses = IpAddress.of((int) SystemFiles.number(device.resolve("ifindex")));
        Optional<IpAddress> ipv4 =
                addresses.stream().filter(one -> !one.isIpv6()).findFirst();
        Optional<IpAddress> ipv6 = addresses.stream().filter(IpAddress::isIpv6).findFirst();
        Map<String, String> values = without(addresses.isEmpty() ? "linked" : "connected", name);
        ipv4.ifPresent(address -> values.put("ipv4", address.text()));
        ipv6.ifPresent(address -> values.put("ipv6", address.text()));
        ipv4.or(() -> ipv6).ifPresent(address -> {
            values.put("ip", address.text());
            values.put("prefix", Integer.toString(address.prefix()));
            values.put("netmask", address.netmask());
            values.put("gateway", routes.gateway(name, address.isIpv6()));
        });
        return values;
    }

    private Map<String, String> without(String state, String name) {
        Map<String, String> values = new HashMap<>();
        signals().forEach(key -> values.put(key, ""));
        values.put("state", state);
        values.put("iface", name);
        return values;
    }

    private static boolean hasLink(Path device) {
        return SystemFiles.number(device.resolve("carrier")) > 0;
    }

    private static boolean isWifiBlocked(SystemFiles files) {
        List<Path> switches = SystemFiles.entries(files.path("sys/class/rfkill")).stream()
                .filter(entry -> SystemFiles.line(entry.resolve("type")).equals("wlan"))
                .toList();
        return !switches.isEmpty()
                && switches.stream()
                        .allMatch(entry -> SystemFiles.number(entry.resolve("soft")) > 0
                                || SystemFiles.number(entry.resolve("hard")) > 0);
    }
}
