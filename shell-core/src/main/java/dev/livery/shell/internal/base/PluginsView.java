package dev.livery.shell.internal.base;

import dev.livery.shell.internal.plugin.PluginDetails;
import dev.livery.shell.internal.plugin.PluginHost;
import dev.livery.shell.internal.plugin.PluginPages;
import dev.livery.shell.plugin.PluginReport;
import dev.livery.shell.plugin.PluginReport.State;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Ui;
import dev.livery.shell.view.View;
import dev.livery.shell.view.ViewContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The plugin manager: each plugin in the order of its turn, with why it does not run, what it adds and its log. */
final class PluginsView implements View {
    private static final int MAX_LOG_LINES = 20;

    private final ViewContext context;
    private final PluginHost host;
    private final PluginPages pages;
    private final Set<String> expanded = new HashSet<>();

    PluginsView(ViewContext context, PluginHost host, PluginPages pages) {
        this.context = context;
        this.host = host;
        this.pages = pages;
    }

    @Override
    public Element content() {
        List<Element> parts = new ArrayList<>();
        parts.add(Ui.row(Ui.label("Plugins").as("title").grow(), Ui.button("Look for New Plugins", host::rescan)));
        host.ownDirectory()
                .ifPresent(folder -> parts.add(Ui.label("To install one, put its jar in " + folder)
                        .as("meta")
                        .wrapped()));
        for (PluginDetails plugin : host.details()) {
            String key = plugin.report().location() + " " + plugin.report().id();
            parts.add(
                    Ui.keyed(key, Ui.column(Ui.separator(), entry(plugin, key)).gap(12)));
        }
        return Ui.scroll(Ui.column(parts).gap(12).padded(24));
    }

    private Element entry(PluginDetails plugin, String key) {
        PluginReport report = plugin.report();
        List<Element> lines = new ArrayList<>(List.of(heading(plugin, key)));
        if (!plugin.description().isEmpty()) {
            lines.add(Ui.label(plugin.description()).wrapped());
        }
        if (report.state() == State.FAILED) {
            Element reason = Ui.label("Not loaded: " + report.reason() + ".").wrapped();
            lines.add(Ui.row(Ui.icon("dialog-warning"), reason.grow()).padded(8).on("notice"));
        }
        if (expanded.contains(key)) {
            List<String> log = plugin.log();
            section(
                    lines,
                    "Source",
                    List.of(report.id(), report.location().isEmpty() ? "Built in" : report.location()),
                    "body");
            section(lines, "Dependencies", plugin.dependencies(), "body");
            section(lines, "Contributions", plugin.contributions(), "body");
            section(lines, "Log", log.subList(Math.max(0, log.size() - MAX_LOG_LINES), log.size()), "code");
        }
        return Ui.column(lines).gap(6);
    }

    private Element heading(PluginDetails plugin, String key) {
        PluginReport report = plugin.report();
        String name = plugin.name();
        String state = switch (report.state()) {
            case RUNNING -> "Running";
            case DISABLED -> "Disabled";
            case FAILED -> "Failed";
        };
        List<Element> row = new ArrayList<>(List.of(
                Ui.label(name).as("subtitle"),
                Ui.label(report.version().isEmpty() ? state : report.version() + " \u00b7 " + state)
                        .as("meta"),
                Ui.spacer()));
        if (plugin.switchable()) {
            boolean enabled = report.state() != State.DISABLED;
            row.add(Ui.check("Enable " + name, enabled, on -> host.setEnabled(report.id(), on)));
            row.add(icon("Reload " + name, "action-refresh", () -> host.reload(report.id()))
                    .enabled(enabled));
            boolean hasPage =
                    pages.settings().stream().anyMatch(page -> page.plugin().equals(report.id()));
            row.add(icon(
                            "Settings of " + name,
                            "action-settings",
                            () -> context.workbench().dispatch(BasePlugin.SETTINGS, report.id()))
                    .enabled(hasPage));
        }
        row.add(icon("Details of " + name, expanded.contains(key) ? "nav-up" : "nav-down", () -> {
            if (!expanded.remove(key)) {
                expanded.add(key);
            }
            context.refresh();
        }));
        return Ui.row(row);
    }

    private static Element.Button icon(String label, String icon, Runnable action) {
        return Ui.button(label, action).iconOnly(icon).as("icon");
    }

    private static void section(List<Element> lines, String title, List<String> items, String appearance) {
        if (!items.isEmpty()) {
            lines.add(Ui.label(title).as("section-label"));
            lines.add(Ui.label(String.join("\n", items)).as(appearance).wrapped());
        }
    }
}
