package dev.livery.examples.timer;

import dev.livery.shell.Command;
import dev.livery.shell.MenuItem;
import dev.livery.shell.ToolbarItem;
import dev.livery.shell.layout.Region;
import dev.livery.shell.plugin.Event;
import dev.livery.shell.plugin.Plugin;
import dev.livery.shell.plugin.PluginContext;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Ui;
import dev.livery.shell.view.ViewType;
import java.util.List;

/** Says what the plugin contributes. The workbench takes it all back when the plugin stops. */
public final class TimerPlugin implements Plugin {
    private static final String START = "example.timer.start";
    private static final String SHOW = "example.timer.show";
    private static final String VIEW = "example.timer";

    /** The workbench calls it. */
    public TimerPlugin() {}

    @Override
    public void start(PluginContext context) {
        FocusTimer timer = new FocusTimer(context);
        context.addCommand(Command.of(START, "Start Focus Timer", (workbench, payload) -> timer.start())
                .withShortcut("Mod+Alt+F")
                .enabledWhen((workbench, payload) -> !timer.isRunning()));
        context.addCommand(Command.of(SHOW, "Show Focus Timer", (workbench, payload) -> workbench.open(VIEW)));
        context.addMenu("Tools", MenuItem.of(START), MenuItem.of(SHOW));
        context.addToolbarItem(ToolbarItem.of(START).withLabel("Focus").withIcon("status-busy"));
        context.addView(ViewType.of(VIEW, "Focus Timer", Region.RIGHT, view -> new TimerView(context, view, timer))
                .withIcon("status-busy"));
        context.openOnFirstStart(VIEW);
        context.addSettingsPage("Focus Timer", refresh -> settings(timer));
        context.addAboutSection("Focus Timer", "An example of a plugin that runs in JavaFX and in GTK.");
        context.provide(FocusLog.class, timer);
        context.subscribe(Event.DOCUMENT_CHANGED, event -> timer.noteSwitch());
    }

    private static Element settings(FocusTimer timer) {
        List<Integer> lengths = List.of(5, 15, 25, 50);
        Element length = Ui.choice(
                "Length of a stretch",
                lengths.stream().map(minutes -> minutes + " minutes").toList(),
                Math.max(0, lengths.indexOf(timer.minutes())),
                index -> timer.setMinutes(lengths.get(index)));
        return Ui.column(Ui.label("Length of a stretch").as("body-strong"), Ui.row(length, Ui.spacer()));
    }
}
