package dev.livery.shell.editor.internal.search;

import dev.livery.shell.text.TextEditor;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Ui;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** The bar above one editor, from when it opens until it closes. */
final class FindBar {
    private static final int GAP = 6;

    /** The fields ask for little and grow, so that in a narrow group they give way before the buttons do. */
    private static final int FIELD_WIDTH = 24;

    private final TextEditor editor;
    private final SearchCommands commands;
    private final Finder finder;
    private String replacement;
    private boolean replaces;
    private boolean closed;
    private int focusRequest = -1;

    FindBar(TextEditor editor, SearchCommands commands) {
        this.editor = editor;
        this.commands = commands;
        replacement = commands.lastReplacement;
        finder = new Finder(editor, commands.workbench::runLater, this::show);
    }

    Finder finder() {
        return finder;
    }

    /** Takes the keyboard, and the selected text as what to find. */
    void focus(boolean withReplace) {
        replaces = withReplace && !editor.document().isListing();
        focusRequest++;
        String selected = SearchCommands.selectedIn(editor);
        if (!selected.isEmpty() && !finder.isAtMatch()) {
            change(query -> query.withLiteral(selected));
        }
        show();
    }

    void close() {
        closed = true;
        finder.close();
        editor.setBar(null);
        editor.focus();
    }

    private void change(UnaryOperator<Query> edit) {
        Query next = edit.apply(finder.query());
        if (!next.equals(finder.query())) {
            commands.lastQuery = next;
            finder.setQuery(next, true);
        }
    }

    private void show() {
        if (!closed) {
            editor.setBar(() -> Ui.column(content(), Ui.separator()).gap(0));
        }
    }

    /** The fields share a column, so that they are as wide as each other and Tab goes from one to the next. */
    private Element content() {
        List<Element> fields = new ArrayList<>();
        List<Element> buttons = new ArrayList<>();
        fields.add(new Element.Focus(
                focusRequest,
                Ui.field("Find", finder.query().text(), text -> change(query -> query.withText(text)))
                        .submitting(typed -> finder.step(true))));
        buttons.add(Ui.row(
                        icon("Previous Match", "nav-up", () -> finder.step(false)),
                        icon("Next Match", "nav-down", () -> finder.step(true)),
                        Ui.spacer(),
                        icon("Close Find", "window-close", () -> commands.close(editor)))
                .gap(2));
        if (replaces) {
            fields.add(Ui.field("Replace with", replacement, this::setReplacement)
                    .submitting(typed -> finder.replace(replacement)));
            buttons.add(Ui.row(
                            Ui.button("Replace", () -> finder.replace(replacement)),
                            Ui.button("Replace All", this::replaceAll))
                    .gap(GAP));
        }
        List<Element> options = new ArrayList<>(finder.query().options(this::change));
        options.add(Ui.spacer());
        options.add(Ui.label(finder.status()).as("meta"));
        List<Element> rows = new ArrayList<>();
        Element inputs = Ui.withWidth(Ui.column(fields).gap(GAP), FIELD_WIDTH).grow();
        rows.add(Ui.row(inputs, Ui.column(buttons).gap(GAP)).gap(GAP));
        rows.add(Ui.row(options).gap(2 * GAP));
        if (!finder.problem().isEmpty()) {
            rows.add(SearchCommands.problem(finder.problem()));
        }
        return Ui.column(rows).gap(GAP).padded(GAP).on("toolbar");
    }

    boolean replaces() {
        return replaces;
    }

    void replaceAll() {
        finder.replaceAll(replacement);
    }

    private void setReplacement(String text) {
        replacement = text;
        commands.lastReplacement = text;
        show();
    }

    private static Element icon(String label, String icon, Runnable action) {
        return Ui.button(label, action).iconOnly(icon).as("icon");
    }
}
