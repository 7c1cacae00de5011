package dev.livery.shell.internal.control;

import dev.livery.shell.view.Element;
import dev.livery.shell.view.Ui;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The messages that stay until they are dismissed. */
final class Notices {
    private static final int SHOWN = 3;
    private static final int KEPT = 100;
    private static final int MAX_LENGTH = 600;

    private final Session session;
    private final Set<String> messages = new LinkedHashSet<>();
    private @Nullable Element element;

    Notices(Session session) {
        this.session = session;
    }

    void add(String message) {
        if (messages.size() < KEPT) {
            messages.add(message.length() > MAX_LENGTH ? message.substring(0, MAX_LENGTH) + "\u2026" : message);
            changed();
        }
    }

    boolean isEmpty() {
        return messages.isEmpty();
    }

    void dismissShown() {
        messages.stream().limit(SHOWN).toList().forEach(messages::remove);
        changed();
    }

    @Nullable
    Element element() {
        if (element == null && !messages.isEmpty()) {
            element = Ui.column(messages.stream().limit(SHOWN).map(this::line).toList())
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
        session.invalidate();
    }
}
