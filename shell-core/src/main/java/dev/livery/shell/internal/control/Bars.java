package dev.livery.shell.internal.control;

import dev.livery.shell.Command;
import dev.livery.shell.ToolbarItem;
import dev.livery.shell.appearance.Part;
import dev.livery.shell.internal.style.AppearanceData;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Ui;
import dev.livery.theme.Subscription;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The toolbar and the status bar, as elements that are made anew only when they would differ. */
public final class Bars {
    private static final List<ToolbarItem> STANDARD = List.of(ToolbarItem.of("shell.open_command_palette")
            .withLabel("Commands")
            .withIcon("action-search")
            .secondary());

    private final Session session;
    private final Map<ToolbarItem, Integer> chosen = new HashMap<>();
    private final List<ToolbarItem> added = new ArrayList<>();
    private List<Object> madeFrom = List.of();
    private @Nullable Element toolbar;
    private @Nullable Element statusBar;
    private String status = "";
    private List<Element> activity = List.of();
    private int searchRequests;

    Bars(Session session) {
        this.session = session;
    }

    void reset() {
        chosen.clear();
        madeFrom = List.of();
        searchRequests = 0;
        setStatus(session.mode().status);
    }

    /** Adds an item to the workspace's toolbar, after the product's, until the result is closed. */
    public Subscription add(ToolbarItem item) {
        session.requireThread();
        added.add(item);
        session.invalidate();
        return () -> {
            added.remove(item);
            chosen.remove(item);
            session.invalidate();
        };
    }

    public void setStatus(String text) {
        status = text;
        setActivity(activity);
    }

    /** Sets what the status bar shows after its text. */
    public void setActivity(List<Element> parts) {
        activity = parts;
        statusBar = Ui.row(ModeData.joined(List.of(Ui.label(status).as("meta").grow()), parts))
                .padded(4)
                .on(id(Part.STATUS));
    }

    boolean hasSearch() {
        return session.mode().showsToolbar && !session.mode().searchCommand.isEmpty();
    }

    void focusSearch() {
        searchRequests++;
    }

    @Nullable
    Element statusBar() {
        return session.mode().showsStatus ? statusBar : null;
    }

    @Nullable
    Element toolbar() {
        ModeData mode = session.mode();
        List<ToolbarItem> items = new ArrayList<>();
        List<Object> inputs = new ArrayList<>(List.of(searchRequests));
        List<ToolbarItem> own = mode.launcher ? mode.toolbar : ModeData.joined(mode.toolbar, added);
        for (ToolbarItem item : ModeData.joined(own, mode.standardToolbar ? STANDARD : List.of())) {
            Command command = session.commands().find(item.command());
            if (command != null) {
                items.add(item);
                inputs.addAll(List.of(
                        item, command, session.commands().isEnabled(item.command(), item.payload()), selected(item)));
            }
        }
        if (!inputs.equals(madeFrom)) {
            madeFrom = inputs;
            toolbar = mode.showsToolbar && (hasSearch() || !items.isEmpty()) ? build(items) : null;
        }
        return toolbar;
    }

    private Element build(List<ToolbarItem> items) {
        ModeData mode = session.mode();
        List<Element> row = new ArrayList<>();
        if (hasSearch()) {
            Element search = Ui.field(
                            mode.searchPlaceholder,
                            "",
                            text -> session.commands().dispatch(mode.searchCommand, text))
                    .as(id(Part.SEARCH));
            row.add(new Element.Focus(searchRequests - 1, search));
        }
        items.stream().filter(item -> !item.isSecondary()).map(this::control).forEach(row::add);
        row.add(Ui.spacer());
        items.stream().filter(ToolbarItem::isSecondary).map(this::control).forEach(row::add);
        return Ui.row(row).gap(4).padded(4).on(id(Part.TOOLBAR));
    }

    private Element control(ToolbarItem item) {
        Commands commands = session.commands();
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

    private String id(Part part) {
        return AppearanceData.of(session.product().appearance).id(part);
    }

    private int selected(ToolbarItem item) {
        return chosen.getOrDefault(item, item.selected());
    }
}
