package dev.livery.shell.internal.control;

import dev.livery.shell.BackgroundTask;
import dev.livery.shell.Failures;
import dev.livery.shell.Workbench;
import dev.livery.shell.layout.Edit;
import dev.livery.shell.layout.Tab;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Ui;
import dev.livery.shell.view.View;
import dev.livery.shell.view.ViewContext;
import dev.livery.shell.view.ViewType;
import dev.livery.theme.Subscription;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One tab's view. Whatever the view throws is shown in the tab and goes no further. */
final class OpenView implements ViewContext {
    private final Tab first;
    private final UiThread ui;
    private final Reporter reporter;
    private final LiveLayout layout;
    private final Supplier<Workbench> workbench;
    private final Consumer<Boolean> markDirty;
    private final AtomicBoolean stale = new AtomicBoolean(true);
    private final ViewTasks tasks = new ViewTasks();
    private View view = Ui::column;
    private volatile boolean disposed;

    OpenView(
            Tab first,
            UiThread ui,
            Reporter reporter,
            LiveLayout layout,
            Supplier<Workbench> workbench,
            Consumer<Boolean> markDirty) {
        this.first = first;
        this.ui = ui;
        this.reporter = reporter;
        this.layout = layout;
        this.workbench = workbench;
        this.markDirty = markDirty;
    }

    String id() {
        return first.id();
    }

    String viewId() {
        return first.view();
    }

    void create(@Nullable ViewType type) {
        if (type == null) {
            view = () -> placeholder(
                    first.title() + " is not available",
                    "Nothing provides the view " + viewId()
                            + " now. The tab and its state are kept for when something does.");
            return;
        }
        try {
            view = Objects.requireNonNull(type.factory().create(this), "its factory returned null");
        } catch (Throwable e) {
            Element failure = failed(e);
            view = () -> failure;
        }
    }

    /** Returns the view's content, unless the front-end has it already. */
    Optional<Element> contentIfStale() {
        if (!stale.getAndSet(false) || disposed) {
            return Optional.empty();
        }
        try {
            return Optional.of(Objects.requireNonNull(view.content(), "its content is null"));
        } catch (Throwable e) {
            return Optional.of(failed(e));
        }
    }

    /** A view that throws has not objected. If it is dirty, the workbench asks in its place. */
    void requestClose(Runnable close) {
        AtomicBoolean agreed = new AtomicBoolean();
        Runnable agree = () -> {
            if (!disposed && !agreed.getAndSet(true)) {
                close.run();
            }
        };
        try {
            view.requestClose(agree);
        } catch (Throwable e) {
            reporter.report("Closing " + first.title(), e);
            agree.run();
        }
    }

    void dispose() {
        reporter.guard("Closing " + first.title(), view::dispose);
        tasks.close();
        disposed = true;
    }

    @Override
    public Tab tab() {
        return layout.get().tab(id()).orElse(first);
    }

    @Override
    public Workbench workbench() {
        return workbench.get();
    }

    @Override
    public void refresh() {
        if (!disposed && !stale.getAndSet(true)) {
            ui.runLater(ui::invalidate);
        }
    }

    @Override
    public <T extends @Nullable Object> Subscription runTask(BackgroundTask<T> task) {
        return tasks.start(workbench(), task, this::refresh);
    }

    @Override
    public void setTitle(String title) {
        update(tab().withTitle(title));
    }

    @Override
    public void setState(String state) {
        update(tab().withState(state));
    }

    @Override
    public void setDirty(boolean dirty) {
        ui.require();
        if (!disposed) {
            markDirty.accept(dirty);
        }
    }

    private void update(Tab changed) {
        if (!disposed) {
            layout.edit(new Edit.Update(changed));
        }
    }

    private Element failed(Throwable failure) {
        System.getLogger("dev.livery.shell")
                .log(System.Logger.Level.WARNING, "the view " + viewId() + " failed", failure);
        return placeholder(first.title() + " could not be shown", Failures.describe(failure));
    }

    private static Element placeholder(String heading, String detail) {
        return Ui.column(
                        Ui.label(heading).as("subtitle").wrapped(),
                        Ui.label(detail).wrapped())
                .padded(24);
    }
}
