package dev.livery.shell.internal.plugin;

import dev.livery.shell.Workbench;
import dev.livery.shell.internal.control.Contributions;
import dev.livery.shell.internal.control.Reporter;
import dev.livery.shell.internal.control.Tasks;
import dev.livery.shell.internal.control.UiThread;
import dev.livery.shell.internal.control.UnsavedTabs;
import dev.livery.shell.internal.store.SettingsFile;
import java.util.function.Function;

/**
 * What stands behind the methods of each plugin's context.
 *
 * @param settings opens a file by its name in the product's folder
 */
public record PluginServices(
        Workbench workbench,
        UiThread ui,
        Reporter reporter,
        Contributions contributions,
        PluginPages pages,
        Events events,
        Tasks tasks,
        UnsavedTabs unsaved,
        Preferences preferences,
        Function<String, SettingsFile> settings) {}
