package dev.livery.shell.internal.frontend;

import dev.livery.shell.MenuItem;
import dev.livery.shell.Shortcut;
import dev.livery.shell.layout.Edit;
import dev.livery.theme.ThemeSource;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a front-end tells the shell, on the toolkit's thread. */
public interface Shell {
    String productId();

    /** Returns the theme for the toolkit's connector to follow. It may be called before {@link #attach}. */
    ThemeSource theme();

    /** Starts the shell. It calls {@link Host#render} with the first frame before it returns. */
    void attach(Host host);

    /** Applies the result of a gesture: a press on a tab, a drop, a moved divider, a resized window. */
    void edit(Edit edit);

    /** Offers a key before the focused widget sees it; returns whether the shell took it. */
    boolean key(Shortcut shortcut);

    /** Closes a tab, unless its view objects. */
    void requestClose(String tabId);

    /** The user closed a window: the main one quits, and another docks its tabs back. */
    void requestCloseWindow(String windowId);

    /** The user asked for a tab's context menu. */
    void requestTabMenu(String tabId);

    /** The user pressed a strip's overflow button. */
    void requestTabList(String groupId);

    /** Returns whether dropped files would be opened. */
    default boolean opensFiles() {
        return false;
    }

    /** The user dropped files on a window. */
    default void filesDropped(List<Path> files) {}

    /** The user clicked outside the overlay. */
    void dismissOverlay();

    /** Returns a menu's entries as they are now; call it each time the menu opens. */
    List<MenuEntry> menu(String menuId);

    /** Returns the entries of an element's context menu; there are none if {@code items} throws. */
    List<MenuEntry> contextMenu(Supplier<List<MenuItem>> items);

    /**
     * Renders a tab's view before it returns, or the frame if {@code tabId} is null.
     *
     * @param force whether to ask a view or a dialog for its content although it has asked for no refresh
     */
    void refresh(@Nullable String tabId, boolean force);

    /** Shows a failure that no caller can handle, such as an exception from an element's callback. */
    void report(String what, Throwable failure);
}
