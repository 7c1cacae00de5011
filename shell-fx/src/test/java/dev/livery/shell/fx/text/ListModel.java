package dev.livery.shell.fx.text;

import dev.livery.shell.internal.frontend.TextModel;
import dev.livery.shell.text.EditorOptions;
import dev.livery.shell.text.Position;
import dev.livery.shell.text.StyledSpan;
import dev.livery.shell.text.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The least that a document is: lines, in which {@code class} is a keyword and {@code found} a match. */
public final class ListModel implements TextModel {
    final List<String> lines;
    final List<String> calls = new ArrayList<>();
    Position caret = Position.of(0, 0);
    EditorOptions options = EditorOptions.DEFAULT;
    int top;

    @Nullable
    Component component;

    public ListModel(String text) {
        lines = new ArrayList<>(List.of(text.split("\n", -1)));
    }

    String text() {
        return String.join("\n", lines);
    }

    Component component() {
        return Objects.requireNonNull(component);
    }

    /** Changes the text as an undo or a reload does. */
    void replace(Position start, Position end, String text) {
        apply(start, end, text);
        component().replaced(start, end, text);
    }

    private void apply(Position start, Position end, String text) {
        String joined = lines.get(start.line()).substring(0, start.column())
                + text
                + lines.get(end.line()).substring(end.column());
        lines.subList(start.line(), end.line() + 1).clear();
        lines.addAll(start.line(), List.of(joined.split("\n", -1)));
    }

    @Override
    public String name() {
        return "Notes.java";
    }

    @Override
    public EditorOptions options() {
        return options;
    }

    @Override
    public void scrolled(int line) {
        top = line;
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
        List<StyledSpan> spans = new ArrayList<>();
        int keyword = line(line).indexOf("class");
        int match = line(line).indexOf("found");
        if (keyword >= 0) {
            spans.add(StyledSpan.of(keyword, keyword + 5, TextStyle.KEYWORD));
        }
        if (match >= 0) {
            spans.add(StyledSpan.of(match, match + 5, TextStyle.MATCH));
        }
        return spans;
    }

    @Override
    public void attach(Component attached) {
        component = attached;
    }

    @Override
    public void detach(Component detached) {
        component = null;
    }

    @Override
    public void edited(Position start, Position end, String text) {
        calls.add(text);
        apply(start, end, text);
    }

    @Override
    public void selected(Position anchor, Position newCaret) {
        caret = newCaret;
    }

    @Override
    public void undo() {
        calls.add("undo");
    }

    @Override
    public void redo() {
        calls.add("redo");
    }
}
