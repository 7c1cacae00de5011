package dev.livery.shell;

import dev.livery.shell.document.Documents;
import dev.livery.shell.internal.api.ModeData;
import dev.livery.shell.internal.api.ProductData;
import dev.livery.shell.internal.api.WorkbenchDelegate;
import dev.livery.shell.internal.api.WorkbenchRunner;
import dev.livery.shell.layout.Edit;
import dev.livery.shell.layout.Layout;
import dev.livery.shell.layout.Tab;
import dev.livery.shell.plugin.PluginReport;
import dev.livery.shell.plugin.Task;
import dev.livery.shell.text.Editors;
import dev.livery.shell.view.Row;
import dev.livery.shell.view.ViewType;
import dev.livery.theme.Subscription;
import dev.livery.theme.dialog.FileRequest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The handle of a running product. Commands and views are given it. Call it on the toolkit's thread, where they run; the
 * methods that say so may be called from any thread.
 */
public final class Workbench {
    private final ProductData product;
    private final WorkbenchDelegate delegate;

    private Workbench(Product product, WorkbenchDelegate delegate) {
        this.product = product.data;
        this.delegate = delegate;
    }

    /**
     * Shows the product in the front-end on the module or class path, and returns when the user quits.
     *
     * @throws IllegalStateException saying what is missing, if no front-end can run
     */
    public static void run(Product product) {
        try {
            WorkbenchRunner.load().run(product.data, delegate -> new Workbench(product, delegate), null);
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    /** Writes the product's first frame to a PNG file. It stores no layout. */
    public static void screenshot(Product product, Path file) throws IOException {
        WorkbenchRunner.load().run(product.data, delegate -> new Workbench(product, delegate), file);
    }

    /** Starts and stops the product's plugins with no window, and says what became of each. It stores nothing. */
    public static List<PluginReport> checkPlugins(Product product) {
        return WorkbenchRunner.load().checkPlugins(product.data, delegate -> new Workbench(product, delegate));
    }

    public Layout layout() {
        return delegate.layout();
    }

    /** Changes the layout. Unlike {@link #close}, an edit does not ask the view. */
    public void edit(Edit edit) {
        delegate.edit(edit);
    }

    /** Returns the active tab of the group that has the focus. */
    public Optional<Tab> activeTab() {
        return delegate.activeTab();
    }

    /** Returns the central tab that was active last, which stays so while the user works in a panel. */
    public Optional<Tab> activeDocument() {
        return delegate.activeDocument();
    }

    /** Shows a view: any tab that it has, else a new one. Returns whether the tab is new. */
    public boolean open(String viewId) {
        return open(viewId, "", "", "");
    }

    /**
     * Shows the view's tab with this instance key, or opens one. Returns whether the tab is new.
     *
     * @param title the new tab's; empty for the view's
     * @param state the new tab's {@linkplain Tab#state state}
     */
    public boolean open(String viewId, String key, String title, String state) {
        return delegate.open(viewId, key, title, state);
    }

    /** Shows a file in the view that claims it, with the keyboard. Returns false if no view does, or in a launcher. */
    public boolean openFile(Path file) {
        return documents().open(file);
    }

    public Documents documents() {
        return delegate.documents();
    }

    public Editors editors() {
        return delegate.editors();
    }

    /** Brings a tab to the front, and gives it the keyboard. */
    public void show(String tabId) {
        delegate.show(tabId);
    }

    /** Closes a tab, unless its view objects. */
    public void close(String tabId) {
        delegate.close(tabId);
    }

    public boolean hasCommand(String commandId) {
        return delegate.hasCommand(commandId);
    }

    /** Runs a command, and returns whether it was registered and enabled and threw nothing. */
    public boolean dispatch(String commandId, String payload) {
        return delegate.dispatch(commandId, payload);
    }

    /**
     * Adds a command until the result is closed.
     *
     * @throws IllegalArgumentException if its id is taken
     */
    public Subscription register(Command command) {
        return delegate.register(command);
    }

    /**
     * Adds a view until the result is closed. Its tabs show a placeholder before and after, and keep their state.
     *
     * @throws IllegalArgumentException if its id is taken
     */
    public Subscription register(ViewType view) {
        return delegate.register(view);
    }

    /** Calls {@code listener} after the layout has changed, which includes the active tab and the focus. */
    public Subscription onLayoutChange(Consumer<Layout> listener) {
        return delegate.onLayoutChange(listener);
    }

    /** Sets the status bar's text. Any thread may call it. */
    public void setStatus(String text) {
        delegate.setStatus(text);
    }

    /** Shows information until the user dismisses it. Any thread may call it. */
    public void notice(String message) {
        notice(Severity.INFO, message);
    }

    /** Shows a message until the user dismisses it. Any thread may call it. */
    public void notice(Severity severity, String message) {
        delegate.notice(Objects.requireNonNull(severity, "severity"), message);
    }

    /**
     * Shows an error that says {@linkplain Failures#describe why} something failed, and logs the stack trace. Any thread
     * may call it.
     *
     * @param what stands before "failed", as {@code Saving visits.csv} does
     */
    public void report(String what, Throwable failure) {
        delegate.report(what, failure);
    }

    /** Runs work on a thread of its own, with its progress in the status bar. Closing the result cancels it. */
    public Subscription runTask(String title, Task task) {
        return delegate.runTask(title, task);
    }

    /** Runs a task that has a result. Closing what is returned cancels it, and then none of its handlers runs. */
    public <T extends @Nullable Object> Subscription runTask(BackgroundTask<T> task) {
        return delegate.runTask(task);
    }

    /** Opens a dialog, and returns at once. */
    public Dialog.Handle showDialog(Dialog dialog) {
        return delegate.showDialog(dialog);
    }

    /** Asks a question. The first answer is the default; {@code answered} gets an index, and nothing after Escape. */
    public void ask(String title, String detail, List<String> answers, Consumer<Integer> answered) {
        delegate.ask(title, detail, answers, answered);
    }

    /** Asks for one line of text. */
    public void prompt(String title, String initial, Consumer<String> entered) {
        delegate.prompt(title, initial, entered);
    }

    /** Lets the user pick a row by typing parts of its title. */
    public void pick(String title, List<Row> rows, Consumer<Row> picked) {
        delegate.pick(title, rows, picked);
    }

    /** Lets the user pick from rows that {@code list} finds for what is typed. Refresh the result when it has more. */
    public Dialog.Handle pick(String title, PickList list) {
        return delegate.pick(title, list);
    }

    /** Puts text on the clipboard. */
    public void copyText(String text) {
        delegate.copyText(text);
    }

    /** Opens the desktop's dialog for choosing a file to read. */
    public void chooseFile(String title, @Nullable Path folder, Consumer<Path> chosen) {
        delegate.chooseFile(title, folder, chosen);
    }

    /**
     * Opens the desktop's dialog for files to read, a file to write or a folder. Closing the result closes the dialog,
     * and then nothing is called back.
     *
     * @param answered gets an empty list if the user cancels, or if the dialog fails, which a notice then explains
     */
    public Subscription chooseFiles(FileRequest request, Consumer<List<Path>> answered) {
        return delegate.chooseFiles(request, answered);
    }

    public boolean isLauncher() {
        return delegate.mode().launcher;
    }

    /** Returns the handle that the current workspace was {@linkplain Mode#withProject given}, or else its folder. */
    public Optional<String> project() {
        return Optional.ofNullable(delegate.mode().project).or(() -> folder().map(Path::toString));
    }

    /** Returns the folder that the user works in. Until one is set, it is the project, if that names a folder. */
    public Optional<Path> folder() {
        return delegate.folder();
    }

    /**
     * Changes the folder, as Open Folder does. The tabs stay.
     *
     * @throws IllegalArgumentException if it is not a folder
     */
    public void setFolder(Path folder) {
        delegate.setFolder(folder);
    }

    /** Calls {@code listener} after the {@link #folder} has changed. */
    public Subscription onFolderChange(Runnable listener) {
        return delegate.onFolderChange(listener);
    }

    /** Replaces the window's contents with the product's workspace. Any switch first asks about dirty tabs with no draft. */
    public void switchToWorkspace() {
        delegate.switchTo(product.workspace);
    }

    /** Replaces the window's contents with another workspace, such as a project's. */
    public void switchToWorkspace(Mode workspace) {
        delegate.switchTo(workspace.data.require(false));
    }

    /**
     * Replaces the window's contents with the launcher.
     *
     * @throws IllegalStateException if the product has none
     */
    public void switchToLauncher() {
        ModeData launcher = product.launcher;
        if (launcher == null) {
            throw new IllegalStateException(product.title + " has no launcher");
        }
        delegate.switchTo(launcher);
    }

    /** Runs work on the toolkit's thread, and then brings enabled states up to date. Any thread may call it. */
    public void runLater(Runnable work) {
        delegate.runLater(work);
    }

    /** Lets a guard stop the user's quitting, until the result is closed. */
    public Subscription addQuitGuard(QuitGuard guard) {
        return delegate.addQuitGuard(guard);
    }

    /** Stores the layout and the drafts, disposes of the views and closes every window. {@link CommandIds#QUIT} asks first. */
    public void quit() {
        delegate.quit();
    }
}
