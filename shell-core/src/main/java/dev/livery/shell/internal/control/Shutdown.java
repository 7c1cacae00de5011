package dev.livery.shell.internal.control;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;

/** Ends the workbench in order: the views, the steps that parts have added, the layout's store and the windows. */
public final class Shutdown {
    private final EventLoop loop;
    private final UiThread ui;
    private final Reporter reporter;
    private final Views views;
    private final LayoutStorage storage;
    private final Deque<Runnable> steps = new ArrayDeque<>();
    private Consumer<Runnable> confirmation = Runnable::run;

    public Shutdown(EventLoop loop, UiThread ui, Reporter reporter, Views views, LayoutStorage storage) {
        this.loop = loop;
        this.ui = ui;
        this.reporter = reporter;
        this.views = views;
        this.storage = storage;
    }

    /** Adds a step for the end, after the views are disposed of. The step added last runs first. */
    public void atEnd(Runnable step) {
        steps.push(step);
    }

    /** Sets what is asked when the user quits. It agrees by running its argument. */
    public void confirmWith(Consumer<Runnable> question) {
        confirmation = question;
    }

    public void quit() {
        ui.require();
        if (!loop.hasEnded()) {
            views.disposeAll();
            runSteps();
            loop.end();
            storage.close();
            loop.host().exit();
        }
    }

    /** Does what is left once the front-end has returned, which it may do without a quit. */
    public void finish() {
        loop.end();
        runSteps();
        storage.close();
    }

    /** Quits as the user does, who is asked if that would lose text. */
    void requestQuit() {
        confirmation.accept(this::quit);
    }

    private void runSteps() {
        while (!steps.isEmpty()) {
            reporter.guard("Quitting", steps.pop());
        }
    }
}
