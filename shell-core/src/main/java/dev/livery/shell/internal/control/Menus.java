package dev.livery.shell.internal.control;

import dev.livery.shell.Command;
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
        List<MenuItem> items = shell("close_tab close_other_tabs - pin_tab -");
        items.addAll(arranging());
        return resolve(items, tabId);
    }

    private List<MenuItem> standard(String label) {
        if (label.equals("File")) {
            boolean leaves = hasLauncher && !mode.get().launcher;
            return shell("close_tab reopen_tab - edit_keys - " + (leaves ? "switch_to_launcher " : "") + "quit");
        }
        if (!label.equals("View")) {
            return List.of();
        }
        List<MenuItem> items = shell(
                "open_command_palette go_to_tab browse_views - toggle_left toggle_right toggle_bottom maximize -");
        items.addAll(arranging());
        items.add(MenuItem.separator());
        items.add(submenu("Layout", "save_layout load_layout delete_layout - toggle_strip reset_layout"));
        items.addAll(shell("reload_theme"));
        return items;
    }

    private static List<MenuItem> arranging() {
        return List.of(
                submenu("Split", "split_right split_down split_left split_up"),
                submenu(
                        "Move",
                        "move_tab_to_next_group - move_tab_to_center move_tab_to_left move_tab_to_right move_tab_to_bottom - tear_off dock_back"));
    }

    private static MenuItem submenu(String label, String names) {
        return MenuItem.submenu(label, shell(names).toArray(MenuItem[]::new));
    }

    private static List<MenuItem> shell(String names) {
        List<MenuItem> items = new ArrayList<>();
        for (String name : names.split(" ", -1)) {
            items.add(name.equals("-") ? MenuItem.separator() : MenuItem.of("shell." + name));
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
            } else if (!children.isEmpty()) {
                entries.add(new MenuEntry(item.label(), null, true, null, children, () -> {}));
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
                commands.isEnabled(command.id(), payload),
                command.checked()
                        .map(condition -> commands.holds(command, condition, payload))
                        .orElse(null),
                List.of(),
                () -> commands.dispatch(id, payload));
    }
}
