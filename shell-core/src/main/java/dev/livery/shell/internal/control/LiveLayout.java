package dev.livery.shell.internal.control;

import dev.livery.shell.layout.Edit;
import dev.livery.shell.layout.Layout;
import dev.livery.shell.layout.Tab;
import dev.livery.theme.Subscription;
import java.util.Optional;
import java.util.function.Consumer;

/** The layout that is shown, and the way to change it. */
public interface LiveLayout {
    Layout get();

    void edit(Edit edit);

    default Optional<Tab> activeTab() {
        return get().focusedGroup().active();
    }

    /** Returns the last central tab that was active, also while the user works in a panel. */
    Optional<Tab> activeDocument();

    /** Gives the active tab the keyboard after the next frame that has no overlay. */
    void focusActiveTab();

    /** Calls {@code listener} once after each batch of edits. */
    Subscription onChange(Consumer<Layout> listener);
}
