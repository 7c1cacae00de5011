package dev.livery.bar.internal.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.livery.bar.internal.bus.Bus;
import dev.livery.bar.spi.ProviderContext;
import dev.livery.dbus.Message;
import dev.livery.dbus.Variant;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** The access point that NetworkManager has for an interface. It is asked again only when it says that something changed. */
final class NetworkManager implements Bus.Listener {
    private static final String NAME = "org.freedesktop.NetworkManager";
    private static final String WIRELESS = NAME + ".Device.Wireless";
    private static final long TIMEOUT_MILLIS = 300;

    private final Bus bus;
    private volatile boolean stale = true;
    private volatile String point = "";
    private String device = "";
    private Map<String, String> values = Map.of();

    NetworkManager(ProviderContext context) {
        bus = Bus.system(context);
        String changes = "type='signal',sender='" + NAME + "',member='PropertiesChanged',arg0='";
        bus.match(changes + WIRELESS + "'");
        bus.match(changes + NAME + ".AccessPoint'");
        bus.match("type='signal',sender='org.freedesktop.DBus',member='NameOwnerChanged',arg0='" + NAME + "'");
        context.onStop(bus.open(this));
    }

    /** Returns the SSID and the strength, or nothing. */
    Map<String, String> accessPoint(String name) {
        if (stale || !name.equals(device)) {
            stale = false;
            device = name;
            try {
                values = ask(name);
            } catch (ExecutionException | InterruptedException _) {
                values = Map.of();
            } catch (TimeoutException _) {
                stale = true;
            }
        }
        return values;
    }

    @Override
    public void signalled(Message signal) {
        // Every scan changes the strength of each network in range.
        stale |= !signal.path().contains("/AccessPoint/") || signal.path().equals(point);
    }

    @Override
    public void disconnected(IOException cause) {
        stale = true;
    }

    private Map<String, String> ask(String name) throws ExecutionException, InterruptedException, TimeoutException {
        Object path = answer(Message.call(NAME, "/org/freedesktop/NetworkManager", NAME, "GetDeviceByIpIface")
                .with("s", name));
        point = property(path, WIRELESS, "ActiveAccessPoint") instanceof String active ? active : "/";
        if (property(point, NAME + ".AccessPoint", "Ssid") instanceof byte[] ssid
                && property(point, NAME + ".AccessPoint", "Strength") instanceof Long strength) {
            return Map.of(
                    "ssid",
                    new String(ssid, UTF_8),
                    "wifi_strength_percent",
                    Long.toString(Math.clamp(strength, 0, 100)));
        }
        return Map.of();
    }

    private Object property(Object path, String owner, String name)
            throws ExecutionException, InterruptedException, TimeoutException {
        if (!(path instanceof String object) || !object.matches("(/\\w+)+")) {
            return this;
        }
        Object answer = answer(Message.call(NAME, object, "org.freedesktop.DBus.Properties", "Get")
                .with("ss", owner, name));
        return answer instanceof Variant variant ? variant.value() : answer;
    }

    private Object answer(Message call) throws ExecutionException, InterruptedException, TimeoutException {
        List<Object> body = bus.call(call.withoutAutoStart())
                .get(TIMEOUT_MILLIS, TimeUnit.MILLISECONDS)
                .body();
        return body.isEmpty() ? body : body.getFirst();
    }
}
