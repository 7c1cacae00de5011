package dev.livery.bar.internal.bluetooth;

import dev.livery.bar.internal.bus.Dictionary;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** BlueZ's objects at one moment, and the signals that they come to. */
record BluezObjects(Dictionary byPath) {
    static final BluezObjects NONE = new BluezObjects(Dictionary.EMPTY);
    static final String ADAPTER = "org.bluez.Adapter1";
    static final String DEVICE = "org.bluez.Device1";

    /** A device that is paired or connected. */
    record Device(String path, String address, String name, String icon, boolean connected, String battery) {}

    /** Returns the adapters' paths, those that are powered first. */
    List<String> adapters() {
        return pathsOf(ADAPTER).stream()
                .sorted(Comparator.comparing(path -> !properties(path, ADAPTER).flag("Powered")))
                .toList();
    }

    /** Returns the devices of the adapters that are on, by name. Those that a scan has merely seen are left out. */
    List<Device> devices() {
        return pathsOf(DEVICE).stream()
                .filter(path -> properties(path, DEVICE).flag("Paired")
                        || properties(path, DEVICE).flag("Connected"))
                .filter(path -> properties(properties(path, DEVICE).text("Adapter"), ADAPTER)
                        .flag("Powered"))
                .map(this::device)
                .sorted(Comparator.comparing(Device::name, String.CASE_INSENSITIVE_ORDER))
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
        String battery = battery(first);
        String state = adapters.isEmpty() ? "unavailable" : !powered ? "off" : connected.isEmpty() ? "on" : "connected";
        Map<String, String> signals = new HashMap<>(Map.of(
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
                powered ? "bluetooth-active-symbolic" : "bluetooth-disabled-symbolic"));
        signals.put("adapter_address", adapter.line("Address"));
        signals.put("blocked", adapter.line("PowerState").equals("off-blocked") ? "1" : "0");
        signals.put("discoverable", adapter.flag("Discoverable") ? "1" : "0");
        signals.put("discovering", adapter.flag("Discovering") ? "1" : "0");
        signals.put("pairable", adapter.flag("Pairable") ? "1" : "0");
        return signals;
    }

    private Device device(String path) {
        Dictionary device = properties(path, DEVICE);
        String icon = device.line("Icon");
        return new Device(
                path,
                device.line("Address"),
                name(device).isEmpty() ? device.line("Address") : name(device),
                (icon.isEmpty() ? "bluetooth" : icon) + "-symbolic",
                device.flag("Connected"),
                battery(path));
    }

    private String battery(String path) {
        double charge =
                properties(path, "org.bluez.Battery1").number("Percentage").orElse(-1);
        return charge >= 0 && charge <= 100 ? Long.toString(Math.round(charge)) : "";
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
