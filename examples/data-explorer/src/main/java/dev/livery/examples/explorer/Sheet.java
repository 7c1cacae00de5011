package dev.livery.examples.explorer;

import dev.livery.shell.plugin.Task;
import dev.livery.shell.text.Lines;
import dev.livery.shell.text.TextFile;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The content of a file. It is immutable, and keeps every record's text, so that saving changes only what was edited. */
final class Sheet {
    final Header header;
    final List<Row> rows;
    final List<Row> broken;
    private final TextFile encoding;
    private final List<Row> records;
    private final int[] lines;

    private Sheet(TextFile encoding, Header header, List<Row> records) {
        this.encoding = encoding;
        this.header = header;
        this.records = records;
        rows = records.stream().filter(row -> row.kind() != Row.Kind.OTHER).toList();
        broken = rows.stream().filter(row -> row.kind() == Row.Kind.BROKEN).toList();
        lines = new int[records.size()];
        for (int i = 1; i < lines.length; i++) {
            lines[i] = lines[i - 1] + records.get(i - 1).lines();
        }
    }

    static Sheet read(InputStream in, Task.Progress progress) throws IOException {
        byte[] bytes = in.readAllBytes();
        TextFile file;
        try {
            file = TextFile.decode(bytes, null);
        } catch (IOException e) {
            throw new IOException(e.getMessage() + ". Save it from the spreadsheet as CSV UTF-8.", e);
        }
        Header header = Header.find(file.lines());
        List<Row> records = new ArrayList<>();
        header.csv().split(file.lines(), row -> {
            List<String> cells = row.csv().cells(row.text());
            boolean empty = !cells.isEmpty() && cells.stream().allMatch(String::isBlank);
            records.add(row.index() <= header.index() || empty ? row : row.as(kind(header, cells)));
            progress.report(row.index() / (double) file.lines().lineCount());
            return !progress.isCancelled();
        });
        if (progress.isCancelled()) {
            throw new InterruptedIOException("it was cancelled");
        }
        return new Sheet(file.withLines(Lines.EMPTY), header, records);
    }

    void write(OutputStream out) throws IOException {
        Writer text = new BufferedWriter(
                new OutputStreamWriter(out, encoding.charset().newEncoder()));
        text.write(encoding.hasByteOrderMark() ? "\ufeff" : "");
        for (Row row : records) {
            text.append(row.text()).append(row.ending());
        }
        text.flush();
    }

    /** Returns the line on which a record begins, counted from 1. */
    int line(int index) {
        return lines[index] + 1;
    }

    /** Says what is wrong with a broken row. */
    String problem(Row row) {
        int cells = row.csv().cells(row.text()).size();
        String count = cells + (cells == 1 ? " cell" : " cells") + ", but the header has "
                + header.fields().size();
        return "Line " + line(row.index()) + " has " + (cells == 0 ? "a quote that does not match" : count) + ".";
    }

    /** Sets a cell. A text that a spreadsheet would run as a formula gets an apostrophe in front. */
    Sheet edit(Row row, int column, String typed) {
        Csv csv = row.csv();
        if (csv.cells(row.text()).isEmpty()) {
            throw new IllegalArgumentException(problem(row) + " Mend it in the text editor, with Open With.");
        }
        boolean isFormula = typed.matches("(?sU)\\s*[=+@-].*") && !Numbers.isNumber(typed);
        String text = csv.replace(row.text(), column, isFormula ? "'" + typed : typed);
        List<Row> next = new ArrayList<>(records);
        next.set(indexOf(row), Row.of(csv, row.index(), text, row.ending()).as(kind(header, csv.cells(text))));
        return new Sheet(encoding, header, next);
    }

    /** A deleted row leaves an empty record behind, so that the others keep their indexes. */
    Sheet delete(List<Row> gone) {
        List<Row> next = new ArrayList<>(records);
        gone.forEach(row -> next.set(indexOf(row), new Row(row.csv(), row.index(), "", "", 0, Row.Kind.OTHER)));
        return new Sheet(encoding, header, next);
    }

    /** The workbench marks the tab while the content does not equal what was saved. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Sheet that
                && encoding.encodingName().equals(that.encoding.encodingName())
                && records.equals(that.records);
    }

    @Override
    public int hashCode() {
        return records.hashCode();
    }

    /** Another program may have changed the file while a cell or a menu was open. */
    private int indexOf(Row row) {
        if (row.index() >= records.size() || !records.get(row.index()).equals(row)) {
            throw new IllegalArgumentException("the row is no longer in the file");
        }
        return row.index();
    }

    private static Row.Kind kind(Header header, List<String> cells) {
        return cells.size() == header.fields().size() ? Row.Kind.DATA : Row.Kind.BROKEN;
    }
}
