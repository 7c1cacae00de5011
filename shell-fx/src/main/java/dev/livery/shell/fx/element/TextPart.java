package dev.livery.shell.fx.element;

import dev.livery.shell.fx.base.Context;
import dev.livery.shell.fx.base.Nodes;
import dev.livery.shell.view.Element;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TextArea;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/**
 * Read-only text. A text area lays all of its text out at once, so a long text is shown as a list of lines instead, and
 * is selected by the line.
 */
final class TextPart extends FxPart<Element.Text, StackPane> {
    private static final int MAX_LENGTH_IN_AREA = 40_000;
    private static final int MAX_LINE_LENGTH = 1000;

    private @Nullable TextArea area;
    private @Nullable ListView<Line> list;

    /** A stretch of the text, with its line end if it has one. */
    private record Line(int start, int end) {}

    TextPart(Context context) {
        super(Element.Text.class, new StackPane(), context);
    }

    @Override
    void show(Element.@Nullable Text before, Element.Text text) {
        if (before == null || !before.text().equals(text.text())) {
            boolean hadKeyboard = Nodes.holdsKeyboard(node);
            Control control = text.text().length() <= MAX_LENGTH_IN_AREA ? inArea(text.text()) : inList(text.text());
            Nodes.setChildren(node.getChildren(), List.of(control));
            if (hadKeyboard) {
                control.requestFocus();
            }
        }
        Node control = node.getChildren().getFirst();
        control.setAccessibleText(text.name());
        Nodes.setClass(control, "text", context.style().text(text.appearance()));
    }

    @Override
    public boolean focus() {
        context.focus(node.getChildren().getFirst());
        return true;
    }

    private Control inArea(String text) {
        list = null;
        if (area == null) {
            area = Nodes.styled(new TextArea(), "lv-textview");
            area.setEditable(false);
        }
        double top = area.getScrollTop();
        int anchor = area.getAnchor();
        int caret = area.getCaretPosition();
        area.setText(text);
        area.selectRange(anchor, caret);
        area.setScrollTop(top);
        return area;
    }

    private Control inList(String text) {
        area = null;
        if (list == null) {
            ListView<Line> made = Nodes.styled(new ListView<>(), "lv-textview", "lv-lines");
            made.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
            Nodes.focusRowWithList(made);
            made.setCellFactory(owner -> new LineCell());
            made.setOnKeyPressed(event -> {
                if (event.isShortcutDown() && event.getCode() == KeyCode.C) {
                    copy(made.getSelectionModel().getSelectedItems());
                }
            });
            list = made;
        }
        list.getItems().setAll(lines(text));
        return list;
    }

    private void copy(List<Line> lines) {
        StringBuilder text = new StringBuilder();
        lines.forEach(line -> text.append(element().text(), line.start(), line.end()));
        ClipboardContent content = new ClipboardContent();
        content.putString(text.toString());
        Clipboard.getSystemClipboard().setContent(content);
    }

    private static List<Line> lines(String text) {
        List<Line> lines = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n'
                    || i + 1 == text.length()
                    || (i - start >= MAX_LINE_LENGTH && !Character.isHighSurrogate(c))) {
                lines.add(new Line(start, i + 1));
                start = i + 1;
            }
        }
        return lines;
    }

    private final class LineCell extends ListCell<Line> {
        @Override
        protected void updateItem(@Nullable Line line, boolean empty) {
            super.updateItem(line, empty);
            String text = isDisposed() ? "" : element().text();
            boolean blank = empty || line == null || line.end() > text.length();
            setText(
                    blank || line == null
                            ? null
                            : text.substring(line.start(), line.end()).stripTrailing());
        }
    }
}
