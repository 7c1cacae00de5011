package dev.livery.bar.internal.bus;

import dev.livery.dbus.Variant;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** Hands each call to its interface, and answers the standard interfaces that every object has. */
final class ExportedObjects {
    private static final String ERROR = "org.freedesktop.DBus.Error.";

    private final Map<String, List<BusInterface>> byPath = new ConcurrentHashMap<>();

    void add(String path, BusInterface offered) {
        byPath.computeIfAbsent(path, _ -> new CopyOnWriteArrayList<>()).add(offered);
    }

    void answer(Call call) {
        String path = call.message().path();
        try {
            if (answer(call, own(path)) || answer(call, standard(path))) {
                return;
            }
            if (own(path).isEmpty()) {
                call.fail(ERROR + "UnknownObject", "there is no object " + path);
            } else {
                call.fail(ERROR + "UnknownMethod", "there is no method " + call.message());
            }
        } catch (RuntimeException e) {
            call.fail(Call.FAILED, e.toString());
        }
    }

    private static boolean answer(Call call, List<BusInterface> candidates) {
        String wanted = call.message().interfaceName();
        for (BusInterface candidate : candidates) {
            if ((wanted.isEmpty() || wanted.equals(candidate.name())) && candidate.answer(call)) {
                return true;
            }
        }
        return false;
    }

    private List<BusInterface> own(String path) {
        return byPath.getOrDefault(path, List.of());
    }

    private List<BusInterface> standard(String path) {
        return List.of(
                new BusInterface("org.freedesktop.DBus.Peer")
                        .method("Ping", "", "", Call::reply)
                        .method("GetMachineId", "", "s machine_uuid", ExportedObjects::machineId),
                new BusInterface("org.freedesktop.DBus.Introspectable")
                        .method("Introspect", "", "s xml_data", call -> call.reply(xml(path))),
                new BusInterface("org.freedesktop.DBus.Properties")
                        .method("Get", "s interface_name, s property_name", "v value", call -> property(path, call))
                        .method(
                                "GetAll",
                                "s interface_name",
                                "a{sv} properties",
                                call -> call.reply(properties(path, call.text(0))))
                        .method(
                                "Set",
                                "s interface_name, s property_name, v value",
                                "",
                                call -> call.fail(ERROR + "PropertyReadOnly", call.text(1) + " cannot be set")));
    }

    private void property(String path, Call call) {
        Variant value = properties(path, call.text(0)).get(call.text(1));
        if (value == null) {
            call.fail(ERROR + "UnknownProperty", "there is no property " + call.text(1));
        } else {
            call.reply(value);
        }
    }

    private Map<String, Variant> properties(String path, String interfaceName) {
        Map<String, Variant> values = new LinkedHashMap<>();
        for (BusInterface offered : own(path)) {
            if (interfaceName.isEmpty() || interfaceName.equals(offered.name())) {
                values.putAll(offered.properties());
            }
        }
        return values;
    }

    private String xml(String path) {
        StringBuilder xml = new StringBuilder("<node>\n");
        standard(path).forEach(offered -> xml.append(offered.xml()));
        own(path).forEach(offered -> xml.append(offered.xml()));
        String prefix = path.equals("/") ? path : path + "/";
        byPath.keySet().stream()
                .filter(other -> other.startsWith(prefix) && !other.equals(path))
                .map(other -> other.substring(prefix.length()).split("/", 2)[0])
                .distinct()
                .forEach(child -> xml.append("<node name=\"" + child + "\"/>\n"));
        return xml + "</node>\n";
    }

    private static void machineId(Call call) {
        Path usual = Path.of("/etc/machine-id");
        try {
            call.reply(Files.readString(Files.exists(usual) ? usual : Path.of("/var/lib/dbus/machine-id"))
                    .strip());
        } catch (IOException e) {
            call.fail(Call.FAILED, "cannot read the machine's id: " + e.getMessage());
        }
    }
}
