package dev.livery.shell.view;

import java.util.function.Consumer;

/** Marks a field as strict. The record is released, and so cannot have a component for that. */
record StrictListener(Consumer<String> listener) implements Consumer<String> {
    @Override
    public void accept(String text) {
        listener.accept(text);
    }
}
