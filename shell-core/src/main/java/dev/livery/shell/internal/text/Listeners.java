package dev.livery.shell.internal.text;

import dev.livery.shell.internal.control.Reporter;
import dev.livery.theme.Subscription;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Callbacks of any plugin. What one throws is reported, and the others still run.
 *
 * @param <L> the callback
 */
final class Listeners<L> {
    private final List<L> all = new CopyOnWriteArrayList<>();
    private final Reporter reporter;
    private final String what;

    Listeners(Reporter reporter, String what) {
        this.reporter = reporter;
        this.what = what;
    }

    Subscription add(L listener) {
        all.add(listener);
        return () -> all.remove(listener);
    }

    void tell(Consumer<L> call) {
        for (L listener : all) {
            reporter.guard(what, () -> call.accept(listener));
        }
    }

    void forget(Predicate<Object> owned) {
        all.removeIf(owned);
    }

    void clear() {
        all.clear();
    }
}
