package dev.livery.shell.internal.frontend;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An input's link to the {@link Reconciler} that shows it. */
public interface Edits {
    /** Called before the input reports a change, so that it is then shown what the model made of it. */
    void edited();

    /** Returns false during an update that the view did not ask for, made only to learn what its model now holds. */
    boolean isAsked();

    /**
     * Returns whether a check box or a drop-down list shows its element's value in place of the user's choice. Programs
     * give these a constant and never refresh, which must not take every click back.
     */
    static <E> boolean takesValue(boolean asked, @Nullable E before, E now, Function<E, Object> value) {
        return asked || before == null || !value.apply(before).equals(value.apply(now));
    }
}
