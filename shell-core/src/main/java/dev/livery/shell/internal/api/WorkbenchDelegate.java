package dev.livery.shell.internal.api;

import dev.livery.shell.BackgroundTask;
import dev.livery.shell.Command;
import dev.livery.shell.Dialog;
import dev.livery.shell.PickList;
import dev.livery.shell.QuitGuard;
import dev.livery.shell.Severity;
import dev.livery.shell.Workbench;
import dev.livery.shell.document.Documents;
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

/** Does the work of a {@link Workbench}, whose methods describe these. */
public interface WorkbenchDelegate {
    Layout layout();

    void edit(Edit edit);

    Optional<Tab> activeTab();

    Optional<Tab> activeDocument();

    Subscription onLayoutChange(Consumer<Layout> listener);

    boolean open(String viewId, String key, String title, String state);

    void close(String tabId);

    boolean dispatch(String commandId, String payload);

    Subscription register(Command command);

    Subscription register(ViewType view);

    void setStatus(String text);

    void notice(Severity severity, String message);

    void report(String what, Throwable failure);

    Subscription runTask(String title, Task task);

    <T extends @Nullable Object> Subscription runTask(BackgroundTask<T> task);

    Dialog.Handle showDialog(Dialog dialog);

    void ask(String title, String detail, List<String> answers, Consumer<Integer> answered);

    void prompt(String title, String initial, Consumer<String> entered);

    void pick(String title, List<Row> rows, Consumer<Row> picked);

    Dialog.Handle pick(String title, PickList list);

    void copyText(String text);

    Optional<Path> folder();

    void setFolder(Path folder);

    Subscription onFolderChange(Runnable listener);

    void chooseFile(String title, @Nullable Path folder, Consumer<Path> chosen);

    Subscription chooseFiles(FileRequest request, Consumer<List<Path>> answered);

    ModeData mode();

    void switchTo(ModeData mode);

    void runLater(Runnable work);

    void quit();

    Subscription addQuitGuard(QuitGuard guard);

    Documents documents();

    Editors editors();

    void show(String tabId);

    boolean hasCommand(String commandId);
}
