package dev.livery.shell.document;

import dev.livery.shell.Dialog;
import dev.livery.shell.internal.folder.FileNames;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Ui;
import dev.livery.theme.Platform;
import java.util.Set;
import java.util.function.Consumer;

/** Asks for a file's name, and says what is wrong with it while it is typed. */
final class NameDialog {
    private final String first;
    private final Set<String> taken;
    private String name;

    private NameDialog(String first, Set<String> taken) {
        this.first = first;
        this.taken = taken;
        name = first;
    }

    /** {@code named} gets a name that is valid, and is neither {@code first} nor taken. */
    static Dialog of(String title, String verb, String first, Set<String> taken, Consumer<String> named) {
        NameDialog form = new NameDialog(first, taken);
        return Dialog.of(title, form::content)
                .withDefaultButton(verb, () -> form.problem().isEmpty(), () -> {
                    if (!form.name.equals(first)) {
                        named.accept(form.name);
                    }
                });
    }

    private Element content(Dialog.Handle dialog) {
        Element field = Ui.field("Name", name, typed -> {
            name = typed;
            dialog.refresh();
        });
        // The blank keeps the line's room, so that the buttons do not jump.
        String problem = name.isEmpty() || problem().isEmpty() ? " " : problem();
        return Ui.column(Ui.focused(field), Ui.label(problem).as("error").wrapped());
    }

    private String problem() {
        return taken.contains(name) && !name.equals(first)
                ? name + " exists already."
                : FileNames.problemOf(name, Platform.current());
    }
}
