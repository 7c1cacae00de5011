package dev.livery.shell.internal.control;

import dev.livery.shell.Command;
import dev.livery.shell.MenuItem;
import dev.livery.shell.ToolbarItem;
import dev.livery.shell.view.ViewType;
import dev.livery.theme.Subscription;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Where plugins add to the window, and where a stopped plugin's additions are taken back. */
public final class Contributions {
    private final Commands commands;
    private final Views views;
    private final Menus menus;
    private final Toolbar toolbar;
    private final Overlays overlays;
    private final LayoutModel layout;
    private final List<Consumer<Predicate<Object>>> holders = new ArrayList<>();
    private final List<Consumer<Predicate<Object>>> viewHolders = new ArrayList<>();
    private final List<Consumer<Predicate<Object>>> dialogHolders = new ArrayList<>();

    public Contributions(
            Commands commands, Views views, Menus menus, Toolbar toolbar, Overlays overlays, LayoutModel layout) {
        this.commands = commands;
        this.views = views;
        this.menus = menus;
        this.toolbar = toolbar;
        this.overlays = overlays;
        this.layout = layout;
    }

    public Subscription addCommand(Command command) {
        return commands.register(command);
    }

    /** Adds a built-in command, which gives way to a product's with the same id. */
    public Subscription addDefaultCommand(Command command) {
        return commands.registerUnlessTaken(command);
    }

    public Subscription addView(ViewType view) {
        return views.register(view);
    }

    public Subscription addMenu(String label, List<MenuItem> items) {
        return menus.add(label, items);
    }

    public Subscription addToolbarItem(ToolbarItem item) {
        return toolbar.add(item);
    }

    /** Drops the views whose code {@code owned} accepts. */
    public void removeViews(Predicate<Object> owned) {
        viewHolders.forEach(holder -> holder.accept(owned));
        views.forget(owned);
    }

    /** Closes the questions, dialogs and choosers whose code {@code owned} accepts. */
    public void removeDialogs(Predicate<Object> owned) {
        overlays.forget(owned);
        dialogHolders.forEach(holder -> holder.accept(owned));
    }

    /** Drops the commands, views, listeners and questions whose code {@code owned} accepts, however they were added. */
    public void removeAll(Predicate<Object> owned) {
        removeViews(owned);
        commands.forget(owned);
        removeDialogs(owned);
        layout.forget(owned);
        holders.forEach(holder -> holder.accept(owned));
    }

    /** Adds a part that holds callbacks, and must drop those of a plugin that stops. */
    public void onRemoveAll(Consumer<Predicate<Object>> forget) {
        holders.add(forget);
    }

    public void onRemoveDialogs(Consumer<Predicate<Object>> forget) {
        dialogHolders.add(forget);
    }

    /** Adds a part that holds views, which go before their plugin stops. */
    public void onRemoveViews(Consumer<Predicate<Object>> forget) {
        viewHolders.add(forget);
    }
}
