package dev.livery.shell.gtk;

import dev.livery.shell.internal.frontend.TextModel;
import dev.livery.shell.text.Position;
import dev.livery.shell.text.StyledSpan;
import dev.livery.shell.text.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A model too simple to be wrong, in which the word {@code class} is a keyword. */
final class PlainModel implements TextModel {
    private static final Pattern KEYWORD = Pattern.compile("class");

    private final List<String> lines;
    private @Nullable Component component;
    Position anchor = Position.of(0, 0);
    Position caret = anchor;
    int edits;
    int spansAsked;

    PlainModel(String text) {
        lines = new ArrayList<>(List.of(text.split("\n", -1)));
    }

    String text() {
        return String.join("\n", lines);
    }

    String textBefore(Position end) {
        List<String> before = new ArrayList<>(lines.subList(0, end.line()));
        before.add(line(end.line()).substring(0, end.column()));
        return String.join("\n", before);
    }

    void replace(Position start, Position end, String text) {
        splice(start, end, text);
        Objects.requireNonNull(component).replaced(start, end, text);
    }

    void select(Position newAnchor, Position newCaret) {
        selected(newAnchor, newCaret);
        if (component != null) {
            component.select(anchor, caret);
        }
    }

    @Override
    public String name() {
        return "notes.txt";
    }

    @Override
    public int lineCount() {
        return lines.size();
    }

    @Override
    public String line(int index) {
        return lines.get(index);
    }

    @Override
    public List<StyledSpan> spans(int line) {
        spansAsked++;
        return KEYWORD.matcher(line(line))
                .results()
                .map(word -> StyledSpan.of(word.start(), word.end(), TextStyle.KEYWORD))
                .toList();
    }

    @Override
    public void attach(Component attached) {
        component = attached;
        attached.select(anchor, caret);
    }

    @Override
    public void detach(Component detached) {
        component = null;
    }

    @Override
    public void edited(Position start, Position end, String text) {
        edits++;
        splice(start, end, text);
    }

    @Override
    public void selected(Position newAnchor, Position newCaret) {
        anchor = newAnchor;
        caret = newCaret;
    }

    @Override
    public void undo() {
        replace(caret, caret, "<undo>");
    }

    @Override
    public void redo() {
        replace(caret, caret, "<redo>");
    }

    private void splice(Position start, Position end, String text) {
        String joined = line(start.line()).substring(0, start.column())
                + text
                + line(end.line()).substring(end.column());
        lines.subList(start.line(), end.line() + 1).clear();
        lines.addAll(start.line(), List.of(joined.split("\n", -1)));
    }
}
