package dev.livery.shell.internal.launch;

import dev.livery.shell.BackgroundTask;
import dev.livery.shell.Command;
import dev.livery.shell.Dialog;
import dev.livery.shell.PickList;
import dev.livery.shell.QuitGuard;
import dev.livery.shell.Severity;
import dev.livery.shell.document.Documents;
import dev.livery.shell.internal.api.ModeData;
import dev.livery.shell.internal.api.WorkbenchDelegate;
import dev.livery.shell.internal.control.Commands;
import dev.livery.shell.internal.control.CurrentFolder;
import dev.livery.shell.internal.control.Dialogs;
import dev.livery.shell.internal.control.FileChoosers;
import dev.livery.shell.internal.control.LiveLayout;
import dev.livery.shell.internal.control.Modes;
import dev.livery.shell.internal.control.Reporter;
import dev.livery.shell.internal.control.Shutdown;
import dev.livery.shell.internal.control.StatusBar;
import dev.livery.shell.internal.control.Tabs;
import dev.livery.shell.internal.control.Tasks;
import dev.livery.shell.internal.control.UiThread;
import dev.livery.shell.internal.control.Views;
import dev.livery.shell.layout.Edit;
import dev.livery.shell.layout.Layout;
import dev.livery.shell.layout.Tab;
import dev.livery.shell.plugin.Task;
import dev.livery.shell.text.Editors;
import dev.livery.shell.view.Row;
import dev.livery.shell.view.ViewType;
import dev.livery.theme.Subscription;
import dev.livery.theme.dialog.FileRequest;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Hands each call of the public API to the part that it concerns. */
record WorkbenchOperations(
        UiThread ui,
        Reporter reporter,
        LiveLayout liveLayout,
        Tabs tabs,
        Commands commands,
        Views views,
        Dialogs dialogs,
        StatusBar statusBar,
        Modes modes,
        Shutdown shutdown,
        FileChoosers choosers,
        Tasks tasks,
        CurrentFolder currentFolder,
        Consumer<String> clipboard,
        Documents documents,
        Editors editors)
        implements WorkbenchDelegate {
    @Override
    public Layout layout() {
        return liveLayout.get();
    }

    @Override
    public void edit(Edit edit) {
        liveLayout.edit(edit);
    }

    @Override
    public Optional<Tab> activeTab() {
        return liveLayout.activeTab();
    }

    @Override
    public Optional<Tab> activeDocument() {
        return liveLayout.activeDocument();
    }

    @Override
    public Subscription onLayoutChange(Consumer<Layout> listener) {
        return liveLayout.onChange(listener);
    }

    @Override
    public boolean open(String viewId, String key, String title, String state) {
        return tabs.open(viewId, key, title, state);
    }

    @Override
    public void close(String tabId) {
        tabs.close(tabId);
    }

    @Override
    public boolean dispatch(String commandId, String payload) {
        return commands.dispatch(commandId, payload);
    }

    @Override
    public Subscription register(Command command) {
        return commands.register(command);
    }

    @Override
    public Subscription register(ViewType view) {
        return views.register(view);
    }

    @Override
    public void setStatus(String text) {
        ui.runLater(() -> statusBar.setText(text));
    }

    @Override
    public void notice(Severity severity, String message) {
        reporter.notice(severity, message);
    }

    @Override
    public void report(String what, Throwable failure) {
        reporter.report(what, failure);
    }

    @Override
    public Subscription runTask(String title, Task task) {
        return tasks.start(title, task, task.getClass().getClassLoader(), () -> {});
    }

    @Override
    public <T extends @Nullable Object> Subscription runTask(BackgroundTask<T> task) {
        return tasks.start(task);
    }

    @Override
    public Dialog.Handle showDialog(Dialog dialog) {
        return dialogs.show(dialog);
    }

    @Override
    public void ask(String title, String detail, List<String> answers, Consumer<Integer> answered) {
        dialogs.ask(title, detail, answers, answered);
    }

    @Override
    public void prompt(String title, String initial, Consumer<String> entered) {
        dialogs.prompt(title, initial, entered);
    }

    @Override
    public void pick(String title, List<Row> rows, Consumer<Row> picked) {
        dialogs.pick(title, rows, picked);
    }

    @Override
    public Dialog.Handle pick(String title, PickList list) {
        return dialogs.pick(title, list);
    }

    @Override
    public void copyText(String text) {
        ui.require();
        clipboard.accept(text);
    }

    @Override
    public Optional<Path> folder() {
        return currentFolder.get();
    }

    @Override
    public void setFolder(Path folder) {
        currentFolder.set(folder);
    }

    @Override
    public Subscription onFolderChange(Runnable listener) {
        return currentFolder.onChange(listener);
    }

    @Override
    public void chooseFile(String title, @Nullable Path folder, Consumer<Path> chosen) {
        choosers.chooseOne(title, folder, chosen);
    }

    @Override
    public Subscription chooseFiles(FileRequest request, Consumer<List<Path>> answered) {
        return choosers.choose(request, answered);
    }

    @Override
    public ModeData mode() {
        return modes.current();
    }

    @Override
    public void switchTo(ModeData mode) {
        modes.switchTo(mode);
    }

    @Override
    public void runLater(Runnable work) {
        ui.runLater(work);
    }

    @Override
    public void quit() {
        shutdown.quit();
    }

    @Override
    public Subscription addQuitGuard(QuitGuard guard) {
        return shutdown.addGuard(guard);
    }

    @Override
    public void show(String tabId) {
        tabs.show(tabId);
    }

    @Override
    public boolean hasCommand(String commandId) {
        return commands.has(commandId);
    }
}
