package dev.livery.shell.view;

import java.util.List;
import java.util.function.Consumer;

/** Options one under another, of which one is chosen. */
public final class RadiosElement implements Element.Other {
    private final String name;
    private final List<String> options;
    private final int selected;
    private final Consumer<Integer> onChange;

    RadiosElement(String name, List<String> options, int selected, Consumer<Integer> onChange) {
        this.name = name;
        this.options = options;
        this.selected = selected;
        this.onChange = onChange;
    }

    public String name() {
        return name;
    }

    public List<String> options() {
        return options;
    }

    /** Returns the index of the chosen option, or -1. */
    public int selected() {
        return selected;
    }

    public Consumer<Integer> onChange() {
        return onChange;
    }
}
