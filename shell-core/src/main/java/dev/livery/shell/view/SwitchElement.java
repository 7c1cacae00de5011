package dev.livery.shell.view;

import java.util.function.Consumer;

/** A switch with its label, for a setting that takes effect at once. */
public final class SwitchElement implements Element.Other {
    private final String label;
    private final boolean on;
    private final Consumer<Boolean> onChange;

    SwitchElement(String label, boolean on, Consumer<Boolean> onChange) {
        this.label = label;
        this.on = on;
        this.onChange = onChange;
    }

    public String label() {
        return label;
    }

    public boolean isOn() {
        return on;
    }

    public Consumer<Boolean> onChange() {
        return onChange;
    }
}
