package dev.livery.shell.internal.control;

import dev.livery.shell.Dialog;
import dev.livery.shell.PickList;
import dev.livery.shell.Shortcut;
import dev.livery.shell.internal.frontend.Host;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Row;
import dev.livery.shell.view.Ui;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The palette, prompts, questions and dialogs. One shows at a time, and the others wait their turn; only a dialog steps
 * back for what is asked while it shows.
 */
public final class Overlays implements Dialogs {
    private final UiThread ui;
    private final Reporter reporter;
    private final Supplier<Host> host;
    private final List<Overlay> queue = new ArrayList<>();
    private final Set<Overlay> shownDialogs = new HashSet<>();
    private int serial;

    private final class Question implements Overlay {
        final String key = newKey();
        final Object callback;
        Element element = Ui.column();

        @Nullable
        Consumer<Shortcut> shortcuts;

        Predicate<String> keys = name -> false;

        Question(Object callback) {
            this.callback = callback;
        }

        void show(Element content) {
            element = Ui.keyed(key, content);
            ui.invalidate();
        }

        void finish(Runnable action) {
            if (remove(this)) {
                reporter.guard("The action", action);
            }
        }

        @Override
        public Element element() {
            return element;
        }

        @Override
        public boolean key(Shortcut shortcut) {
            if (shortcut.key().equals("Escape")) {
                dismiss();
                return true;
            }
            if (shortcuts != null && !shortcut.isTyping()) {
                shortcuts.accept(shortcut);
                return true;
            }
            return shortcut.isTyping() && keys.test(shortcut.key());
        }

        @Override
        public void dismiss() {
            finish(() -> {});
        }

        @Override
        public boolean isDialog() {
            return false;
        }

        @Override
        public Stream<Object> callbacks() {
            return Stream.of(callback);
        }
    }

    public Overlays(UiThread ui, Reporter reporter, Supplier<Host> host) {
        this.ui = ui;
        this.reporter = reporter;
        this.host = host;
    }

    @Override
    public Dialog.Handle show(Dialog dialog) {
        return add(new OpenDialog(dialog, newKey(), ui, reporter, this::remove, host));
    }

    @Override
    public void ask(String title, String detail, List<String> answers, Consumer<Integer> answered) {
        addQuestion(title, detail, answers, answered);
    }

    private Question addQuestion(String title, String detail, List<String> answers, Consumer<Integer> answered) {
        if (answers.isEmpty()) {
            throw new IllegalArgumentException("the question " + title + " has no answers");
        }
        Question question = add(new Question(answered));
        List<Element> buttons = new ArrayList<>(List.of(Ui.spacer()));
        for (int i = answers.size() - 1; i >= 0; i--) {
            int index = i;
            Element.Button button = Ui.button(answers.get(i), () -> question.finish(() -> answered.accept(index)));
            buttons.add(i == 0 ? Ui.focused(button.as("primary")) : button);
        }
        question.show(Ui.column(
                        Ui.label(title).as("subtitle").wrapped(),
                        Ui.label(detail).wrapped(),
                        Ui.row(buttons))
                .gap(12)
                .padded(18));
        return question;
    }

    @Override
    public void askForKeys(
            String title, String detail, List<String> answers, Consumer<Integer> answered, Consumer<Shortcut> pressed) {
        Question question = addQuestion(title, detail, answers, answered);
        question.shortcuts = shortcut -> question.finish(() -> pressed.accept(shortcut));
    }

    void forget(Predicate<Object> owned) {
        for (Overlay overlay : List.copyOf(queue)) {
            if (overlay.callbacks().anyMatch(owned)) {
                remove(overlay);
            }
        }
    }

    @Override
    public void prompt(String title, String initial, Consumer<String> entered) {
        Question question = add(new Question(entered));
        Element field = Ui.field(title, initial, text -> {})
                .as("command")
                .submitting(text -> question.finish(() -> entered.accept(text)));
        question.show(Ui.column(
                        Ui.label(title).as("subtitle"),
                        Ui.focused(field),
                        Ui.label("Enter confirms, Escape cancels").as("meta"))
                .padded(12));
    }

    @Override
    public void pick(String title, List<Row> rows, Consumer<Row> picked) {
        pick(title, Picker.byTitle(List.copyOf(rows), picked), add(new Question(picked)));
    }

    @Override
    public Dialog.Handle pick(String title, PickList list) {
        return pick(title, list, add(new Question(list)));
    }

    private Dialog.Handle pick(String title, PickList list, Question question) {
        Picker picker = new Picker(title, list, reporter, question::show, question::finish);
        question.keys = picker::key;
        return new Dialog.Handle() {
            @Override
            public void refresh() {
                ui.runLater(() -> {
                    if (queue.contains(question)) {
                        picker.refresh();
                    }
                });
            }

            @Override
            public void close() {
                if (ui.isCurrent()) {
                    question.dismiss();
                } else {
                    ui.runLater(question::dismiss);
                }
            }
        };
    }

    public boolean isOpen() {
        return !queue.isEmpty();
    }

    @Nullable
    Element element() {
        if (queue.isEmpty()) {
            return null;
        }
        Overlay front = queue.getFirst();
        if (front.isDialog()) {
            shownDialogs.add(front);
        }
        return front.element();
    }

    public boolean key(Shortcut shortcut) {
        return queue.getFirst().key(shortcut);
    }

    /** A dialog stays, since a stray click would lose what was typed into it. */
    public void clickedBeside() {
        if (isOpen() && !queue.getFirst().isDialog()) {
            queue.getFirst().dismiss();
        }
    }

    /** Dismisses the overlay in front, and the dialogs that have stepped back for it. */
    public void dismiss() {
        queue.stream()
                .filter(overlay -> overlay.equals(queue.getFirst()) || shownDialogs.contains(overlay))
                .toList()
                .forEach(Overlay::dismiss);
    }

    /** Has the dialog that shows, if one does, asked for its content. */
    public void refreshDialog() {
        if (!queue.isEmpty() && queue.getFirst() instanceof Dialog.Handle dialog) {
            dialog.refresh();
        }
    }

    private <T extends Overlay> T add(T overlay) {
        ui.require();
        int place = 0;
        while (place < queue.size() && !shownDialogs.contains(queue.get(place))) {
            place++;
        }
        if (place < queue.size() && queue.get(place) instanceof Dialog.Handle covered) {
            // It will get new widgets, which must start from what its model holds by then.
            covered.refresh();
        }
        queue.add(place, overlay);
        ui.invalidate();
        return overlay;
    }

    private boolean remove(Overlay overlay) {
        shownDialogs.remove(overlay);
        ui.invalidate();
        return queue.remove(overlay);
    }

    /** The key gives each overlay fresh widgets, so that nothing typed into one shows in the next. */
    private String newKey() {
        return "overlay-" + serial++;
    }
}
