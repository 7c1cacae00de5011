package dev.livery.shell.internal.launch;

import dev.livery.shell.Command;
import dev.livery.shell.MenuItem;
import dev.livery.shell.ToolbarItem;
import dev.livery.shell.Workbench;
import dev.livery.shell.internal.control.Contributions;
import dev.livery.shell.internal.control.Reporter;
import dev.livery.shell.internal.control.Shutdown;
import dev.livery.shell.internal.control.Tabs;
import dev.livery.shell.internal.control.Views;
import dev.livery.shell.internal.extension.EditorHost;
import dev.livery.shell.internal.frontend.Host;
import dev.livery.theme.dialog.FileRequest;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Hands each call of the editor to the part that it concerns. */
record EditorOperations(
        Workbench handle,
        @Nullable Path directory,
        Reporter reporter,
        Contributions contributions,
        Tabs tabs,
        Views views,
        Shutdown shutdown,
        Supplier<Host> host)
        implements EditorHost {
    @Override
    public Workbench workbench() {
        return handle;
    }

    @Override
    public Optional<Path> storage() {
        return Optional.ofNullable(directory);
    }

    @Override
    public void addCommand(Command command) {
        contributions.addDefaultCommand(command);
    }

    @Override
    public void addMenu(String label, List<MenuItem> items) {
        contributions.addMenu(label, items);
    }

    @Override
    public void addToolbarItem(ToolbarItem item) {
        contributions.addToolbarItem(item);
    }

    @Override
    public void showTab(String tabId) {
        tabs.show(tabId);
    }

    @Override
    public void setDirty(String tabId, boolean dirty) {
        views.setDirty(tabId, dirty);
    }

    @Override
    public void chooseFileToSave(String title, @Nullable Path folder, String name, Consumer<Path> chosen) {
        FileRequest request = FileRequest.save().withTitle(title).withName(name.replace('/', '-'));
        boolean local = folder != null && folder.getFileSystem().equals(FileSystems.getDefault());
        handle.chooseFiles(request.withFolder(local ? folder : null), files -> files.forEach(chosen));
    }

    @Override
    public void guard(String what, Runnable work) {
        reporter.guard(what, work);
    }

    @Override
    public void confirmQuitWith(Consumer<Runnable> question) {
        shutdown.confirmWith(question);
    }

    @Override
    public void atEnd(Runnable step) {
        shutdown.atEnd(step);
    }
}
