package dev.livery.shell.internal.frontend;

/** An input's link to the {@link Reconciler} that shows it. */
public interface Edits {
    /** Called before the input reports a change, so that it is then shown what the model made of it. */
    void edited();

    /** Returns false during an update that the view did not ask for, made only to learn what its model now holds. */
    boolean isAsked();
}
