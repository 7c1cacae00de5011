package dev.livery.shell.internal.control;

import dev.livery.shell.view.Element;
import dev.livery.shell.view.Row;
import dev.livery.shell.view.Ui;
import java.util.List;
import java.util.function.Consumer;

/** A field above a list that it filters. */
final class Picker {
    private static final int PAGE = 9;

    private final String title;
    private final List<Row> rows;
    private final Consumer<Element> show;
    private final Consumer<Row> picked;
    private List<Row> matches;
    private String query = "";
    private int selected;

    Picker(String title, List<Row> rows, Consumer<Element> show, Consumer<Row> picked) {
        this.title = title;
        this.rows = rows;
        this.show = show;
        this.picked = picked;
        matches = rows;
        render();
    }

    boolean key(String name) {
        switch (name) {
            case "Down" -> select(selected + 1 < matches.size() ? selected + 1 : 0);
            case "Up" -> select(selected > 0 ? selected - 1 : matches.size() - 1);
            case "PageDown" -> select(selected + PAGE);
            case "PageUp" -> select(selected - PAGE);
            case "Enter" -> {
                if (!matches.isEmpty()) {
                    picked.accept(matches.get(selected));
                }
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private void filter(String typed) {
        query = typed;
        matches = Fuzzy.filter(typed, rows, Row::title);
        select(0);
    }

    private void select(int index) {
        selected = Math.max(0, Math.min(index, matches.size() - 1));
        render();
    }

    private void render() {
        Element list = matches.isEmpty()
                ? Ui.row(Ui.label("Nothing matches").as("meta")).padded(8)
                : Ui.rows(title, matches, picked).selecting(selected).withMarks(row -> Fuzzy.marks(query, row.title()));
        show.accept(Ui.column(Ui.focused(Ui.field(title, "", this::filter).as("command")), list)
                .padded(8));
    }
}
