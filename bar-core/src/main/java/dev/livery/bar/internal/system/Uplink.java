package dev.livery.bar.internal.system;

import dev.livery.bar.internal.format.Glob;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Which interfaces stand for the network: the one asked for, else the default route's, else all hardware.
 *
 * @param name the one interface, or empty for all
 * @param counted those whose traffic is summed
 * @param radio the wireless interface that carries it
 * @param kind {@code wired}, {@code wifi}, or {@code none} with no default route
 * @param settled whether this holds until the routes or the interfaces change
 */
record Uplink(Optional<String> name, List<String> counted, Optional<String> radio, String kind, boolean settled) {
    /** What passes through these passes through a real interface too. */
    private static final List<String> VIRTUAL =
            List.of("lo", "wg", "tun", "tap", "veth", "br", "virbr", "docker", "tailscale");

    static Uplink choose(Optional<String> option, Set<String> names, Routes routes, SystemFiles files) {
        Predicate<String> isHardware = name -> names.contains(name) && isHardware(name, files);
        Optional<String> routed = routes.preferred(names::contains);
        Optional<String> chosen = option.isEmpty()
                ? routed
                : option.filter(name -> !name.equals("all")).map(pattern -> resolve(pattern, names, routes));
        // A tunnel or a bridge is carried by the hardware with a default route, or else by a radio that is not down.
        Optional<String> carrier = chosen.filter(name -> option.isPresent() || isHardware.test(name))
                .or(() -> routes.preferred(isHardware));
        List<String> radios = names.stream()
                .filter(name -> carrier.map(name::equals).orElse(true) && Wifi.isWireless(name, files))
                .toList();
        Optional<String> radio = radios.stream()
                .filter(name -> carrier.isPresent() || isUp(name, files))
                .findFirst();
        return new Uplink(
                chosen,
                chosen.map(List::of).orElseGet(() -> hardware(names, isHardware)),
                radio,
                routed.isEmpty() ? "none" : radio.isPresent() ? "wifi" : "wired",
                carrier.isPresent() || radios.isEmpty());
    }

    /** Returns the interface that a name or a pattern such as {@code wl*} stands for, best one with a default route. */
    static String resolve(String pattern, Collection<String> names, Routes routes) {
        Predicate<String> matches = name -> Glob.matches(pattern, name);
        return routes.preferred(matches)
                .or(() -> names.stream().filter(matches).findFirst())
                .orElse(pattern);
    }

    /** In a container every interface is virtual, and then all but the loopback count. */
    private static List<String> hardware(Set<String> names, Predicate<String> isHardware) {
        List<String> real = names.stream().filter(isHardware).toList();
        return real.isEmpty()
                ? names.stream().filter(name -> !name.equals("lo")).toList()
                : real;
    }

    private static boolean isHardware(String name, SystemFiles files) {
        Path device = files.path("sys/class/net/" + name);
        return Files.exists(device)
                ? Files.exists(device.resolve("device"))
                : VIRTUAL.stream().noneMatch(name::startsWith);
    }

    private static boolean isUp(String name, SystemFiles files) {
        return !List.of("down", "dormant")
                .contains(SystemFiles.line(files.path("sys/class/net/" + name + "/operstate")));
    }
}
