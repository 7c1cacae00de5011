package dev.livery.shell.internal.control;

import dev.livery.shell.Command;
import dev.livery.shell.CommandIds;
import dev.livery.shell.ToolbarItem;
import dev.livery.shell.appearance.Part;
import dev.livery.shell.internal.api.AppearanceData;
import dev.livery.shell.internal.api.ModeData;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Ui;
import dev.livery.theme.Subscription;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The toolbar, as an element that is made anew only when it would differ. */
public final class Toolbar {
    private static final List<ToolbarItem> STANDARD = List.of(ToolbarItem.of(CommandIds.OPEN_COMMAND_PALETTE)
            .withLabel("Commands")
            .withIcon("action-search")
            .secondary());

    private final UiThread ui;
    private final Supplier<ModeData> mode;
    private final Commands commands;
    private final AppearanceData appearance;
    private final Map<ToolbarItem, Integer> chosen = new HashMap<>();
    private final List<ToolbarItem> added = new ArrayList<>();
    private List<Object> madeFrom = List.of();
    private @Nullable Element toolbar;
    private int searchRequests;

    public Toolbar(UiThread ui, Supplier<ModeData> mode, Commands commands, AppearanceData appearance) {
        this.ui = ui;
        this.mode = mode;
        this.commands = commands;
        this.appearance = appearance;
    }

    public void reset() {
        chosen.clear();
        madeFrom = List.of();
        searchRequests = 0;
    }

    /** Adds an item to the workspace's toolbar, after the product's, until the result is closed. */
    Subscription add(ToolbarItem item) {
        ui.require();
        added.add(item);
        ui.invalidate();
        return () -> {
            added.remove(item);
            chosen.remove(item);
            ui.invalidate();
        };
    }

    boolean hasSearch() {
        return mode.get().showsToolbar && !mode.get().searchCommand.isEmpty();
    }

    void focusSearch() {
        searchRequests++;
    }

    @Nullable
    Element element() {
        ModeData current = mode.get();
        List<ToolbarItem> items = new ArrayList<>();
        List<Object> inputs = new ArrayList<>(List.of(searchRequests));
        List<ToolbarItem> own = current.launcher ? current.toolbar : ModeData.joined(current.toolbar, added);
        for (ToolbarItem item : ModeData.joined(own, current.standardToolbar ? STANDARD : List.of())) {
            Command command = commands.find(item.command());
            if (command != null) {
                items.add(item);
                inputs.addAll(
                        List.of(item, command, commands.isEnabled(item.command(), item.payload()), selected(item)));
            }
        }
        if (!inputs.equals(madeFrom)) {
            madeFrom = inputs;
            toolbar = current.showsToolbar && (hasSearch() || !items.isEmpty()) ? build(items) : null;
        }
        return toolbar;
    }

    private Element build(List<ToolbarItem> items) {
        ModeData current = mode.get();
        List<Element> row = new ArrayList<>();
        if (hasSearch()) {
            Element search = Ui.field(
                            current.searchPlaceholder, "", text -> commands.dispatch(current.searchCommand, text))
                    .as(appearance.id(Part.SEARCH));
            row.add(new Element.Focus(searchRequests - 1, search));
        }
        items.stream().filter(item -> !item.isSecondary()).map(this::control).forEach(row::add);
        row.add(Ui.spacer());
        items.stream().filter(ToolbarItem::isSecondary).map(this::control).forEach(row::add);
        return Ui.row(row).gap(4).padded(4).on(appearance.id(Part.TOOLBAR));
    }

    private Element control(ToolbarItem item) {
        String label = item.label().isEmpty()
                ? Objects.requireNonNull(commands.find(item.command())).title()
                : item.label();
        if (!item.options().isEmpty()) {
            return Ui.choice(
                    label,
                    item.options().stream().map(ToolbarItem.Option::label).toList(),
                    selected(item),
                    index -> {
                        chosen.put(item, index);
                        commands.dispatch(
                                item.command(), item.options().get(index).payload());
                    });
        }
        boolean enabled = commands.isEnabled(item.command(), item.payload());
        return new Element.Button(
                label,
                item.icon(),
                item.showsLabel(),
                item.appearance(),
                enabled,
                () -> commands.dispatch(item.command(), item.payload()));
    }

    private int selected(ToolbarItem item) {
        return chosen.getOrDefault(item, item.selected());
    }
}
