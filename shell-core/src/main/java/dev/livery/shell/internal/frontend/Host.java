package dev.livery.shell.internal.frontend;

import dev.livery.shell.Shortcut;
import dev.livery.shell.view.Element;
import dev.livery.theme.dialog.FileRequest;
import java.net.URLConnection;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** What the shell asks of a running front-end. All but {@link #runLater} are called on the toolkit's thread. */
public interface Host {
    void runLater(Runnable work);

    /** Shows a frame, touching only what differs from the last. Calls are coalesced and never nested. */
    void render(Frame frame);

    /** Shows a view's new content. The view's widget outlives moves, hiding and changes of window. */
    void renderView(String tabId, Element content);

    /** Drops the widget of a view whose tab is gone. */
    void discardView(String tabId);

    /** Moves the keyboard into a view that the last frame showed, raising its window. */
    void focusView(String tabId);

    /** Returns whether the keyboard is in one of the toolkit's own inputs, which a {@link TextModel}'s is not. */
    default boolean fieldHasKeyboard() {
        return false;
    }

    /** Returns whether the widget with the keyboard, or the one that a menu has taken it from, can do this now. */
    default boolean canPerform(ClipboardAction action) {
        return true;
    }

    /** Has the widget with the keyboard cut, copy, paste or select all, if it can. */
    default void perform(ClipboardAction action) {}

    /** Hands what is being typed in a table's cell to its model, before a command or a closing tab can miss it. */
    default void commitEdit() {}

    /** Puts text on the clipboard. */
    default void copyText(String text) {}

    /** Pops up a menu at a group's tab, or at its overflow button if {@code tabId} is null. */
    void showMenu(String groupId, @Nullable String tabId, List<MenuEntry> entries);

    /** Opens the desktop's file dialog. The answer is empty after a cancel, and cancelling it closes the dialog. */
    CompletableFuture<List<Path>> chooseFiles(FileRequest request);

    /**
     * Offers a dialog's Enter or Escape to the widget that has the keyboard, and returns whether the key is left to it.
     * A widget that takes the key may run {@code passedOn} afterwards, to let the dialog have it too.
     */
    default boolean widgetTakes(Shortcut key, Runnable passedOn) {
        return false;
    }

    /** Gives the keyboard to a dialog's first input whose text is unreadable, and returns false if there is none. */
    default boolean focusUnreadable() {
        return false;
    }

    /** Raises the focused group's window. {@code token} is the desktop's activation token or startup id, or empty. */
    default void raise(String token) {}

    /** Returns a file's MIME type. A front-end asks the desktop's database, and this the JDK's table of endings. */
    default String mimeType(Path file) {
        return Objects.requireNonNullElse(
                URLConnection.getFileNameMap().getContentTypeFor(file.toString()), "application/octet-stream");
    }

    /** Returns whether a MIME type is another or derives from it. {@code image/*} is a whole family. */
    default boolean isSubtype(String type, String parent) {
        return type.equalsIgnoreCase(parent) || type.replaceFirst("/.*", "/*").equalsIgnoreCase(parent);
    }

    /** Closes every window. */
    void exit();
}
