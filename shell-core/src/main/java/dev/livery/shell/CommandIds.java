package dev.livery.shell;

/**
 * The ids of the built-in commands, for {@link Workbench#dispatch}, menus and toolbars. A product's command with one of
 * them replaces the built-in one.
 */
public final class CommandIds {
    // Finding things.
    public static final String OPEN_COMMAND_PALETTE = "shell.open_command_palette";
    public static final String GO_TO_TAB = "shell.go_to_tab";
    public static final String BROWSE_VIEWS = "shell.browse_views";
    public static final String FOCUS_SEARCH = "shell.focus_search";

    // Tabs. The payload is a tab's id; without one, the active tab is meant.
    public static final String CLOSE_TAB = "shell.close_tab";
    public static final String CLOSE_OTHER_TABS = "shell.close_other_tabs";
    public static final String REOPEN_TAB = "shell.reopen_tab";
    public static final String PIN_TAB = "shell.pin_tab";
    public static final String NEXT_TAB = "shell.next_tab";
    public static final String PREVIOUS_TAB = "shell.previous_tab";
    public static final String MOVE_TAB_FORWARD = "shell.move_tab_forward";
    public static final String MOVE_TAB_BACK = "shell.move_tab_back";
    public static final String MOVE_TAB_TO_NEXT_GROUP = "shell.move_tab_to_next_group";
    public static final String MOVE_TAB_TO_CENTER = "shell.move_tab_to_center";
    public static final String MOVE_TAB_TO_LEFT = "shell.move_tab_to_left";
    public static final String MOVE_TAB_TO_RIGHT = "shell.move_tab_to_right";
    public static final String MOVE_TAB_TO_BOTTOM = "shell.move_tab_to_bottom";
    public static final String SPLIT_RIGHT = "shell.split_right";
    public static final String SPLIT_DOWN = "shell.split_down";
    public static final String SPLIT_LEFT = "shell.split_left";
    public static final String SPLIT_UP = "shell.split_up";
    public static final String TEAR_OFF = "shell.tear_off";
    public static final String DOCK_BACK = "shell.dock_back";

    // Groups and panels.
    public static final String FOCUS_NEXT_GROUP = "shell.focus_next_group";
    public static final String FOCUS_PREVIOUS_GROUP = "shell.focus_previous_group";
    public static final String TOGGLE_LEFT = "shell.toggle_left";
    public static final String TOGGLE_RIGHT = "shell.toggle_right";
    public static final String TOGGLE_BOTTOM = "shell.toggle_bottom";
    public static final String MAXIMIZE = "shell.maximize";
    public static final String TOGGLE_STRIP = "shell.toggle_strip";
    public static final String GROW_GROUP = "shell.grow_group";
    public static final String SHRINK_GROUP = "shell.shrink_group";

    // Layouts. The payload is a layout's name; without one, the user is asked.
    public static final String SAVE_LAYOUT = "shell.save_layout";
    public static final String LOAD_LAYOUT = "shell.load_layout";
    public static final String DELETE_LAYOUT = "shell.delete_layout";
    public static final String RESET_LAYOUT = "shell.reset_layout";

    // The window.
    public static final String DISMISS_NOTICES = "shell.dismiss_notices";
    public static final String CANCEL_TASK = "shell.cancel_task";
    public static final String RELOAD_THEME = "shell.reload_theme";
    public static final String EDIT_KEYS = "shell.edit_keys";
    public static final String SWITCH_TO_WORKSPACE = "shell.switch_to_workspace";
    public static final String SWITCH_TO_LAUNCHER = "shell.switch_to_launcher";
    public static final String QUIT = "shell.quit";

    // The field or the editor that has the keyboard.
    public static final String CUT = "shell.cut";
    public static final String COPY = "shell.copy";
    public static final String PASTE = "shell.paste";
    public static final String SELECT_ALL = "shell.select_all";

    // The base plugin, in a product with plugins.
    public static final String ABOUT = "shell.about";
    public static final String PLUGINS = "shell.plugins";
    public static final String SETTINGS = "shell.settings";
    public static final String RESCAN_PLUGINS = "shell.rescan_plugins";
    public static final String RELOAD_PLUGIN = "shell.reload_plugin";
    public static final String ENABLE_PLUGIN = "shell.enable_plugin";
    public static final String DISABLE_PLUGIN = "shell.disable_plugin";

    // Files, in a product that has the editor or another view of them.
    public static final String OPEN_FILE_EDITOR = "shell.open_file_editor";
    public static final String OPEN_WITH = "shell.open_with";
    public static final String SPLIT_DOCUMENT = "shell.split_document";
    public static final String SAVE_BUFFER = "shell.save_buffer";
    public static final String SAVE_BUFFER_AS = "shell.save_buffer_as";
    public static final String SAVE_ALL = "shell.save_all";
    public static final String RELOAD_BUFFER = "shell.reload_buffer";
    public static final String REOPEN_WITH_ENCODING = "shell.reopen_with_encoding";

    // The editor, in a product that has it.
    public static final String NEW_BUFFER = "shell.new_buffer";
    public static final String OPEN_FOLDER = "shell.open_folder";
    public static final String GO_TO_FILE = "shell.go_to_file";
    public static final String OPEN_RECENT = "shell.open_recent";
    public static final String CLEAR_RECENT = "shell.clear_recent";
    public static final String UNDO = "shell.undo";
    public static final String REDO = "shell.redo";
    public static final String INDENT = "shell.indent";
    public static final String OUTDENT = "shell.outdent";
    public static final String TOGGLE_COMMENT = "shell.toggle_comment";
    public static final String MOVE_LINES_UP = "shell.move_lines_up";
    public static final String MOVE_LINES_DOWN = "shell.move_lines_down";
    public static final String DUPLICATE_LINES = "shell.duplicate_lines";
    public static final String DELETE_LINES = "shell.delete_lines";
    public static final String GO_TO_BRACKET = "shell.go_to_bracket";
    public static final String TOGGLE_WORD_WRAP = "shell.toggle_word_wrap";
    public static final String ZOOM_IN = "shell.zoom_in";
    public static final String ZOOM_OUT = "shell.zoom_out";
    public static final String RESET_ZOOM = "shell.reset_zoom";
    public static final String GO_TO_LINE = "shell.go_to_line";
    public static final String NEXT_MARKER = "shell.next_marker";
    public static final String PREVIOUS_MARKER = "shell.previous_marker";
    public static final String SET_LANGUAGE = "shell.set_language";
    public static final String FIND = "shell.find";
    public static final String FIND_NEXT = "shell.find_next";
    public static final String FIND_PREVIOUS = "shell.find_previous";
    public static final String REPLACE = "shell.replace";
    public static final String REPLACE_ALL = "shell.replace_all";
    public static final String CLOSE_FIND = "shell.close_find";
    public static final String SEARCH_FILES = "shell.search_files";
    public static final String REPLACE_IN_FILES = "shell.replace_in_files";
    public static final String NEXT_RESULT = "shell.next_result";
    public static final String PREVIOUS_RESULT = "shell.previous_result";

    private CommandIds() {}
}
