package dev.livery.shell.internal.frontend;

import dev.livery.shell.view.Element;
import dev.livery.shell.view.FormElement;
import dev.livery.shell.view.FormRow;
import dev.livery.shell.view.SplitElement;
import dev.livery.shell.view.TabsElement;
import dev.livery.shell.view.Ui;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The elements that an element holds. */
final class Nesting {
    private Nesting() {}

    /** Returns the children in the order of their widgets, or null if the element is of a kind that has none. */
    static @Nullable List<Element> childrenOf(Element element) {
        if (element instanceof Element.Box box) {
            return box.children();
        } else if (element instanceof Element.Scroll scroll) {
            return List.of(scroll.content());
        } else if (!(element instanceof Element.Other)) {
            return null;
        } else if (element instanceof TabsElement tabs) {
            return tabs.pages();
        } else if (element instanceof SplitElement split) {
            return List.of(split.first(), split.second());
        }
        return element instanceof FormElement form ? cellsOf(form) : null;
    }

    /** Labels and notes have keys, so that an input is matched by its place among the inputs alone. */
    private static List<Element> cellsOf(FormElement form) {
        List<Element> cells = new ArrayList<>();
        for (FormRow row : form.rows()) {
            Caption caption = Caption.of(row);
            if (!caption.label().isEmpty()) {
                cells.add(Ui.keyed("\0label", Ui.label(caption.label()).wrapped()));
            }
            cells.add(row.input());
            if (!caption.note().isEmpty()) {
                Element.Label note = Ui.label(caption.note()).as(caption.invalid() ? "error" : "meta");
                cells.add(Ui.keyed("\0note", note.wrapped()));
            }
        }
        return cells;
    }
}
