package dev.livery.examples.timer;

import dev.livery.shell.plugin.PluginContext;
import java.time.Duration;

/** Runs one stretch at a time as a background task, and stores how many were finished. */
final class FocusTimer implements FocusLog {
    /** The topic that tells this plugin's views to look again. */
    static final String CHANGED = "example.timer.changed";

    private static final int STEPS = 100;

    private final PluginContext context;
    private boolean running;
    private int switches;

    FocusTimer(PluginContext context) {
        this.context = context;
    }

    void start() {
        Duration step = Duration.ofMinutes(minutes()).dividedBy(STEPS);
        switches = 0;
        setRunning(true);
        context.runTask("Focusing", progress -> {
            try {
                for (int done = 0; done < STEPS; done++) {
                    progress.report(done / (double) STEPS);
                    Thread.sleep(step);
                }
                context.runLater(this::finish);
            } finally {
                context.runLater(() -> setRunning(false));
            }
        });
    }

    void noteSwitch() {
        if (running) {
            switches++;
            context.publish(CHANGED, "");
        }
    }

    boolean isRunning() {
        return running;
    }

    int switches() {
        return switches;
    }

    int minutes() {
        return number("minutes", 25);
    }

    void setMinutes(int minutes) {
        context.config().set("minutes", Integer.toString(minutes));
        context.publish(CHANGED, "");
    }

    @Override
    public int finishedStretches() {
        return number("finished", 0);
    }

    private void finish() {
        String count = Integer.toString(finishedStretches() + 1);
        context.config().set("finished", count);
        context.log(System.Logger.Level.INFO, "finished stretch " + count);
        context.workbench().notice("Time for a break.");
        context.publish(FINISHED, count);
    }

    private void setRunning(boolean now) {
        running = now;
        context.publish(CHANGED, "");
    }

    private int number(String key, int usual) {
        return context.config().get(key).map(Integer::valueOf).orElse(usual);
    }
}
