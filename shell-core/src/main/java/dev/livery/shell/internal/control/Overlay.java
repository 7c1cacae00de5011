package dev.livery.shell.internal.control;

import dev.livery.shell.Shortcut;
import dev.livery.shell.view.Element;
import java.util.stream.Stream;

/** One entry of {@link Overlays}. */
interface Overlay {
    /** Returns what to show now: the same object until it changes. */
    Element element();

    /** Returns whether it took the key. */
    boolean key(Shortcut shortcut);

    /** Takes the overlay away unanswered. */
    void dismiss();

    /** Returns whether a click beside it leaves it open, and what is asked meanwhile goes in front of it. */
    boolean isDialog();

    /** Returns the foreign code that it holds. */
    Stream<Object> callbacks();
}
