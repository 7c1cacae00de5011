package dev.livery.shell.internal.control;

import dev.livery.shell.Command;
import dev.livery.shell.internal.api.ModeData;
import dev.livery.shell.internal.dock.TornOffWindow;
import dev.livery.shell.layout.Edit;
import dev.livery.shell.layout.LayoutNode;
import dev.livery.shell.layout.Region;
import dev.livery.shell.layout.Side;
import dev.livery.shell.layout.Tab;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The built-in commands for one tab: the one that the payload names, else the active one. */
public final class TabCommands {
    private final LiveLayout layout;
    private final Tabs tabs;
    private final Supplier<ModeData> mode;

    public TabCommands(LiveLayout layout, Tabs tabs, Supplier<ModeData> mode) {
        this.layout = layout;
        this.tabs = tabs;
        this.mode = mode;
    }

    public List<Command> all() {
        return List.of(
                acting("close_tab", "Close Tab", tab -> tabs.close(tab.id()), Tab::closable)
                        .withShortcut("Mod+W"),
                acting(
                        "close_other_tabs",
                        "Close Other Tabs",
                        tab -> tabs.closeInTurn(others(tab)),
                        tab -> !others(tab).isEmpty()),
                Command.of("shell.reopen_tab", "Reopen Closed Tab", (w, p) -> w.edit(new Edit.Reopen()))
                        .withShortcut("Mod+Shift+T")
                        .enabledWhen((w, p) -> !w.layout().closed().isEmpty()),
                editing("pin_tab", "Pin Tab", tab -> new Edit.Pin(tab.id(), !tab.pinned()))
                        .checkedWhen((w, id) -> target(id).filter(Tab::pinned).isPresent()),
                stepping("next_tab", "Next Tab", 1)
                        .withShortcut("Ctrl+PageDown")
                        .withShortcut("Ctrl+Tab"),
                stepping("previous_tab", "Previous Tab", -1)
                        .withShortcut("Ctrl+PageUp")
                        .withShortcut("Ctrl+Shift+Tab"),
                shifting("move_tab_forward", "Move Tab Forward", 1).withShortcut("Ctrl+Shift+PageDown"),
                shifting("move_tab_back", "Move Tab Back", -1).withShortcut("Ctrl+Shift+PageUp"),
                editing("move_tab_to_next_group", "Move Tab to Next Group", this::toNextGroup)
                        .withShortcut("Mod+F6"),
                moving("center", "Move Tab to Centre", Region.CENTER),
                moving("left", "Move Tab to Left Panel", Region.LEFT),
                moving("right", "Move Tab to Right Panel", Region.RIGHT),
                moving("bottom", "Move Tab to Bottom Panel", Region.BOTTOM),
                splitting("right", "Split Right", Side.RIGHT).withShortcut("Mod+Backslash"),
                splitting("down", "Split Down", Side.BOTTOM).withShortcut("Mod+Shift+Backslash"),
                splitting("left", "Split Left", Side.LEFT),
                splitting("up", "Split Up", Side.TOP),
                editing(
                        "tear_off",
                        "Move Tab to New Window",
                        tab -> new Edit.TearOff(tab.id(), TornOffWindow.MAX_BOUNDS)),
                editing(
                        "dock_back",
                        "Dock Window",
                        tab -> new Edit.DockBack(
                                layout.get().windowOf(group(tab).id()).id())));
    }

    private Command stepping(String name, String title, int step) {
        return acting(
                name,
                title,
                tab -> {
                    List<Tab> strip = group(tab).tabs();
                    tabs.show(strip.get(Math.floorMod(strip.indexOf(tab) + step, strip.size()))
                            .id());
                },
                tab -> group(tab).tabs().size() > 1);
    }

    private Command shifting(String name, String title, int step) {
        return editing(name, title, tab -> {
            List<Tab> strip = group(tab).tabs();
            return new Edit.Move(
                    tab.id(), group(tab).id(), Math.clamp((long) strip.indexOf(tab) + step, 0, strip.size() - 1));
        });
    }

    private Command moving(String name, String title, Region region) {
        return acting(
                "move_tab_to_" + name,
                title,
                tab -> layout.edit(new Edit.MoveToRegion(tab.id(), region)),
                tab -> !mode.get().launcher && layout.get().regionOf(group(tab).id()) != region);
    }

    private Command splitting(String name, String title, Side side) {
        return editing(
                "split_" + name,
                title,
                tab -> new Edit.SplitOff(tab.id(), group(tab).id(), side));
    }

    private Edit toNextGroup(Tab tab) {
        LayoutNode.Group next = GroupCommands.neighbour(layout.get(), group(tab), 1);
        return next.id().equals(group(tab).id())
                ? new Edit.Update(tab)
                : new Edit.Move(tab.id(), next.id(), next.tabs().size());
    }

    /** A command that is enabled whenever its edit would change something. A launcher's one group is left as it is. */
    private Command editing(String name, String title, Function<Tab, Edit> edit) {
        return acting(
                name,
                title,
                tab -> layout.edit(edit.apply(tab)),
                tab -> !mode.get().launcher
                        && !layout.get().apply(edit.apply(tab)).equals(layout.get()));
    }

    private Command acting(String name, String title, Consumer<Tab> action, Predicate<Tab> enabled) {
        return Command.of("shell." + name, title, (w, id) -> target(id).ifPresent(action))
                .enabledWhen((w, id) -> target(id).filter(enabled).isPresent());
    }

    private Optional<Tab> target(String id) {
        return id.isEmpty() ? layout.activeTab() : layout.get().tab(id);
    }

    private LayoutNode.Group group(Tab tab) {
        return layout.get().groupOf(tab.id()).orElseThrow();
    }

    private Deque<String> others(Tab kept) {
        return group(kept).tabs().stream()
                .filter(tab -> !tab.id().equals(kept.id()) && tab.closable() && !tab.pinned())
                .map(Tab::id)
                .collect(Collectors.toCollection(ArrayDeque::new));
    }
}
