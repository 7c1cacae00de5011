package dev.livery.shell.editor.internal;

import dev.livery.shell.CommandIds;
import dev.livery.shell.MenuItem;
import dev.livery.shell.plugin.PluginContext;

/** The editor's part of the Edit menu. Submenus keep it short enough for a small screen. */
final class EditMenu {
    private EditMenu() {}

    static void addTo(PluginContext context) {
        context.addMenu(
                "Edit",
                MenuItem.of(CommandIds.UNDO),
                MenuItem.of(CommandIds.REDO),
                MenuItem.separator(),
                MenuItem.of(CommandIds.CUT),
                MenuItem.of(CommandIds.COPY),
                MenuItem.of(CommandIds.PASTE),
                MenuItem.of(CommandIds.SELECT_ALL),
                MenuItem.separator(),
                MenuItem.of(CommandIds.FIND),
                MenuItem.of(CommandIds.REPLACE),
                MenuItem.of(CommandIds.SEARCH_FILES),
                MenuItem.of(CommandIds.REPLACE_IN_FILES),
                goTo(),
                MenuItem.separator(),
                MenuItem.of(CommandIds.TOGGLE_COMMENT),
                lines(),
                MenuItem.of(CommandIds.SET_LANGUAGE));
    }

    private static MenuItem goTo() {
        return MenuItem.submenu(
                "Go",
                MenuItem.of(CommandIds.GO_TO_LINE),
                MenuItem.of(CommandIds.GO_TO_BRACKET),
                MenuItem.separator(),
                MenuItem.of(CommandIds.FIND_NEXT),
                MenuItem.of(CommandIds.FIND_PREVIOUS),
                MenuItem.separator(),
                MenuItem.of(CommandIds.NEXT_RESULT),
                MenuItem.of(CommandIds.PREVIOUS_RESULT),
                MenuItem.separator(),
                MenuItem.of(CommandIds.NEXT_MARKER),
                MenuItem.of(CommandIds.PREVIOUS_MARKER));
    }

    private static MenuItem lines() {
        return MenuItem.submenu(
                "Lines",
                MenuItem.of(CommandIds.INDENT),
                MenuItem.of(CommandIds.OUTDENT),
                MenuItem.separator(),
                MenuItem.of(CommandIds.MOVE_LINES_UP),
                MenuItem.of(CommandIds.MOVE_LINES_DOWN),
                MenuItem.of(CommandIds.DUPLICATE_LINES),
                MenuItem.of(CommandIds.DELETE_LINES));
    }
}
