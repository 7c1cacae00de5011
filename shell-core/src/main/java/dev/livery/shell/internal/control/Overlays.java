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
public final class Overlays implements Dialogs {
    private final UiThread ui;
    private final Reporter reporter;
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
            ui.invalidate();
        }

        void finish(Runnable action) {
            if (queue.remove(this)) {
                ui.invalidate();
                reporter.guard("The action", action);
            }
        }
    }

    public Overlays(UiThread ui, Reporter reporter) {
        this.ui = ui;
        this.reporter = reporter;
    }

    @Override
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

    @Override
    public void askForKeys(
            String title, String detail, List<String> answers, Consumer<Integer> answered, Consumer<Shortcut> pressed) {
        ask(title, detail, answers, answered);
        Overlay overlay = queue.getLast();
        overlay.shortcuts = shortcut -> overlay.finish(() -> pressed.accept(shortcut));
    }

    void forget(Predicate<Object> owned) {
        queue.removeIf(overlay -> owned.test(overlay.callback));
    }

    @Override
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

    @Override
    public void pick(String title, List<Row> rows, Consumer<Row> picked) {
        Overlay overlay = add(picked);
        Picker picker =
                new Picker(title, List.copyOf(rows), overlay::show, row -> overlay.finish(() -> picked.accept(row)));
        overlay.keys = picker::key;
    }

    public boolean isOpen() {
        return !queue.isEmpty();
    }

    @Nullable
    Element element() {
        return queue.isEmpty() ? null : queue.getFirst().element;
    }

    public boolean key(Shortcut shortcut) {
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

    public void dismiss() {
        queue.poll();
        ui.invalidate();
    }

    private Overlay add(Object callback) {
        ui.require();
        Overlay overlay = new Overlay(callback);
        queue.add(overlay);
        return overlay;
    }
}
