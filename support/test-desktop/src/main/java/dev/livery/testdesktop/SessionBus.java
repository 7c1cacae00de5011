package dev.livery.testdesktop;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A dbus-daemon whose configuration knows none of the machine's services. */
final class SessionBus {
    private static final String CONFIGURATION = """
            <busconfig>
              <type>session</type>
              <listen>%s</listen>
              <auth>EXTERNAL</auth>
              <servicedir>%s</servicedir>
              <policy context="default">
                <allow send_destination="*" eavesdrop="true"/>
                <allow eavesdrop="true"/>
                <allow own="*"/>
              </policy>
            </busconfig>
            """;

    private final Session session;
    private @Nullable Program daemon;

    SessionBus(Session session) {
        this.session = session;
    }

    String address() {
        return "unix:path=" + session.directory("XDG_RUNTIME_DIR").resolve("bus");
    }

    void start() {
        if (daemon != null) {
            return;
        }
        Path services = session.createDirectory("services");
        Path configuration = session.write("bus.conf", CONFIGURATION.formatted(address(), services));
        session.environment().put("DBUS_SESSION_BUS_ADDRESS", address());
        daemon = session.start(List.of("dbus-daemon", "--nofork", "--print-address", "--config-file=" + configuration));
        daemon.awaitOutput("guid=");
    }

    void stop() {
        if (daemon != null) {
            daemon.close();
            daemon = null;
        }
    }

    void makeActivatable(String name, List<String> command) {
        start();
        String exec = command.stream().map(word -> "'" + word + "'").collect(joining(" "));
        session.write("services/" + name + ".service", "[D-BUS Service]\nName=" + name + "\nExec=" + exec + "\n");
        ask("ReloadConfig");
    }

    /** Starts a program and waits until it owns a name. */
    void startService(String name, List<String> command) {
        start();
        session.start(command).await("the bus name " + name, () -> hasOwner(name));
    }

    void awaitName(String name) {
        Wait.until("the bus name " + name, () -> hasOwner(name));
    }

    private boolean hasOwner(String name) {
        return ask("ListNames").contains("\"" + name + "\"");
    }

    private String ask(String method) {
        String bus = "org.freedesktop.DBus";
        return session.run(List.of(
                        "dbus-send", "--bus=" + address(), "--print-reply", "--dest=" + bus, "/", bus + "." + method))
                .orThrow()
                .out();
    }
}
