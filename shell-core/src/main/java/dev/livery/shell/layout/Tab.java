package dev.livery.shell.layout;

import dev.livery.shell.internal.file.PathText;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One view's place in a layout, with all that is needed to create the view again. Immutable. */
public final class Tab {
    /** It is stored among the fields that an earlier release keeps without knowing them. */
    private static final String LINK = "link";

    private final String id;
    private final String view;
    private final String title;
    private final String key;
    private final String state;
    private final boolean pinned;
    private final boolean closable;
    private final String textAppearance;
    final Map<String, ?> unknown;

    Tab(
            String id,
            String view,
            String title,
            String key,
            String state,
            boolean pinned,
            boolean closable,
            String textAppearance,
            Map<String, ?> unknown) {
        this.id = Layout.checkedId(id);
        this.view = Objects.requireNonNull(view, "view");
        this.title = Objects.requireNonNull(title, "title");
        this.key = Objects.requireNonNull(key, "key");
        this.state = Objects.requireNonNull(state, "state");
        this.pinned = pinned;
        this.closable = closable;
        this.textAppearance = Objects.requireNonNull(textAppearance, "textAppearance");
        this.unknown = unknown;
    }

    /** A closable tab that shows the view type {@code view}. No other tab of its layout may have this id. */
    public static Tab of(String id, String view, String title) {
        return new Tab(id, view, title, "", "", false, true, "", Map.of());
    }

    public String id() {
        return id;
    }

    /** The id of the view type. */
    public String view() {
        return view;
    }

    public String title() {
        return title;
    }

    /** What tells this tab from others of its view type, such as a path, or "". */
    public String key() {
        return key;
    }

    /** The file that the tab shows. Its key is then {@code file:} and the path, as a document's tab has it. */
    public Optional<Path> file() {
        return key.startsWith("file:") ? pathOf(key.substring("file:".length())) : Optional.empty();
    }

    /** The path that the {@link #file} was opened by, if that passes through a symbolic link. */
    public Optional<Path> link() {
        return unknown.get(LINK) instanceof String text ? pathOf(text) : Optional.empty();
    }

    /** The view's own payload, stored with the layout. */
    public String state() {
        return state;
    }

    /** Pinned tabs stand first in their group. */
    public boolean pinned() {
        return pinned;
    }

    /** Whether the user may close it. */
    public boolean closable() {
        return closable;
    }

    /** The id of a text appearance, or "" for the group's. */
    public String textAppearance() {
        return textAppearance;
    }

    public Tab withTitle(String title) {
        return new Tab(id, view, title, key, state, pinned, closable, textAppearance, unknown);
    }

    /** Another key drops the {@link #link}. */
    public Tab withKey(String key) {
        Map<String, ?> kept = key.equals(this.key) ? unknown : withLink(null).unknown;
        return new Tab(id, view, title, key, state, pinned, closable, textAppearance, kept);
    }

    public Tab withLink(@Nullable Path link) {
        Map<String, Object> fields = new LinkedHashMap<>(unknown);
        fields.compute(LINK, (name, old) -> link == null ? null : PathText.toText(link));
        return new Tab(
                id, view, title, key, state, pinned, closable, textAppearance, Collections.unmodifiableMap(fields));
    }

    public Tab withState(String state) {
        return new Tab(id, view, title, key, state, pinned, closable, textAppearance, unknown);
    }

    public Tab withPinned(boolean pinned) {
        return new Tab(id, view, title, key, state, pinned, closable, textAppearance, unknown);
    }

    public Tab withClosable(boolean closable) {
        return new Tab(id, view, title, key, state, pinned, closable, textAppearance, unknown);
    }

    public Tab withTextAppearance(String textAppearance) {
        return new Tab(id, view, title, key, state, pinned, closable, textAppearance, unknown);
    }

    private static Optional<Path> pathOf(String text) {
        try {
            return Optional.of(PathText.parse(text));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private List<Object> parts() {
        return List.of(id, view, title, key, state, pinned, closable, textAppearance, unknown);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Tab tab && id.equals(tab.id) && parts().equals(tab.parts()));
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }

    @Override
    public String toString() {
        return id;
    }
}
