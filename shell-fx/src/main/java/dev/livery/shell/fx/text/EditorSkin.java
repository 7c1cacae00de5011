package dev.livery.shell.fx.text;

import dev.livery.shell.internal.frontend.TextColors;
import dev.livery.shell.text.EditorOptions;
import dev.livery.shell.text.StyledSpan;
import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.layout.Pane;
import javafx.scene.text.TextFlow;
import jfx.incubator.scene.control.richtext.CodeArea;
import jfx.incubator.scene.control.richtext.SelectionSegment;
import jfx.incubator.scene.control.richtext.TextPos;
import jfx.incubator.scene.control.richtext.model.StyleAttributeMap;
import jfx.incubator.scene.control.richtext.skin.CellContext;
import jfx.incubator.scene.control.richtext.skin.CodeAreaSkin;

/** Colours the lines in sight. Those that the control keeps ready above and below them stay plain. */
final class EditorSkin extends CodeAreaSkin {
    /** Enter on the last line in sight scrolls by one line, and not by half a page. */
    private static final int NEAR_LINES = 2;

    private final CodeArea area;
    private final EditorText model;
    private final Runnable revealCaret;
    private final Parent flow;
    private final Pane content;
    private EditorStyle textStyle;
    private boolean laidOut;
    private boolean composing;
    private int wantedTop = -1;

    EditorSkin(CodeArea area, EditorText model, TextColors colors, Runnable revealCaret) {
        super(area);
        this.area = area;
        this.model = model;
        this.revealCaret = revealCaret;
        flow = (Parent) getChildren().getFirst();
        content = (Pane) flow.lookup(".content");
        textStyle = new EditorStyle(colors, area.getFont(), model.document().options());
        area.setStyle(textStyle.css());
        area.addEventFilter(
                InputMethodEvent.INPUT_METHOD_TEXT_CHANGED,
                event -> composing = !event.getComposed().isEmpty());
    }

    void setColors(TextColors colors) {
        textStyle = new EditorStyle(colors, area.getFont(), textStyle.options);
        area.setStyle(textStyle.css());
        area.requestLayout();
    }

    @Override
    public void applyStyles(CellContext context, StyleAttributeMap attributes, boolean forParagraph) {
        Integer index = forParagraph ? attributes.get(EditorText.LINE) : null;
        if (index != null && context.getNode() instanceof TextFlow text) {
            new EditorLine(index, text).show(look(text(index), List.of(), 0, 0));
            Insets padding = area.getContentPadding();
            if (area.isWrapText() && padding != null) {
                // The control centres a wrapped line between its paddings, but finds clicks from the left one.
                text.getParent().setTranslateX(Math.rint((padding.getLeft() - padding.getRight()) / 2));
            }
        }
    }

    /** Shows a line's new text without the control's help, and returns false if the line is not in sight. */
    boolean rewrite(int index) {
        for (EditorLine line : visibleLines()) {
            if (line.index == index) {
                boolean wraps = area.isWrapText();
                double before = wraps ? line.neededHeight() : line.width();
                line.show(look(text(index), model.document().spans(index), 0, 0));
                double padding = area.getContentPadding() == null
                        ? 0
                        : 2 * area.getContentPadding().getRight();
                if (wraps
                        ? line.neededHeight() != before
                        : Math.max(before, line.width()) + padding > content.getWidth()) {
                    // The lines below have moved, or the range of sideways scrolling may have changed.
                    flow.requestLayout();
                }
                return true;
            }
        }
        return false;
    }

    /** Returns lines that, scrolled to in turn, bring a line to the middle; none if it is in sight or nearly so. */
    List<Integer> linesToCentre(int index) {
        List<EditorLine> lines = visibleLines();
        if (!laidOut
                || lines.isEmpty()
                || (index >= lines.getFirst().index - NEAR_LINES && index <= lines.getLast().index + NEAR_LINES)) {
            return List.of();
        }
        int half = (int) (content.getHeight() / textStyle().lineHeight / 2);
        return List.of(index < lines.getFirst().index ? Math.max(0, index - half) : index + half);
    }

    @Override
    protected void layoutChildren(double x, double y, double width, double height) {
        // The control holds the place of composed text, and would replace the wrong text after a cut.
        if (!composing) {
            model.document().recut();
        }
        followOptions();
        boolean fits = area.getLeftDecorator() instanceof LineNumbers numbers && numbers.isCurrent(textStyle());
        if (!fits && !model.document().isListing()) {
            area.setLeftDecorator(new LineNumbers(model, textStyle()));
        }
        super.layoutChildren(x, y, width, height);
        List<EditorLine> lines = layOutLines();
        if (width > 0 && height > 0 && (!laidOut || lines.isEmpty())) {
            laidOut = true;
            revealCaret.run();
            lines = layOutLines();
        }
        if (laidOut && wantedTop >= 0 && !lines.isEmpty()) {
            Scroller.toLine(area, content, Math.min(wantedTop, model.size() - 1), this::layOutLines);
            wantedTop = -1;
            lines = layOutLines();
        }
        Scroller.leftIfAllFits(area, content);
        lines.forEach(this::colour);
        if (laidOut) {
            lines.stream()
                    .filter(line -> line.bottom() > textStyle.lineHeight / 2)
                    .findFirst()
                    .ifPresent(line -> model.document().scrolled(line.index));
        }
    }

    /** Has the next layout bring a line to the top, or with -1 takes that wish back. */
    void wantTop(int index) {
        wantedTop = index;
        area.requestLayout();
    }

    boolean caretIsWithinLaterRow() {
        TextPos caret = area.getCaretPosition();
        return caret != null
                && visibleLines().stream()
                        .anyMatch(line -> line.index == caret.index() && line.isWithinLaterRow(caret));
    }

    void revealAtNextLayout() {
        laidOut = false;
    }

    private void followOptions() {
        EditorOptions options = model.document().options();
        if (!options.equals(textStyle.options)) {
            textStyle = new EditorStyle(textStyle.colors, area.getFont(), options);
            area.setWrapText(options.wraps());
            refreshLayout();
        }
    }

    private List<EditorLine> layOutLines() {
        flow.layout();
        return visibleLines();
    }

    private EditorLine.Content look(String text, List<StyledSpan> spans, int from, int to) {
        return new EditorLine.Content(text, spans, from, to, textStyle(), area.isWrapText() ? content.getWidth() : 0);
    }

    private void colour(EditorLine line) {
        String text = text(line.index);
        SelectionSegment selection = area.getSelection();
        int from = 0;
        int to = 0;
        if (selection != null
                && line.index >= selection.getMin().index()
                && line.index <= selection.getMax().index()) {
            from = line.index == selection.getMin().index() ? selection.getMin().offset() : 0;
            to = line.index == selection.getMax().index() ? selection.getMax().offset() : text.length();
        }
        boolean none = from >= to;
        line.show(look(text, model.document().spans(line.index), none ? 0 : from, none ? 0 : to));
    }

    private List<EditorLine> visibleLines() {
        List<EditorLine> lines = new ArrayList<>();
        for (Node cell : content.getChildren()) {
            EditorLine line = EditorLine.in(cell);
            if (line != null && line.index < model.size()) {
                lines.add(line);
            }
        }
        return lines;
    }

    private String text(int index) {
        return model.getPlainText(index);
    }

    private EditorStyle textStyle() {
        if (!textStyle.baseFont.equals(area.getFont())) {
            textStyle = new EditorStyle(textStyle.colors, area.getFont(), textStyle.options);
        }
        return textStyle;
    }
}
