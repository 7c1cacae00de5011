package dev.livery.cli.doctor;

import dev.livery.bar.internal.config.ConfigException;
import dev.livery.bar.internal.engine.LuaEngines;
import dev.livery.bar.internal.frontend.Frontend;
import dev.livery.bar.internal.loop.Messages;
import dev.livery.bar.internal.loop.Services;
import dev.livery.cli.console.Image;
import java.util.List;
import java.util.ServiceLoader;

/** What the bar needs beyond GTK. */
final class BarNeeds {
    private static final List<String> SOCKET_VARIABLES =
            List.of("SWAYSOCK", "I3SOCK", "HYPRLAND_INSTANCE_SIGNATURE", "NIRI_SOCKET");

    private BarNeeds() {}

    static void examine(Report report) {
        report.section("Bar");
        for (Frontend frontend : ServiceLoader.load(Frontend.class)) {
            frontend.layerShell()
                    .ifPresentOrElse(
                            file -> report.found("layer shell", file.toString()),
                            () -> report.missing(
                                    "layer shell",
                                    "gtk4-layer-shell, which keeps the bar at the screen's edge",
                                    Image.howToGetGtk("./livery bar")));
        }
        Services services = new Services(System.getenv(), new Messages(line -> report.warning("Lua", line)));
        List<String> set = SOCKET_VARIABLES.stream()
                .flatMap(name -> services.variable(name).map(value -> name + "=" + value).stream())
                .toList();
        if (set.isEmpty()) {
            report.unused("compositor socket", "none of " + String.join(", ", SOCKET_VARIABLES) + " is set");
        }
        set.forEach(variable -> report.found("compositor socket", variable));
        try {
            report.found("Lua engine", LuaEngines.choose(services).name());
        } catch (ConfigException e) {
            report.missing("Lua engine", Messages.describe(e), "Unset LIVERY_LUA to let the bar choose one.");
        }
    }
}
