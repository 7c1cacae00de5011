package dev.livery.bar.internal.bluetooth;

import dev.livery.bar.internal.bus.Dictionary;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** BlueZ's objects at one moment, and the signals that they come to. */
record BluezObjects(Dictionary byPath) {
    static final BluezObjects NONE = new BluezObjects(Dictionary.EMPTY);
    static final String ADAPTER = "org.bluez.Adapter1";

    private static final String DEVICE = "org.bluez.Device1";

    /** Returns the adapters' paths, those that are powered first. */
    List<String> adapters() {
        return pathsOf(ADAPTER).stream()
                .sorted(Comparator.comparing(path -> !properties(path, ADAPTER).flag("Powered")))
                .toList();
    }

    Map<String, String> signals() {
        List<String> adapters = adapters();
        Dictionary adapter = adapters.isEmpty() ? Dictionary.EMPTY : properties(adapters.getFirst(), ADAPTER);
        boolean powered = adapter.flag("Powered");
        List<String> connected = pathsOf(DEVICE).stream()
                .filter(path -> powered && properties(path, DEVICE).flag("Connected"))
                .toList();
        String first = connected.isEmpty() ? "" : connected.getFirst();
        Dictionary device = properties(first, DEVICE);
        OptionalDouble charge = properties(first, "org.bluez.Battery1").number("Percentage");
        String battery = charge.orElse(-1) >= 0 && charge.orElse(-1) <= 100
                ? Long.toString(Math.round(charge.orElseThrow()))
                : "";
        String state = adapters.isEmpty() ? "unavailable" : !powered ? "off" : connected.isEmpty() ? "on" : "connected";
        return Map.of(
                "available",
                adapters.isEmpty() ? "0" : "1",
                "powered",
                powered ? "1" : "0",
                "connected_count",
                Integer.toString(connected.size()),
                "connected_name",
                name(device),
                "connected_address",
                device.line("Address"),
                "connected_battery_percent",
                battery,
                "adapter",
                name(adapter),
                "state",
                state,
                "summary",
                connected.isEmpty() ? "bluetooth " + state : summary(name(device), battery, connected.size()),
                "icon",
                powered ? "bluetooth-active-symbolic" : "bluetooth-disabled-symbolic");
    }

    private static String summary(String name, String battery, int count) {
        return name.isEmpty()
                ? count + " connected"
                : name + (battery.isEmpty() ? "" : " " + battery + "%") + " (" + count + ")";
    }

    private static String name(Dictionary properties) {
        String alias = properties.line("Alias");
        return alias.isEmpty() ? properties.line("Name") : alias;
    }

    private List<String> pathsOf(String interfaceName) {
        return byPath.entries().keySet().stream()
                .map(Object::toString)
                .filter(path -> !properties(path, interfaceName).isEmpty())
                .sorted()
                .toList();
    }

    private Dictionary properties(String path, String interfaceName) {
        return byPath.dictionary(path).dictionary(interfaceName);
    }
}
