package dev.livery.cli.workbench;

import dev.livery.cli.console.Subcommand;
import dev.livery.cli.console.Text;
import dev.livery.shell.Workbench;
import dev.livery.shell.plugin.PluginReport;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Tries the plugins as the workbench would, and lists them. */
@Command(name = "plugins", description = "List each plugin found, and why one did not load. Opens no window.")
public final class PluginsCommand extends Subcommand {
    @Mixin
    ProductOptions product = new ProductOptions();

    @Override
    public Integer call() {
        product.inherit();
        List<PluginReport> reports =
                Workbench.checkPlugins(product.describe(List.of()).build());
        int width =
                reports.stream().mapToInt(report -> name(report).length()).max().orElse(1);
        for (PluginReport report : reports) {
            String state = switch (report.state()) {
                case RUNNING -> "loaded";
                case DISABLED -> "disabled";
                case FAILED -> "failed: " + report.reason();
            };
            String location = report.location().isEmpty() ? "built in" : report.location();
            out().println(String.format(
                    "%-" + width + "s  %s", name(report), Text.oneLine(state + " (" + location + ")")));
        }
        return reports.stream().anyMatch(report -> report.state() == PluginReport.State.FAILED) ? 1 : 0;
    }

    private static String name(PluginReport report) {
        return Text.oneLine(report.id() + " " + report.version()).strip();
    }
}
