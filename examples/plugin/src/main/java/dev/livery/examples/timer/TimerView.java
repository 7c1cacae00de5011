package dev.livery.examples.timer;

import dev.livery.shell.plugin.PluginContext;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Ui;
import dev.livery.shell.view.View;
import dev.livery.shell.view.ViewContext;
import dev.livery.theme.Subscription;

/** The timer's panel. It names no toolkit, so both front-ends draw it. */
final class TimerView implements View {
    private final FocusTimer timer;
    private final Subscription changes;

    TimerView(PluginContext plugin, ViewContext view, FocusTimer timer) {
        this.timer = timer;
        changes = plugin.subscribe(FocusTimer.CHANGED, event -> view.refresh());
    }

    @Override
    public Element content() {
        return Ui.column(
                        Ui.label(timer.isRunning() ? "In a stretch" : timer.minutes() + " minutes")
                                .as("title"),
                        Ui.label("Stretches finished: " + timer.finishedStretches()),
                        Ui.label("Changes of document: " + timer.switches()),
                        Ui.row(Ui.button("Start", timer::start).as("primary").enabled(!timer.isRunning())))
                .padded(16);
    }

    @Override
    public void dispose() {
        changes.close();
    }
}
