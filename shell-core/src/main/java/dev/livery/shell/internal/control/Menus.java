package dev.livery.shell.internal.control;

import dev.livery.shell.Command;
import dev.livery.shell.CommandIds;
import dev.livery.shell.MenuItem;
import dev.livery.shell.internal.api.ModeData;
import dev.livery.shell.internal.frontend.Frame;
import dev.livery.shell.internal.frontend.MenuEntry;
import dev.livery.theme.Subscription;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The menu bar and the tabs' menus, read from the command registry each time that one opens. */
public final class Menus {
    private static final MenuEntry SEPARATOR = new MenuEntry("", null, false, null, List.of(), () -> {});

    private static final String LINE = "-";

    private final UiThread ui;
    private final Supplier<ModeData> mode;
    private final boolean hasLauncher;
    private final Commands commands;
    private final Keymap keymap;
    private List<Frame.MenuRoot> roots = List.of();
    private @Nullable ModeData rootsOf;
    private final List<Addition> additions = new ArrayList<>();

    /** Compared by identity, since two owners may add the same items. */
    private static final class Addition {
        final String label;
        final List<MenuItem> items;

        Addition(String label, List<MenuItem> items) {
            this.label = label;
            this.items = List.copyOf(items);
        }
    }

    public Menus(UiThread ui, Supplier<ModeData> mode, boolean hasLauncher, Commands commands, Keymap keymap) {
        this.ui = ui;
        this.mode = mode;
        this.hasLauncher = hasLauncher;
        this.commands = commands;
        this.keymap = keymap;
    }

    /** Adds a section to a menu of the workspace, below the product's items, until the result is closed. */
    Subscription add(String label, List<MenuItem> items) {
        ui.require();
        Addition addition = new Addition(label, items);
        additions.add(addition);
        changed();
        return () -> {
            additions.remove(addition);
            changed();
        };
    }

    private void changed() {
        rootsOf = null;
        ui.invalidate();
    }

    private List<Addition> additions() {
        return mode.get().launcher ? List.of() : additions;
    }

    List<Frame.MenuRoot> roots() {
        ModeData current = mode.get();
        if (!current.equals(rootsOf)) {
            rootsOf = current;
            Set<String> labels = new LinkedHashSet<>(current.standardMenus ? List.of("File") : List.of());
            labels.addAll(current.menus.keySet());
            List<String> added =
                    additions().stream().map(addition -> addition.label).toList();
            // The usual order is File, Edit, View, the others, Help.
            if (added.contains("Edit")) {
                labels.add("Edit");
            }
            if (current.standardMenus) {
                labels.add("View");
            }
            labels.addAll(added);
            if (labels.remove("Help")) {
                labels.add("Help");
            }
            roots = current.showsMenus
                    ? labels.stream()
                            .map(label -> new Frame.MenuRoot(label, label))
                            .toList()
                    : List.of();
        }
        return roots;
    }

    public List<MenuEntry> entries(String label) {
        List<MenuItem> items = new ArrayList<>(mode.get().menus.getOrDefault(label, List.of()));
        for (Addition addition : additions()) {
            if (addition.label.equals(label)) {
                items.add(MenuItem.separator());
                items.addAll(addition.items);
            }
        }
        if (mode.get().standardMenus) {
            items.add(MenuItem.separator());
            items.addAll(standard(label));
        }
        return resolve(items, null);
    }

    public List<MenuEntry> forTab(String tabId) {
        List<MenuItem> items = items(
                CommandIds.CLOSE_TAB,
                CommandIds.CLOSE_OTHER_TABS,
                LINE,
                CommandIds.PIN_TAB,
                LINE,
                CommandIds.OPEN_WITH,
                LINE);
        items.addAll(arranging());
        return resolve(items, tabId);
    }

    /** Returns the entries of an element's context menu. */
    public List<MenuEntry> forElement(List<MenuItem> items) {
        return resolve(items, null);
    }

