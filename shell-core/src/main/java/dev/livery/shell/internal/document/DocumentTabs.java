package dev.livery.shell.internal.document;

import dev.livery.shell.internal.control.LiveLayout;
import dev.livery.shell.internal.control.Tabs;
import dev.livery.shell.internal.control.Views;
import dev.livery.shell.internal.draft.Drafts;
import dev.livery.shell.layout.Edit;
import dev.livery.shell.layout.LayoutNode;
import dev.livery.shell.layout.Region;
import dev.livery.shell.layout.Side;
import dev.livery.shell.layout.Tab;
import dev.livery.shell.text.Editors;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The layout's tabs that show documents. A tab's key names its document, and any number of tabs may have one key. */
final class DocumentTabs {
    private final LiveLayout layout;
    private final Tabs tabs;
    private final Views views;
    private final Kinds kinds;

    DocumentTabs(LiveLayout layout, Tabs tabs, Views views, Kinds kinds) {
        this.layout = layout;
        this.tabs = tabs;
        this.views = views;
        this.kinds = kinds;
    }

    /** A product may open the view with no key, or with a path as the state alone. */
    static String keyOf(Tab tab) {
        if (tab.key().startsWith(DocumentKeys.FILE) || tab.key().startsWith(DocumentKeys.UNTITLED)) {
            return DocumentKeys.respelled(tab.key());
        }
        return tab.state().isEmpty()
                ? DocumentKeys.UNTITLED + tab.id()
                : DocumentKeys.respelled(DocumentKeys.FILE + tab.state());
    }

    boolean isDocument(Tab tab) {
        return kinds.get(tab.view()) != null;
    }

    List<Tab> all() {
        return layout.get().tabs().stream().filter(this::isDocument).toList();
    }

    List<Tab> of(OpenDocument<?> document) {
        return of(document.format, document.key());
    }

    boolean shows(Tab tab, OpenDocument<?> document) {
        return has(tab, document.format, document.key());
    }

    List<Tab> of(Format<?> format, String key) {
        return layout.get().tabs().stream().filter(tab -> has(tab, format, key)).toList();
    }

    /** Returns whether a tab has the document's key, and a view that nothing provides now. */
    boolean awaitsView(OpenDocument<?> document) {
        return layout.get().tabs().stream()
                .anyMatch(tab -> !isDocument(tab) && tab.key().equals(document.key()));
    }

    /** A document's tab that was moved to a panel counts while it has the focus. */
    Optional<Tab> active() {
        return layout.activeTab()
                .filter(this::isDocument)
                .or(() -> layout.activeDocument().filter(this::isDocument));
    }

    void open(Kind<?> kind, OpenDocument<?> document) {
        open(kind, document.key(), document.name(), document.route());
    }

    /** Shows the view's tab with this key, or opens one. {@code route} is the path that the user gave. */
    void open(Kind<?> kind, String key, String title, @Nullable Path route) {
        if (!showOneOf(inView(kind, key))) {
            tabs.open(kind.id(), key, title, stateOf(kind.id(), key, ""));
            Path link = linkOf(key, route);
            if (link != null) {
                inView(kind, key).forEach(tab -> layout.edit(new Edit.Update(tab.withLink(link))));
            }
        }
    }

    /** Prefers the tab that the user was in. Returns false if there is none. */
    boolean showOneOf(List<Tab> candidates) {
        active().filter(candidates::contains)
                .or(() -> candidates.stream().findFirst())
                .ifPresent(tab -> tabs.show(tab.id()));
        return !candidates.isEmpty();
    }

    boolean canSplit(Tab tab) {
        return isDocument(tab) && layout.get().regionOf(groupOf(tab)) == Region.CENTER;
    }

    /** Opens a second tab of a document, in a new group to the right of the first. */
    void split(Tab tab) {
        String id = tab.view() + "#" + Drafts.newId();
        layout.edit(new Edit.Activate(tab.id()));
        layout.edit(new Edit.Open(
                Tab.of(id, tab.view(), tab.title())
                        .withKey(keyOf(tab))
                        .withState(tab.state())
                        .withLink(tab.link().orElse(null)),
                Region.CENTER));
        layout.edit(new Edit.SplitOff(id, groupOf(tab), Side.RIGHT));
    }

    void mark(OpenDocument<?> document) {
        of(document).forEach(tab -> views.setDocumentDirty(tab.id(), document.isDirty()));
    }

    /** Has tabs follow their document to another file. */
    void move(List<Tab> moving, OpenDocument<?> document) {
        moving.forEach(tab -> move(tab, document.key(), document.name(), document.route()));
        mark(document);
    }

    void move(Tab tab, String key, String title, @Nullable Path route) {
        layout.edit(new Edit.Update(tab.withKey(key)
                .withTitle(title)
                .withState(stateOf(tab.view(), key, tab.state()))
                .withLink(linkOf(key, route))));
    }

    void close(List<Tab> closing) {
        closing.forEach(tab -> layout.edit(new Edit.Close(tab.id())));
    }

    /** Gives each tab its document's key, and leaves no group with the same view of a document twice. */
    void tidy() {
        for (LayoutNode.Group group : layout.get().groups()) {
            Set<List<String>> seen = new HashSet<>();
            Stream.concat(group.active().stream(), group.tabs().stream())
                    .distinct()
                    .filter(this::isDocument)
                    .forEach(tab -> {
                        if (!seen.add(List.of(tab.view(), keyOf(tab)))) {
                            layout.edit(new Edit.Close(tab.id()));
                        } else if (!tab.key().equals(keyOf(tab))) {
                            layout.edit(new Edit.Update(tab.withKey(keyOf(tab))));
                        }
                    });
        }
    }

    private boolean has(Tab tab, Format<?> format, String key) {
        Kind<?> kind = kinds.get(tab.view());
        return kind != null && kind.format().equals(format) && keyOf(tab).equals(key);
    }

    private List<Tab> inView(Kind<?> kind, String key) {
        return of(kind.format(), key).stream()
                .filter(tab -> tab.view().equals(kind.id()))
                .toList();
    }

    private static @Nullable Path linkOf(String key, @Nullable Path route) {
        return route == null || DocumentKeys.of(route).equals(key) ? null : route;
    }

    /** Products read a text editor's path from its tab's state. Any other view's state is its own. */
    private static String stateOf(String view, String key, String own) {
        return view.equals(Editors.TEXT_VIEW) && key.startsWith(DocumentKeys.FILE)
                ? key.substring(DocumentKeys.FILE.length())
                : own;
    }

    private String groupOf(Tab tab) {
        return layout.get().groupOf(tab.id()).orElseThrow().id();
    }
}
