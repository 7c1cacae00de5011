package dev.livery.examples.explorer;

import dev.livery.shell.view.Element;
import dev.livery.shell.view.FormRow;
import dev.livery.shell.view.Ui;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** What the user has typed to filter the rows. A bound with an error filters nothing. */
final class FilterForm {
    private Header header;
    private final Runnable refresh;
    private Numbers numbers;
    private String search = "";
    private boolean onlyBroken;
    private int column;
    private String equal = "";
    private String least = "";
    private String below = "";

    FilterForm(Header header, Runnable refresh) {
        this.header = header;
        this.refresh = refresh;
        numbers = header.numbers();
    }

    /** Keeps what still applies to a file that has been read again. */
    void follow(Header next) {
        if (!next.names().equals(header.names()) || next.numbers() != header.numbers()) {
            numbers = next.numbers();
            set(0, "", "", "");
        }
        header = next;
    }

    Filter filter() {
        double upper = belowError().isEmpty() ? numbers.parse(below) : Double.NaN;
        return new Filter(search, onlyBroken, column, equal.strip(), numbers, numbers.parse(least), upper);
    }

    /** Sets the column, and what its cells must be. */
    void set(int index, String value, String from, String to) {
        column = index;
        equal = value;
        least = from;
        below = to;
        refresh.run();
    }

    void clear() {
        search = "";
        onlyBroken = false;
        set(column, "", "", "");
    }

    Element search() {
        return Ui.field("Search", search, then(text -> search = text));
    }

    Element onlyBroken() {
        return Ui.check("Only broken rows", onlyBroken, then(on -> onlyBroken = on));
    }

    Element content() {
        List<FormRow> rows = new ArrayList<>();
        rows.add(FormRow.of("Column", Ui.choice("Column", header.names(), column, index -> set(index, "", "", ""))));
        rows.add(FormRow.of("Equal to", Ui.field("Equal to", equal, then(text -> equal = text))));
        if (header.isNumeric(column)) {
            rows.add(FormRow.of("At least", Ui.field("At least", least, then(text -> least = text)))
                    .withError(error(least)));
            rows.add(FormRow.of("Below", Ui.field("Below", below, then(text -> below = text)))
                    .withError(belowError()));
            Consumer<Integer> choose = then(index -> numbers = index == 0 ? Numbers.POINT : Numbers.COMMA);
            int chosen = numbers == Numbers.POINT ? 0 : 1;
            rows.add(FormRow.of("Numbers", Ui.choice("Numbers", List.of("1,234.5", "1.234,5"), chosen, choose)));
        }
        return Ui.form(rows);
    }

    private String error(String bound) {
        String example = numbers == Numbers.POINT ? "12.5" : "12,5";
        return bound.isBlank() || numbers.accepts(bound) ? "" : "Enter a number such as " + example + ".";
    }

    private String belowError() {
        return numbers.parse(below) <= numbers.parse(least) ? "Enter a number above " + least + "." : error(below);
    }

    private <T> Consumer<T> then(Consumer<T> change) {
        return change.andThen(value -> refresh.run());
    }
}
