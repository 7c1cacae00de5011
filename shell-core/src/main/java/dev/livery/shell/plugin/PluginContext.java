package dev.livery.shell.plugin;

import dev.livery.shell.Command;
import dev.livery.shell.MenuItem;
import dev.livery.shell.QuitGuard;
import dev.livery.shell.ToolbarItem;
import dev.livery.shell.Workbench;
import dev.livery.shell.document.DocumentType;
import dev.livery.shell.text.Language;
import dev.livery.shell.text.Markers;
import dev.livery.shell.view.ViewType;
import dev.livery.theme.Subscription;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A plugin's link to the workbench, good from its start until it stops. The workbench implements it. Whatever a plugin
 * adds is removed when it stops, or earlier when the result is closed. Call it on the toolkit's thread, except where a
 * method says otherwise.
 */
public interface PluginContext {
    String id();

    /** Returns the handle that opens and focuses views, runs commands and asks the user. */
    Workbench workbench();

    /**
     * Adds a command.
     *
     * @throws IllegalArgumentException if its id is taken
     */
    Subscription addCommand(Command command);

    /**
     * Adds a kind of view.
     *
     * @throws IllegalArgumentException if its id is taken
     */
    Subscription addView(ViewType view);

    /**
     * Adds a view of files. When the plugin stops, unsaved changes are kept as drafts until it is back.
     *
     * @throws IllegalArgumentException if a view has its id
     */
    default Subscription addDocumentType(DocumentType<?> type) {
        return workbench().documents().register(type);
    }

    default Subscription addLanguage(Language language) {
        return workbench().editors().register(language);
    }

    /** Returns a new source of markers in texts. */
    default Markers addMarkers() {
        return workbench().editors().newMarkers();
    }

    default Subscription addQuitGuard(QuitGuard guard) {
        return workbench().addQuitGuard(guard);
    }

    /** Opens a view the first time that the user runs this plugin, and never again once they have closed it. */
    void openOnFirstStart(String viewId);

    /** Adds a section to the menu with this label, which is created if there is none. */
    Subscription addMenu(String label, MenuItem... items);

    Subscription addToolbarItem(ToolbarItem item);

    Subscription addSettingsPage(String title, SettingsPage page);

    Subscription addAboutSection(String title, String text);

    /** Returns what the plugin stores. Any thread may use it. */
    PluginConfig config();

    /**
     * Offers a service to the plugins that depend on this one.
     *
     * @throws IllegalArgumentException if the type is already provided
     */
    <T> Subscription provide(Class<T> type, T service);

    /** Returns the service that this plugin or one of its dependencies provides. Any thread may call it. */
    <T> Optional<T> service(Class<T> type);

    /** Returns whether this plugin has a dependency with that id now. An absent one's classes cannot be loaded. */
    boolean isRunning(String dependencyId);

    /** Calls {@code listener} on the toolkit's thread with each event of the topic. */
    Subscription subscribe(String topic, Consumer<Event> listener);

    /**
     * Sends an event. Any thread may call it.
     *
     * @throws IllegalArgumentException if the topic starts with {@code shell.}, as the workbench's own do
     */
    void publish(String topic, String subject);

    /** Runs work on a thread of its own, with its progress in the status bar. Closing the result cancels it. */
    Subscription runTask(String title, Task task);

    /** Runs work on the toolkit's thread, unless the plugin has stopped by then. Any thread may call it. */
    void runLater(Runnable work);

    /** Adds a line to the plugin's log in the plugin manager. Any thread may call it. */
    void log(System.Logger.Level level, String message);
}
