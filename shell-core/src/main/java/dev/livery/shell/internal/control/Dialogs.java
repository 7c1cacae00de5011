package dev.livery.shell.internal.control;

import dev.livery.shell.Dialog;
import dev.livery.shell.PickList;
import dev.livery.shell.Shortcut;
import dev.livery.shell.view.Row;
import java.util.List;
import java.util.function.Consumer;

/** Asks the user. After Escape, only a dialog calls back. */
public interface Dialogs {
    Dialog.Handle show(Dialog dialog);

    void ask(String title, String detail, List<String> answers, Consumer<Integer> answered);

    /** Asks a question that the user may also answer by pressing a shortcut. */
    void askForKeys(
            String title, String detail, List<String> answers, Consumer<Integer> answered, Consumer<Shortcut> pressed);

    void prompt(String title, String initial, Consumer<String> entered);

    void pick(String title, List<Row> rows, Consumer<Row> picked);

    Dialog.Handle pick(String title, PickList list);
}
