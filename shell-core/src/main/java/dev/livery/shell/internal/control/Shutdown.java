package dev.livery.shell.internal.control;

import dev.livery.shell.QuitGuard;
import dev.livery.theme.Subscription;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;

/** Ends the workbench in order: the views, the steps that parts have added, the layout's store and the windows. */
public final class Shutdown {
    private final EventLoop loop;
    private final UiThread ui;
    private final Reporter reporter;
    private final Views views;
    private final LayoutStorage storage;
    private final Deque<Runnable> steps = new ArrayDeque<>();
    private final UnsavedTabs unsaved;
    private final List<QuitGuard> guards = new ArrayList<>();

    public Shutdown(
            EventLoop loop, UiThread ui, Reporter reporter, Views views, LayoutStorage storage, UnsavedTabs unsaved) {
        this.loop = loop;
        this.ui = ui;
        this.reporter = reporter;
        this.views = views;
        this.storage = storage;
        this.unsaved = unsaved;
    }

    /** Adds a step for the end, after the views are disposed of. The step added last runs first. */
    public void atEnd(Runnable step) {
        steps.push(step);
    }

    public Subscription addGuard(QuitGuard guard) {
        ui.require();
        guards.add(guard);
        return () -> guards.remove(guard);
    }

    public void forget(Predicate<Object> owned) {
        guards.removeIf(owned);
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

    /** Quits as the user does, who is asked if that would lose work. */
    void requestQuit() {
        askInTurn(new ArrayDeque<>(guards));
    }

    private void askInTurn(Deque<QuitGuard> waiting) {
        QuitGuard guard = waiting.poll();
        if (guard == null) {
            unsaved.confirm(view -> true, () -> unsaved.confirmDrafts("Quit", this::quit));
            return;
        }
        AtomicBoolean agreed = new AtomicBoolean();
        Runnable next = () -> {
            ui.require();
            if (!agreed.getAndSet(true)) {
                askInTurn(waiting);
            }
        };
        try {
            guard.requestQuit(next);
        } catch (Throwable e) {
            reporter.report("Asking before quitting", e);
            next.run();
        }
    }

    private void runSteps() {
        while (!steps.isEmpty()) {
            reporter.guard("Quitting", steps.pop());
        }
    }
}
