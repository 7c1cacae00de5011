package dev.livery.shell.internal.control;

import dev.livery.shell.view.Element;
import dev.livery.shell.view.Ui;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The messages that stay until they are dismissed. */
public final class Notices implements Reporter {
    private static final int MAX_SHOWN = 3;
    private static final int MAX_KEPT = 100;
    private static final int MAX_LENGTH = 600;

    private final EventLoop loop;
    private final List<BiConsumer<String, Throwable>> failureListeners = new ArrayList<>();
    private final Set<String> messages = new LinkedHashSet<>();
    private @Nullable Element element;

    public Notices(EventLoop loop) {
        this.loop = loop;
    }

    @Override
    public void notice(String message) {
        loop.post(() -> add(message));
    }

    @Override
    public void report(String what, Throwable failure) {
        System.getLogger("dev.livery.shell").log(System.Logger.Level.WARNING, what + " failed", failure);
        notice(what + " failed: " + Reporter.describe(failure));
        failureListeners.forEach(listener -> listener.accept(what, failure));
    }

    public void onFailure(BiConsumer<String, Throwable> listener) {
        failureListeners.add(listener);
    }

    private void add(String message) {
        if (messages.size() < MAX_KEPT) {
            messages.add(message.length() > MAX_LENGTH ? message.substring(0, MAX_LENGTH) + "\u2026" : message);
            changed();
        }
    }

    boolean isEmpty() {
        return messages.isEmpty();
    }

    void dismissShown() {
        messages.stream().limit(MAX_SHOWN).toList().forEach(messages::remove);
        changed();
    }

    @Nullable
    Element element() {
        if (element == null && !messages.isEmpty()) {
            element = Ui.column(
                            messages.stream().limit(MAX_SHOWN).map(this::line).toList())
                    .gap(0);
        }
        return element;
    }

    private Element line(String message) {
        Element dismiss = Ui.button("Dismiss", () -> {
                    messages.remove(message);
                    changed();
                })
                .as("ghost");
        return Ui.keyed(
                message,
                Ui.row(Ui.icon("dialog-info"), Ui.label(message).wrapped().grow(), dismiss)
                        .padded(6)
                        .on("notice"));
    }

    private void changed() {
        element = null;
        loop.invalidate();
    }
}
