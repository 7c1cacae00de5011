package dev.livery.bar.internal.bus;

import dev.livery.dbus.Variant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The members of an interface to export; add them all first. Arguments are written as a type and a name each, as in
 * {@code "s name, b visible"}.
 */
public final class BusInterface {
    private record Method(String takes, String returns, Consumer<Call> body) {}

    private record Property(String type, Supplier<Object> value) {}

    private final String name;
    private final Map<String, Method> methods = new LinkedHashMap<>();
    private final Map<String, String> signals = new LinkedHashMap<>();
    private final Map<String, Property> properties = new LinkedHashMap<>();

    public BusInterface(String name) {
        this.name = name;
    }

    public BusInterface method(String member, String takes, String returns, Consumer<Call> body) {
        methods.put(member, new Method(takes, returns, body));
        return this;
    }

    /** Declares a signal, which {@link Bus#send} sends. */
    public BusInterface signal(String member, String arguments) {
        signals.put(member, arguments);
        return this;
    }

    /** Adds a property that others may only read. */
    public BusInterface property(String member, String type, Supplier<Object> value) {
        properties.put(member, new Property(type, value));
        return this;
    }

    String name() {
        return name;
    }

    Map<String, Variant> properties() {
        Map<String, Variant> values = new LinkedHashMap<>();
        properties.forEach((member, property) ->
                values.put(member, new Variant(property.type(), property.value().get())));
        return values;
    }

    /** Returns whether there is such a method. */
    boolean answer(Call call) {
        Method method = methods.get(call.message().member());
        if (method == null) {
            return false;
        }
        if (call.message().signature().equals(types(method.takes()))) {
            method.body().accept(call.returning(types(method.returns())));
        } else {
            call.fail(
                    Call.INVALID_ARGUMENTS,
                    call.message().member() + " takes (" + method.takes() + "), not ("
                            + call.message().signature() + ")");
        }
        return true;
    }

    String xml() {
        StringBuilder xml = new StringBuilder("<interface name=\"" + name + "\">\n");
        methods.forEach((member, method) ->
                xml.append("<method name=\"" + member + "\">" + xml(method.takes(), " direction=\"in\"")
                        + xml(method.returns(), " direction=\"out\"") + "</method>\n"));
        signals.forEach((member, arguments) ->
                xml.append("<signal name=\"" + member + "\">" + xml(arguments, "") + "</signal>\n"));
        properties.forEach((member, property) ->
                xml.append("<property name=\"" + member + "\" type=\"" + property.type() + "\" access=\"read\"/>\n"));
        return xml + "</interface>\n";
    }

    private static String xml(String arguments, String direction) {
        StringBuilder xml = new StringBuilder();
        for (String[] words : split(arguments)) {
            xml.append("<arg type=\"" + words[0] + "\" name=\"" + words[1] + "\"" + direction + "/>");
        }
        return xml.toString();
    }

    private static String types(String arguments) {
        StringBuilder types = new StringBuilder();
        split(arguments).forEach(words -> types.append(words[0]));
        return types.toString();
    }

    private static List<String[]> split(String arguments) {
        List<String[]> split = new ArrayList<>();
        for (String argument : arguments.split(",", -1)) {
            if (!argument.isEmpty()) {
                split.add(argument.strip().split(" ", 2));
            }
        }
        return split;
    }
}
