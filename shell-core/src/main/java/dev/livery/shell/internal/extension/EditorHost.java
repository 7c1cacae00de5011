package dev.livery.shell.internal.extension;

import dev.livery.shell.Command;
import dev.livery.shell.MenuItem;
import dev.livery.shell.ToolbarItem;
import dev.livery.shell.Workbench;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the editor needs beyond the public {@link Workbench}. */
public interface EditorHost {
    Workbench workbench();

    /** Returns the product's folder, or nothing while a picture is taken, when nothing may be written. */
    Optional<Path> storage();

    /** Adds a command, unless the product has one with its id. */
    void addCommand(Command command);

    void addMenu(String label, List<MenuItem> items);

    void addToolbarItem(ToolbarItem item);

    /** Activates a tab and gives it the keyboard. */
    void showTab(String tabId);

    /** Marks a tab as unsaved, also one whose view has not been created. */
    void setDirty(String tabId, boolean dirty);

    /** Opens the desktop's dialog for saving. */
    void chooseFileToSave(String title, @Nullable Path folder, String name, Consumer<Path> chosen);

    /** Runs work, and turns what it throws into a notice. */
    void guard(String what, Runnable work);

    /** Sets what is asked when the user quits. It agrees by running its argument. */
    void confirmQuitWith(Consumer<Runnable> question);

    /** Adds a step for the end, after the views are disposed of. The step added last runs first. */
    void atEnd(Runnable step);
}
