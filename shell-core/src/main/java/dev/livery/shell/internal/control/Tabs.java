package dev.livery.shell.internal.control;

import dev.livery.shell.layout.Edit;
import dev.livery.shell.layout.Region;
import dev.livery.shell.layout.Tab;
import dev.livery.shell.view.ViewType;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicBoolean;

/** Opens, shows and closes tabs. */
public final class Tabs {
    private final UiThread ui;
    private final LiveLayout layout;
    private final Views views;
    private final UnsavedTabs unsaved;

    public Tabs(UiThread ui, LiveLayout layout, Views views, UnsavedTabs unsaved) {
        this.ui = ui;
        this.layout = layout;
        this.views = views;
        this.unsaved = unsaved;
    }

    public boolean open(String viewId, String key, String title, String state) {
        for (Tab tab : layout.get().tabs()) {
            if (tab.view().equals(viewId) && (key.isEmpty() || tab.key().equals(key))) {
                show(tab.id());
                return false;
            }
        }
        ViewType type = views.type(viewId);
        String tabTitle = !title.isEmpty() ? title : type != null ? type.title() : viewId;
        String id = viewId + "#" + Long.toHexString(ThreadLocalRandom.current().nextLong());
        layout.edit(new Edit.Open(
                Tab.of(id, viewId, tabTitle).withKey(key).withState(state),
                type == null ? Region.CENTER : type.region()));
        return true;
    }

    /** Activates a tab and gives it the keyboard. */
    public void show(String tabId) {
        layout.edit(new Edit.Activate(tabId));
        layout.focusActiveTab();
    }

    /** Closes a tab, unless its view objects. */
    public void close(String tabId) {
        closeInTurn(new ArrayDeque<>(List.of(tabId)));
    }

    /** Closes tabs one after another, and stops at a view that does not agree. */
    void closeInTurn(Deque<String> tabIds) {
        ui.require();
        for (String next = tabIds.poll(); next != null; next = tabIds.poll()) {
            String tabId = next;
            AtomicBoolean waiting = new AtomicBoolean();
            AtomicBoolean agreed = new AtomicBoolean();
            if (layout.get().tab(tabId).filter(Tab::closable).isPresent()) {
                unsaved.requestClose(tabId, () -> {
                    agreed.set(true);
                    layout.edit(new Edit.Close(tabId));
                    if (waiting.getAndSet(false)) {
                        closeInTurn(tabIds);
                    }
                });
                if (!agreed.get()) {
                    waiting.set(true);
                    return;
                }
            }
        }
    }
}
