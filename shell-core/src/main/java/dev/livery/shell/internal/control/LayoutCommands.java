package dev.livery.shell.internal.control;

import dev.livery.shell.Command;
import dev.livery.shell.CommandIds;
import dev.livery.shell.Workbench;
import dev.livery.shell.internal.api.ModeData;
import dev.livery.shell.layout.Edit;
import dev.livery.shell.layout.Layout;
import dev.livery.shell.layout.Region;
import dev.livery.shell.layout.Tab;
import dev.livery.shell.view.Row;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;

/** The built-in commands that save, load and reset the layout. Given no name, they ask for one. */
public final class LayoutCommands {
    private final LayoutModel layout;
    private final LayoutStorage storage;
    private final Views views;
    private final Supplier<ModeData> mode;

    public LayoutCommands(LayoutModel layout, LayoutStorage storage, Views views, Supplier<ModeData> mode) {
        this.layout = layout;
        this.storage = storage;
        this.views = views;
        this.mode = mode;
    }

    public List<Command> all() {
        return List.of(
                Command.of(CommandIds.SAVE_LAYOUT, "Save Layout As\u2026", this::save),
                Command.of(CommandIds.LOAD_LAYOUT, "Load Layout\u2026", this::load),
                Command.of(CommandIds.DELETE_LAYOUT, "Delete Layout\u2026", this::delete),
                Command.of(
                        CommandIds.RESET_LAYOUT,
                        "Reset Layout",
                        (w, p) -> replace(mode.get().firstLayout())));
    }

    private void save(Workbench workbench, String name) throws IOException {
        if (!name.isEmpty()) {
            storage.store().saveAs(name, layout.get());
            return;
        }
        workbench.prompt("Name of the layout", "", typed -> {
            if (!typed.isBlank()) {
                workbench.dispatch(CommandIds.SAVE_LAYOUT, typed.strip());
            }
        });
    }

    private void load(Workbench workbench, String name) throws IOException {
        if (name.isEmpty()) {
            pick(workbench, "Load a layout", CommandIds.LOAD_LAYOUT);
        } else {
            storage.store().loadNamed(name).ifPresent(this::replace);
        }
    }

    private void delete(Workbench workbench, String name) throws IOException {
        if (name.isEmpty()) {
            pick(workbench, "Delete a layout", CommandIds.DELETE_LAYOUT);
        } else {
            storage.store().delete(name);
        }
    }

    private void pick(Workbench workbench, String title, String commandId) throws IOException {
        List<Row> rows =
                storage.store().names().stream().map(name -> Row.of(name, name)).toList();
        if (rows.isEmpty()) {
            workbench.notice("No layout has been saved yet.");
        } else {
            workbench.pick(title, rows, row -> workbench.dispatch(commandId, row.id()));
        }
    }

    /** Tabs with unsaved changes come along, and the window stays where it is. */
    private void replace(Layout loaded) {
        Layout next = loaded.apply(
                new Edit.PlaceWindow(Layout.MAIN, layout.get().main().bounds()));
        for (Tab tab : layout.get().tabs()) {
            if (views.isDirty(tab.id())) {
                next = next.apply(
                        next.tab(tab.id()).isPresent() ? new Edit.Update(tab) : new Edit.Open(tab, Region.CENTER));
            }
        }
        views.disposeChanged(next);
        layout.replace(next);
    }
}
