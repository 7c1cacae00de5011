package dev.livery.shell.internal.control;

import dev.livery.shell.Command;
import dev.livery.shell.CommandIds;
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
                acting(CommandIds.CLOSE_TAB, "Close Tab", tab -> tabs.close(tab.id()), Tab::closable)
                        .withShortcut("Mod+W"),
                acting(
                        CommandIds.CLOSE_OTHER_TABS,
                        "Close Other Tabs",
                        tab -> tabs.closeInTurn(others(tab)),
                        tab -> !others(tab).isEmpty()),
                Command.of(CommandIds.REOPEN_TAB, "Reopen Closed Tab", (w, p) -> w.edit(new Edit.Reopen()))
                        .withShortcut("Mod+Shift+T")
                        .enabledWhen((w, p) -> !w.layout().closed().isEmpty()),
                editing(CommandIds.PIN_TAB, "Pin Tab", tab -> new Edit.Pin(tab.id(), !tab.pinned()))
                        .checkedWhen((w, id) -> target(id).filter(Tab::pinned).isPresent()),
                stepping(CommandIds.NEXT_TAB, "Next Tab", 1)
                        .withShortcut("Ctrl+PageDown")
                        .withShortcut("Ctrl+Tab"),
                stepping(CommandIds.PREVIOUS_TAB, "Previous Tab", -1)
                        .withShortcut("Ctrl+PageUp")
                        .withShortcut("Ctrl+Shift+Tab"),
                shifting(CommandIds.MOVE_TAB_FORWARD, "Move Tab Forward", 1).withShortcut("Ctrl+Shift+PageDown"),
                shifting(CommandIds.MOVE_TAB_BACK, "Move Tab Back", -1).withShortcut("Ctrl+Shift+PageUp"),
                editing(CommandIds.MOVE_TAB_TO_NEXT_GROUP, "Move Tab to Next Group", this::toNextGroup)
                        .withShortcut("Mod+F6"),
                moving(CommandIds.MOVE_TAB_TO_CENTER, "Move Tab to Centre", Region.CENTER),
                moving(CommandIds.MOVE_TAB_TO_LEFT, "Move Tab to Left Panel", Region.LEFT),
                moving(CommandIds.MOVE_TAB_TO_RIGHT, "Move Tab to Right Panel", Region.RIGHT),
                moving(CommandIds.MOVE_TAB_TO_BOTTOM, "Move Tab to Bottom Panel", Region.BOTTOM),
                splitting(CommandIds.SPLIT_RIGHT, "Split Right", Side.RIGHT).withShortcut("Mod+Backslash"),
                splitting(CommandIds.SPLIT_DOWN, "Split Down", Side.BOTTOM).withShortcut("Mod+Shift+Backslash"),
                splitting(CommandIds.SPLIT_LEFT, "Split Left", Side.LEFT),
                splitting(CommandIds.SPLIT_UP, "Split Up", Side.TOP),
                editing(
                        CommandIds.TEAR_OFF,
                        "Move Tab to New Window",
                        tab -> new Edit.TearOff(tab.id(), TornOffWindow.MAX_BOUNDS)),
                editing(
                        CommandIds.DOCK_BACK,
                        "Dock Window",
                        tab -> new Edit.DockBack(
                                layout.get().windowOf(group(tab).id()).id())));
    }

    private Command stepping(String id, String title, int step) {
        return acting(
                id,
                title,
                tab -> {
                    List<Tab> strip = group(tab).tabs();
                    tabs.show(strip.get(Math.floorMod(strip.indexOf(tab) + step, strip.size()))
                            .id());
                },
                tab -> group(tab).tabs().size() > 1);
    }

    private Command shifting(String id, String title, int step) {
        return editing(id, title, tab -> {
            List<Tab> strip = group(tab).tabs();
            return new Edit.Move(
                    tab.id(), group(tab).id(), Math.clamp((long) strip.indexOf(tab) + step, 0, strip.size() - 1));
        });
    }

    private Command moving(String id, String title, Region region) {
        return acting(
                id,
                title,
                tab -> layout.edit(new Edit.MoveToRegion(tab.id(), region)),
                tab -> !mode.get().launcher && layout.get().regionOf(group(tab).id()) != region);
    }

    private Command splitting(String id, String title, Side side) {
        return editing(id, title, tab -> new Edit.SplitOff(tab.id(), group(tab).id(), side));
    }

    private Edit toNextGroup(Tab tab) {
        LayoutNode.Group next = GroupCommands.neighbour(layout.get(), group(tab), 1);
        return next.id().equals(group(tab).id())
                ? new Edit.Update(tab)
                : new Edit.Move(tab.id(), next.id(), next.tabs().size());
    }

    /** A command that is enabled whenever its edit would change something. A launcher's one group is left as it is. */
    private Command editing(String id, String title, Function<Tab, Edit> edit) {
        return acting(
                id,
                title,
                tab -> layout.edit(edit.apply(tab)),
                tab -> !mode.get().launcher
                        && !layout.get().apply(edit.apply(tab)).equals(layout.get()));
    }

    private Command acting(String id, String title, Consumer<Tab> action, Predicate<Tab> enabled) {
        return Command.of(id, title, (w, tabId) -> target(tabId).ifPresent(action))
                .enabledWhen((w, tabId) -> target(tabId).filter(enabled).isPresent());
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
