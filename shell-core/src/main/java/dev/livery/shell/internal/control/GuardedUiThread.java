package dev.livery.shell.internal.control;

/** The event loop as the parts see it: what their work throws becomes a notice. */
public final class GuardedUiThread implements UiThread {
    private final EventLoop loop;
    private final Reporter reporter;

    public GuardedUiThread(EventLoop loop, Reporter reporter) {
        this.loop = loop;
        this.reporter = reporter;
    }

    @Override
    public boolean isCurrent() {
        return loop.isOnThread();
    }

    @Override
    public void runLater(Runnable work) {
        loop.post(() -> reporter.guard("A task", work));
    }

    @Override
    public void invalidate() {
        loop.invalidate();
    }

    @Override
    public boolean hasEnded() {
        return loop.hasEnded();
    }
}
