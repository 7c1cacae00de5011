package dev.livery.shell.internal.control;

import dev.livery.shell.layout.Edit;
import dev.livery.shell.layout.Layout;
import dev.livery.shell.layout.LayoutNode;
import dev.livery.shell.layout.Region;
import dev.livery.shell.layout.Tab;
import dev.livery.shell.view.ViewType;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Opens, shows and closes tabs, and knows which of them is the document. */
public final class Tabs {
    private final Session session;
    private @Nullable String document;

    Tabs(Session session) {
        this.session = session;
    }

    public Optional<Tab> active() {
        return session.layout().focusedGroup().active();
    }

    /** Returns the last central tab that was active, also while the user works in a panel. */
    public Optional<Tab> document() {
        return document == null ? Optional.empty() : session.layout().tab(document);
    }

    public boolean open(String viewId, String key, String title, String state) {
        for (Tab tab : session.layout().tabs()) {
            if (tab.view().equals(viewId) && (key.isEmpty() || tab.key().equals(key))) {
                show(tab.id());
                return false;
            }
        }
        ViewType type = session.views().type(viewId);
        String tabTitle = !title.isEmpty() ? title : type != null ? type.title() : viewId;
        String id = viewId + "#" + Long.toHexString(ThreadLocalRandom.current().nextLong());
        session.edit(new Edit.Open(
                Tab.of(id, viewId, tabTitle).withKey(key).withState(state),
                type == null ? Region.CENTER : type.region()));
        return true;
    }

    /** Activates a tab and gives it the keyboard. */
    public void show(String tabId) {
        session.edit(new Edit.Activate(tabId));
        session.focusActiveTab();
    }

    /** Closes tabs one after another, and stops at a view that does not agree. */
    void closeInTurn(Deque<String> tabIds) {
        session.requireThread();
        for (String next = tabIds.poll(); next != null; next = tabIds.poll()) {
            String tabId = next;
            AtomicBoolean waiting = new AtomicBoolean();
            AtomicBoolean agreed = new AtomicBoolean();
            if (session.layout().tab(tabId).filter(Tab::closable).isPresent()) {
                session.views().requestClose(tabId, () -> {
                    agreed.set(true);
                    session.edit(new Edit.Close(tabId));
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

    void trackDocument() {
        Layout layout = session.layout();
        LayoutNode.Group group = layout.focusedGroup();
        if (!isCentral(group)) {
            Optional<LayoutNode.Group> last = document == null ? Optional.empty() : layout.groupOf(document);
            group = last.filter(this::isCentral)
                    .orElseGet(() -> layout.groups().stream()
                            .filter(this::isCentral)
                            .findFirst()
                            .orElseThrow());
        }
        document = group.active().map(Tab::id).orElse(null);
    }

    private boolean isCentral(LayoutNode.Group group) {
        return session.layout().regionOf(group.id()) == Region.CENTER;
    }
}
