package dev.livery.theme.swing;

import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Subscription;
import dev.livery.theme.ThemeSource;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** A source that a test changes. */
public final class ChangingSource implements ThemeSource {
    private final List<Consumer<ResolvedTheme>> followers = new CopyOnWriteArrayList<>();
    private volatile ResolvedTheme theme;

    public ChangingSource(ResolvedTheme first) {
        theme = first;
    }

    @Override
    public ResolvedTheme current() {
        return theme;
    }

    @Override
    public Subscription onChange(Consumer<ResolvedTheme> listener) {
        followers.add(listener);
        return () -> followers.remove(listener);
    }

    /** Returns when Swing has dealt with the change, and with what that queued. */
    public void change(ResolvedTheme next) {
        theme = next;
        followers.forEach(follower -> follower.accept(next));
        Swing.run(() -> {});
        Swing.run(() -> {});
    }
}
