package dev.livery.benchmarks.suites;

import dev.livery.benchmarks.Report;
import dev.livery.benchmarks.Suite;
import dev.livery.testdesktop.Program;
import dev.livery.testdesktop.TestDesktop;
import java.io.IOException;
import java.util.Objects;

/** The bar with the usual providers on, beside Waybar with the matching modules at the same intervals. */
public final class ProvidersSuite implements Suite {
    private static final String LUA = """
            local lush = require("lush")
            local ui = lush.ui
            local children = {ui.workspaces({active_only = true}), ui.clock({format = "%H:%M:%S"}), ui.tray({})}
            for _, key in ipairs({"cpu.percent", "memory.percent", "network.down_kibps", "disk.used_percent",
                "battery.percent", "backlight.percent", "temperature.celsius", "audio.volume", "microphone.volume",
                "bluetooth.summary", "mpris.title", "keyboard.code", "idle.state", "compositor.focused_window.title"}) do
              children[#children + 1] = ui.label({bind = "data." .. key})
            end
            children[#children + 1] = ui.label({bind = "notification.history_count"})
            ui.windows({ui.window({height = 30, exclusive = true, root = ui.hbox({children = children})})})
            """;
    private static final String WAYBAR = """
            {"height": 30, "spacing": 6,
             "modules-left": ["sway/workspaces", "clock", "tray", "cpu", "memory", "network", "disk", "battery", "backlight",
               "temperature", "pulseaudio", "bluetooth", "mpris", "sway/language", "idle_inhibitor", "sway/window"],
             "clock": {"format": "{:%H:%M:%S}", "interval": 1}, "cpu": {"interval": 2}, "memory": {"interval": 3},
             "network": {"format": "{bandwidthDownBytes}", "interval": 1}, "disk": {"interval": 10},
             "battery": {"interval": 30}, "backlight": {"interval": 60}, "temperature": {"interval": 5},
             "pulseaudio": {"format": "{volume} {format_source}"}}
            """;

    @Override
    public void run(Report report) throws IOException, InterruptedException {
        try (TestDesktop desktop = TestDesktop.create().withBus().withSway().withPulseAudio()) {
            desktop.withEnv(
                    "DBUS_SYSTEM_BUS_ADDRESS",
                    Objects.requireNonNull(desktop.environment().get("DBUS_SESSION_BUS_ADDRESS")));
            try (Program livery = desktop.start(BarSuite.livery(desktop, LUA));
                    Program waybar = desktop.start(BarSuite.waybar(desktop, WAYBAR))) {
                BarSuite.compareIdling(report, "an idle second with the usual providers on", livery, waybar);
            }
        }
    }
}
