package dev.livery.shell.internal.control;

import dev.livery.shell.layout.Edit;
import dev.livery.shell.layout.Tab;
import dev.livery.shell.view.ViewType;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;

/** Asks before views with unsaved changes are disposed of, unless drafts keep those changes. */
public final class UnsavedTabs {
    private final LiveLayout layout;
    private final Views views;
    private final Dialogs dialogs;
    private BooleanSupplier draftsAreSafe = () -> true;

    public UnsavedTabs(LiveLayout layout, Views views, Dialogs dialogs) {
        this.layout = layout;
        this.views = views;
        this.dialogs = dialogs;
    }

    /** Sets what writes the drafts and tells whether that worked. */
    public void useDrafts(BooleanSupplier areSafe) {
        draftsAreSafe = areSafe;
    }

    /** Asks about each such tab of these views in turn, and runs {@code proceed} unless the user keeps one. */
    public void confirm(Predicate<ViewType> which, Runnable proceed) {
        Deque<Tab> tabs = new ArrayDeque<>();
        for (Tab tab : layout.get().tabs()) {
            ViewType type = views.type(tab.view());
            if (type != null && which.test(type)) {
                tabs.add(tab);
            }
        }
        confirmInTurn(tabs, proceed);
    }

    /** Runs {@code proceed}, after asking if the drafts cannot be written. {@code action} is a verb, such as Quit. */
    public void confirmDrafts(String action, Runnable proceed) {
        if (draftsAreSafe.getAsBoolean()) {
            proceed.run();
        } else {
            String detail = "Unsaved changes could not be kept as a draft, and would be lost.";
            ask(action + " without saving?", detail, action, proceed);
        }
    }

    /** Lets the view ask. One that agrees at once and stays dirty has asked nothing, so the workbench does. */
    void requestClose(String tabId, Runnable agreed) {
        AtomicBoolean returned = new AtomicBoolean();
        views.requestClose(tabId, () -> {
            Tab tab = layout.get().tab(tabId).filter(this::isAtRisk).orElse(null);
            if (tab == null || returned.get()) {
                agreed.run();
            } else {
                layout.edit(new Edit.Activate(tabId));
                ask("Discard the changes to " + tab.title() + "?", "They are not saved.", "Discard", agreed);
            }
        });
        returned.set(true);
    }

    private void confirmInTurn(Deque<Tab> tabs, Runnable proceed) {
        for (Tab tab = tabs.poll(); tab != null; tab = tabs.poll()) {
            if (isAtRisk(tab) && layout.get().tab(tab.id()).isPresent()) {
                layout.edit(new Edit.Activate(tab.id()));
                requestClose(tab.id(), () -> confirmInTurn(tabs, proceed));
                return;
            }
        }
        proceed.run();
    }

    private boolean isAtRisk(Tab tab) {
        return views.isAtRisk(tab.id());
    }

    private void ask(String title, String detail, String action, Runnable agreed) {
        dialogs.ask(title, detail, List.of("Cancel", action), answer -> {
            if (answer == 1) {
                agreed.run();
            }
        });
    }
}
