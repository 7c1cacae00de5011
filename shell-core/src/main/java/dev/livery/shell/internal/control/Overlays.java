package dev.livery.shell.internal.control;

import dev.livery.shell.Shortcut;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Row;
import dev.livery.shell.view.Ui;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The palette, prompts and questions. One shows at a time, and the others wait their turn. */
public final class Overlays {
    private final Session session;
    private final Deque<Overlay> queue = new ArrayDeque<>();
    private int serial;

    /** The key gives each overlay fresh widgets, so that nothing typed into one shows in the next. */
    private final class Overlay {
        final String key = "overlay-" + serial++;
        final Object callback;
        Element element = Ui.column();

        @Nullable
        Consumer<Shortcut> shortcuts;

        Predicate<String> keys = name -> false;

        Overlay(Object callback) {
            this.callback = callback;
        }

        void show(Element content) {
            element = Ui.keyed(key, content);
            session.invalidate();
        }

        void finish(Runnable action) {
            if (queue.remove(this)) {
                session.invalidate();
                session.guard("The action", action);
            }
        }
    }

    Overlays(Session session) {
        this.session = session;
    }

    public void ask(String title, String detail, List<String> answers, Consumer<Integer> answered) {
        if (answers.isEmpty()) {
            throw new IllegalArgumentException("the question " + title + " has no answers");
        }
        Overlay overlay = add(answered);
        List<Element> buttons = new ArrayList<>(List.of(Ui.spacer()));
        for (int i = answers.size() - 1; i >= 0; i--) {
            int index = i;
            Element.Button button = Ui.button(answers.get(i), () -> overlay.finish(() -> answered.accept(index)));
            buttons.add(i == 0 ? Ui.focused(button.as("primary")) : button);
        }
        overlay.show(Ui.column(
                        Ui.label(title).as("subtitle").wrapped(),
                        Ui.label(detail).wrapped(),
                        Ui.row(buttons))
                .gap(12)
                .padded(18));
    }

    /** Asks a question that the user may also answer by pressing a shortcut. */
    public void askForKeys(
            String title, String detail, List<String> answers, Consumer<Integer> answered, Consumer<Shortcut> pressed) {
        ask(title, detail, answers, answered);
        Overlay overlay = queue.getLast();
        overlay.shortcuts = shortcut -> overlay.finish(() -> pressed.accept(shortcut));
    }

    void forget(Predicate<Object> owned) {
        queue.removeIf(overlay -> owned.test(overlay.callback));
    }

    public void prompt(String title, String initial, Consumer<String> entered) {
        Overlay overlay = add(entered);
        Element field = Ui.field(title, initial, text -> {})
                .as("command")
                .submitting(text -> overlay.finish(() -> entered.accept(text)));
        overlay.show(Ui.column(
                        Ui.label(title).as("subtitle"),
                        Ui.focused(field),
                        Ui.label("Enter confirms, Escape cancels").as("meta"))
                .padded(12));
    }

    public void pick(String title, List<Row> rows, Consumer<Row> picked) {
        Overlay overlay = add(picked);
        Picker picker =
                new Picker(title, List.copyOf(rows), overlay::show, row -> overlay.finish(() -> picked.accept(row)));
        overlay.keys = picker::key;
    }

    boolean isOpen() {
        return !queue.isEmpty();
    }

    @Nullable
    Element element() {
        return queue.isEmpty() ? null : queue.getFirst().element;
    }

    boolean key(Shortcut shortcut) {
        if (shortcut.key().equals("Escape")) {
            dismiss();
            return true;
        }
        Consumer<Shortcut> wanted = queue.getFirst().shortcuts;
        if (wanted != null && !shortcut.isTyping()) {
            wanted.accept(shortcut);
            return true;
        }
        return shortcut.isTyping() && queue.getFirst().keys.test(shortcut.key());
    }

    void dismiss() {
        queue.poll();
        session.invalidate();
    }

    private Overlay add(Object callback) {
        session.requireThread();
        Overlay overlay = new Overlay(callback);
        queue.add(overlay);
        return overlay;
    }
}