    private List<MenuItem> standard(String label) {
        if (label.equals("File")) {
            boolean leaves = hasLauncher && !mode.get().launcher;
            List<MenuItem> items = items(CommandIds.CLOSE_TAB, CommandIds.REOPEN_TAB, LINE, CommandIds.EDIT_KEYS, LINE);
            items.addAll(leaves ? items(CommandIds.SWITCH_TO_LAUNCHER, CommandIds.QUIT) : items(CommandIds.QUIT));
            return items;
        }
        if (!label.equals("View")) {
            return List.of();
        }
        List<MenuItem> items = items(
                CommandIds.OPEN_COMMAND_PALETTE,
                CommandIds.GO_TO_TAB,
                CommandIds.BROWSE_VIEWS,
                LINE,
                CommandIds.TOGGLE_LEFT,
                CommandIds.TOGGLE_RIGHT,
                CommandIds.TOGGLE_BOTTOM,
                CommandIds.MAXIMIZE,
                LINE);
        items.addAll(arranging());
        items.add(MenuItem.separator());
        items.add(submenu(
                "Layout",
                CommandIds.SAVE_LAYOUT,
                CommandIds.LOAD_LAYOUT,
                CommandIds.DELETE_LAYOUT,
                LINE,
                CommandIds.TOGGLE_STRIP,
                CommandIds.RESET_LAYOUT));
        items.addAll(items(CommandIds.RELOAD_THEME));
        return items;
    }

    private static List<MenuItem> arranging() {
        return List.of(
                MenuItem.of(CommandIds.SPLIT_DOCUMENT),
                submenu(
                        "Split",
                        CommandIds.SPLIT_RIGHT,
                        CommandIds.SPLIT_DOWN,
                        CommandIds.SPLIT_LEFT,
                        CommandIds.SPLIT_UP),
                submenu(
                        "Move",
                        CommandIds.MOVE_TAB_TO_NEXT_GROUP,
                        LINE,
                        CommandIds.MOVE_TAB_TO_CENTER,
                        CommandIds.MOVE_TAB_TO_LEFT,
                        CommandIds.MOVE_TAB_TO_RIGHT,
                        CommandIds.MOVE_TAB_TO_BOTTOM,
                        LINE,
                        CommandIds.TEAR_OFF,
                        CommandIds.DOCK_BACK));
    }

    private static MenuItem submenu(String label, String... ids) {
        return MenuItem.submenu(label, items(ids).toArray(MenuItem[]::new));
    }

    private static List<MenuItem> items(String... ids) {
        List<MenuItem> items = new ArrayList<>();
        for (String id : ids) {
            items.add(id.equals(LINE) ? MenuItem.separator() : MenuItem.of(id));
        }
        return items;
    }

    private List<MenuEntry> resolve(List<MenuItem> items, @Nullable String payload) {
        List<MenuEntry> entries = new ArrayList<>();
        for (MenuItem item : items) {
            Command command = commands.find(item.command());
            List<MenuEntry> children = resolve(item.children(), payload);
            if (command != null) {
                entries.add(entry(item, command, payload != null ? payload : item.payload()));
            } else if (item.action().isPresent()) {
                Runnable action = item.action().get();
                entries.add(new MenuEntry(
                        item.label(),
                        null,
                        item.isEnabled(),
                        null,
                        List.of(),
                        () -> commands.run(item.label(), action)));
            } else if (!children.isEmpty()) {
                entries.add(new MenuEntry(item.label(), null, item.isEnabled(), null, children, () -> {}));
            } else if (item.command().isEmpty()
                    && item.label().isEmpty()
                    && !entries.isEmpty()
                    && !entries.getLast().label().isEmpty()) {
                entries.add(SEPARATOR);
            }
        }
        if (!entries.isEmpty() && entries.getLast().label().isEmpty()) {
            entries.removeLast();
        }
        return entries;
    }

    private MenuEntry entry(MenuItem item, Command command, String payload) {
        // A toolkit may keep the entry after the menu closes, so it must not hold a plugin's command.
        String id = command.id();
        return new MenuEntry(
                item.label().isEmpty() ? command.title() : item.label(),
                item.payload().isEmpty() ? keymap.shortcutOf(command) : null,
                item.isEnabled() && commands.isEnabled(command.id(), payload),
                command.checked()
                        .map(condition -> commands.holds(command, condition, payload))
                        .orElse(null),
                List.of(),
                () -> commands.dispatch(id, payload));
    }
}
