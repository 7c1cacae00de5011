package dev.livery.bar.internal.power;

import dev.livery.bar.internal.bus.Bus;
import dev.livery.bar.internal.bus.Dictionary;
import dev.livery.bar.internal.bus.ProviderBus;
import dev.livery.bar.internal.bus.RepeatedCall;
import dev.livery.bar.internal.provider.CommandArguments;
import dev.livery.bar.internal.provider.Rows;
import dev.livery.bar.spi.ProviderContext;
import dev.livery.dbus.Message;
import dev.livery.dbus.Variant;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Follows power-profiles-daemon, or whatever stands in for it, under its present name or the one before 0.20. */
final class PowerProfiles implements Bus.Listener {
    static final Map<String, String> NONE = Map.of(
            "state", "unavailable", "profile", "", "driver", "", "degraded", "", "icon", "", "profile_count", "0");

    private static final List<String> NAMES =
            List.of("org.freedesktop.UPower.PowerProfiles", "net.hadess.PowerProfiles");
    private static final String PROPERTIES = "org.freedesktop.DBus.Properties";

    private final ProviderContext context;
    private final ProviderBus bus;
    private final List<RepeatedCall> questions = new ArrayList<>();
    private final Map<String, Dictionary> answers = new HashMap<>();
    private final Rows rows = new Rows("profile");
    private String service = "";
    private Dictionary properties = Dictionary.EMPTY;
    private String active = "";

    PowerProfiles(ProviderContext context) {
        this.context = context;
        bus = new ProviderBus(context, Bus.system(context));
    }

    void start() throws InterruptedException {
        List<String> matches = new ArrayList<>();
        for (String name : NAMES) {
            questions.add(new RepeatedCall(
                    bus,
                    call(name, "GetAll").with("s", name),
                    reply -> answered(name, Dictionary.of(reply, 0)),
                    _ -> answered(name, Dictionary.EMPTY)));
            matches.add("type='signal',sender='org.freedesktop.DBus',member='NameOwnerChanged',arg0='" + name + "'");
            matches.add("type='signal',sender='" + name + "',member='PropertiesChanged',arg0='" + name + "'");
        }
        context.onCommand(
                "set", arguments -> !service.isEmpty() && set(CommandArguments.choice(arguments, "id", ids())));
        context.onCommand("cycle", arguments -> {
            String next = Rows.cycle(ids(), active, arguments).orElse(null);
            return next != null && set(next);
        });
        bus.open(this, matches.toArray(String[]::new));
    }

    @Override
    public void connected() {
        NAMES.forEach(bus::activate);
        questions.forEach(RepeatedCall::ask);
    }

    @Override
    public void signalled(Message signal) {
        questions.forEach(RepeatedCall::ask);
    }

    @Override
    public void disconnected(IOException cause) {
        NAMES.forEach(name -> answered(name, Dictionary.EMPTY));
    }

    private boolean set(String id) throws InterruptedException {
        List<Boolean> outcome = new ArrayList<>();
        bus.call(
                call(service, "Set").with("ssv", service, "ActiveProfile", new Variant("s", id)),
                _ -> {
                    outcome.add(true);
                    // The next notch of the wheel must start from here, though the service has yet to announce it.
                    active = id;
                    publish();
                },
                failure -> {
                    outcome.add(false);
                    context.warn(id + " cannot be chosen: " + failure.getMessage());
                });
        bus.await(() -> !outcome.isEmpty());
        return outcome.contains(true);
    }

    private void answered(String name, Dictionary answer) {
        answers.put(name, answer);
        String before = service;
        service = NAMES.stream()
                .filter(one -> !answers.getOrDefault(one, Dictionary.EMPTY)
                        .line("ActiveProfile")
                        .isEmpty())
                .findFirst()
                .orElse("");
        // An answer under the other name must not bring back the profile from before an order.
        if (service.isEmpty() ? answers.size() == NAMES.size() : service.equals(name) || !service.equals(before)) {
            properties = answers.getOrDefault(service, Dictionary.EMPTY);
            active = properties.line("ActiveProfile");
            publish();
        }
    }

    private void publish() {
        if (service.isEmpty()) {
            context.publish(rows.signals(List.of(), NONE));
            return;
        }
        String driver = properties.dictionaries("Profiles").stream()
                .filter(profile -> profile.line("Profile").equals(active))
                .map(profile -> profile.line("Driver"))
                .findFirst()
                .orElse("");
        context.publish(rows.signals(
                ids().stream().map(this::row).toList(),
                Map.of(
                        "state", active,
                        "profile", active,
                        "driver", driver,
                        "degraded", properties.line("PerformanceDegraded"),
                        "icon", icon(active))));
    }

    private List<String> ids() {
        return properties.dictionaries("Profiles").stream()
                .map(profile -> profile.line("Profile"))
                .filter(id -> !id.isEmpty())
                .toList();
    }

    private Map<String, String> row(String id) {
        String name =
                id.substring(0, 1).toUpperCase(Locale.ROOT) + id.substring(1).replace('-', ' ');
        return Map.of("id", id, "name", name, "icon", icon(id), "active", id.equals(active) ? "1" : "0");
    }

    private static String icon(String id) {
        return "power-profile-" + id + "-symbolic";
    }

    private static Message call(String name, String method) {
        return Message.call(name, "/" + name.replace('.', '/'), PROPERTIES, method);
    }
}
