package dev.livery.shell.internal.frontend;

import dev.livery.shell.view.Element;
import java.util.ArrayList;
import java.util.List;

/** Chooses where the keyboard goes in an overlay when no element has asked for it. */
public final class OverlayFocus<W> {
    private final List<Part<W>> content = new ArrayList<>();
    /** The buttons that the overlay ends with, of which the last is the default. */
    private final List<Part<W>> buttons = new ArrayList<>();

    /** Takes the overlay's parts in the order of {@link Reconciler#visit}. */
    public void add(Element element, Part<W> part) {
        if (element instanceof Element.Button) {
            buttons.add(part);
            return;
        }
        content.addAll(buttons);
        buttons.clear();
        if (!(element instanceof Element.Box || element instanceof Element.Scroll)) {
            content.add(part);
        }
    }

    /** Gives the keyboard to the first input, else to the default button; returns false if nothing takes it. */
    public boolean give() {
        return content.stream().anyMatch(Part::focus)
                || (!buttons.isEmpty() && buttons.getLast().focus())
                || buttons.stream().anyMatch(Part::focus);
    }
}
