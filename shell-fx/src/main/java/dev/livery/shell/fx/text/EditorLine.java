package dev.livery.shell.fx.text;

import dev.livery.shell.text.StyledSpan;
import dev.livery.shell.text.TextStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.shape.Path;
import javafx.scene.text.TextFlow;
import jfx.incubator.scene.control.richtext.TextPos;
import org.jspecify.annotations.Nullable;

/** Fills the text flow that the control has made for a line, and fills it again when the line looks different. */
final class EditorLine {
    /** The control lays out a pasted line before the model has cut it into rows. That is never drawn. */
    private static final int MAX_SHOWN_LENGTH = 5000;

    /** Makes one row of a wrapping line as high as an unwrapped line. */
    private static final Insets BELOW = new Insets(0, 0, 1, 0);

    final int index;
    private final TextFlow flow;
    private @Nullable Content shown;
    private List<Node> backgrounds = List.of();
    private List<Node> underlines = List.of();

    /** A line's text and spans, the columns that are selected, and the width that it wraps in, if it does. */
    record Content(String text, List<StyledSpan> spans, int from, int to, EditorStyle textStyle, double room) {
        boolean selects(int column) {
            return column >= from && column < to;
        }
    }

    EditorLine(int index, TextFlow flow) {
        this.index = index;
        this.flow = flow;
        flow.setUserData(this);
        BorderPane.setAlignment(flow, Pos.TOP_LEFT);
    }

    /** Returns the line that one of the control's nodes shows, if any. */
    static @Nullable EditorLine in(Node cell) {
        return cell instanceof BorderPane pane && pane.getCenter().getUserData() instanceof EditorLine line
                ? line
                : null;
    }

    double width() {
        return flow.prefWidth(-1);
    }

    /** Returns the height that its text needs at its present width. */
    double neededHeight() {
        return flow.prefHeight(flow.getWidth());
    }

    /** Returns its top, measured from that of the visible area. */
    double top() {
        return flow.getParent().getLayoutY();
    }

    double bottom() {
        return top() + flow.getParent().getLayoutBounds().getHeight();
    }

    /** Returns whether a place lies in a wrapped part other than the first, and after its start. */
    boolean isWithinLaterRow(TextPos place) {
        return flow.getLayoutInfo().getTextLines(false).stream()
                .skip(1)
                .anyMatch(row ->
                        place.offset() > row.start() && (place.charIndex() < row.end() || place.offset() == length()));
    }

    private int length() {
        return shown == null ? 0 : shown.text().length();
    }

    void show(Content content) {
        if (content.equals(shown)) {
            return;
        }
        shown = content;
        fit(content.textStyle());
        int length = Math.min(content.text().length(), MAX_SHOWN_LENGTH);
        flow.getChildren().setAll(runs(content, length));
        if (flow.getScene() != null && flow.getParent() instanceof Pane cell) {
            cell.layout();
            showBackgrounds(cell, content, length);
            showUnderlines(cell, content, length);
        }
    }

    private void fit(EditorStyle textStyle) {
        boolean wraps = textStyle.options.wraps();
        flow.setTabSize(textStyle.options.tabWidth());
        // The control does not hear that a line has grown, and must not wrap it unasked.
        flow.setMinWidth(wraps ? 0 : Region.USE_PREF_SIZE);
        flow.setPrefHeight(wraps ? Region.USE_COMPUTED_SIZE : textStyle.lineHeight);
        flow.setPadding(wraps ? BELOW : Insets.EMPTY);
    }

    private static List<Node> runs(Content content, int length) {
        String text = content.text();
        List<Node> runs = new ArrayList<>();
        if (length == 0 || (content.spans().isEmpty() && content.from() == content.to())) {
            runs.add(content.textStyle().text(text.substring(0, length), null, false));
            return runs;
        }
        @Nullable TextStyle[] styles = new TextStyle[length];
        for (StyledSpan span : content.spans()) {
            if (!span.style().isBackground() && !span.style().isUnderline() && span.start() < length) {
                Arrays.fill(styles, span.start(), Math.min(span.end(), length), span.style());
            }
        }
        // Spaces go with the word after them. A flow would wrap a word sooner if a run ended with its space.
        int start = 0;
        int last = 0;
        for (int i = 1; i < length; i++) {
            if (text.charAt(i) != ' ') {
                if (styles[i] != styles[last] || content.selects(i) != content.selects(last)) {
                    runs.add(content.textStyle()
                            .text(text.substring(start, last + 1), styles[last], content.selects(last)));
                    start = last + 1;
                }
                last = i;
            }
        }
        runs.add(content.textStyle().text(text.substring(start, length), styles[last], content.selects(last)));
        return runs;
    }

    /** The marks lie in the cell, since the control would count a child of the flow as a character. */
    private void showBackgrounds(Pane cell, Content content, int length) {
        cell.getChildren().removeAll(backgrounds);
        Map<TextStyle, Path> shapes = new EnumMap<>(TextStyle.class);
        for (StyledSpan span : content.spans()) {
            boolean selected = span.start() < content.to() && span.end() > content.from();
            if (span.style().isBackground() && span.start() < length && !selected) {
                shapes.computeIfAbsent(span.style(), style -> background(content.textStyle(), style))
                        .getElements()
                        .addAll(flow.getRangeShape(span.start(), Math.min(span.end(), length), false));
            }
        }
        backgrounds = List.copyOf(shapes.values());
        cell.getChildren().addAll(0, backgrounds);
    }

    private static Path background(EditorStyle textStyle, TextStyle style) {
        Path shape = new Path();
        shape.setManaged(false);
        shape.setStroke(null);
        shape.setFill(EditorStyle.paint(textStyle.colors.color(style)));
        return shape;
    }

    private void showUnderlines(Pane cell, Content content, int length) {
        cell.getChildren().removeAll(underlines);
        underlines = new ArrayList<>();
        for (StyledSpan span : content.spans()) {
            if (span.style().isUnderline() && span.start() < length) {
                flow.getLayoutInfo()
                        .getSelectionGeometry(span.start(), Math.min(span.end(), length), false)
                        .forEach(box -> underlines.add(Underline.under(box, content.textStyle(), span.style())));
            }
        }
        cell.getChildren().addAll(underlines);
    }
}
