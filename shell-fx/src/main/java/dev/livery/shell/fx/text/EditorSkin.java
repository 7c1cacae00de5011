package dev.livery.shell.fx.text;

import dev.livery.shell.internal.frontend.TextColors;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.layout.Pane;
import javafx.scene.text.TextFlow;
import jfx.incubator.scene.control.richtext.CodeArea;
import jfx.incubator.scene.control.richtext.SelectionSegment;
import jfx.incubator.scene.control.richtext.model.StyleAttributeMap;
import jfx.incubator.scene.control.richtext.skin.CellContext;
import jfx.incubator.scene.control.richtext.skin.CodeAreaSkin;

/** Colours the lines in sight. Those that the control keeps ready above and below them stay plain. */
final class EditorSkin extends CodeAreaSkin {
    private final CodeArea area;
    private final EditorText model;
    private final Runnable revealCaret;
    private final Parent flow;
    private final Pane content;
    private EditorStyle textStyle;
    private boolean laidOut;

    EditorSkin(CodeArea area, EditorText model, TextColors colors, Runnable revealCaret) {
        super(area);
        this.area = area;
        this.model = model;
        this.revealCaret = revealCaret;
        flow = (Parent) getChildren().getFirst();
        content = (Pane) flow.lookup(".content");
        textStyle = new EditorStyle(colors, area.getFont());
        area.setStyle(textStyle.css());
    }

    void setColors(TextColors colors) {
        textStyle = new EditorStyle(colors, area.getFont());
        area.setStyle(textStyle.css());
        area.requestLayout();
    }

    @Override
    public void applyStyles(CellContext context, StyleAttributeMap attributes, boolean forParagraph) {
        Integer index = forParagraph ? attributes.get(EditorText.LINE) : null;
        if (index != null && context.getNode() instanceof TextFlow text) {
            new EditorLine(index, text).show(new EditorLine.Content(text(index), List.of(), 0, 0, textStyle()));
        }
    }

    /** Shows a line's new text without the control's help, and returns false if the line is not in sight. */
    boolean rewrite(int index) {
        for (EditorLine line : visibleLines()) {
            if (line.index == index) {
                double before = line.width();
                line.show(new EditorLine.Content(text(index), model.document().spans(index), 0, 0, textStyle()));
                double padding = area.getContentPadding() == null
                        ? 0
                        : 2 * area.getContentPadding().getRight();
                if (Math.max(before, line.width()) + padding > content.getWidth()) {
                    // The range of sideways scrolling may have changed.
                    flow.requestLayout();
                }
                return true;
            }
        }
        return false;
    }

    /** Returns lines that, scrolled to in turn, bring a line to the middle; none if it is in sight. */
    List<Integer> linesToCentre(int index) {
        List<EditorLine> lines = visibleLines();
        if (!laidOut || lines.isEmpty() || (index >= lines.getFirst().index && index <= lines.getLast().index)) {
            return List.of();
        }
        int half = (int) (content.getHeight() / textStyle().lineHeight / 2);
        return List.of(index < lines.getFirst().index ? Math.max(0, index - half) : index + half);
    }

    @Override
    protected void layoutChildren(double x, double y, double width, double height) {
        boolean fits = area.getLeftDecorator() instanceof LineNumbers numbers
                && numbers.textStyle().equals(textStyle())
                && numbers.digits() == LineNumbers.digitsFor(model.size());
        if (!fits && !model.document().isListing()) {
            area.setLeftDecorator(LineNumbers.of(textStyle(), model.size()));
        }
        super.layoutChildren(x, y, width, height);
        flow.layout();
        List<EditorLine> lines = visibleLines();
        if (width > 0 && height > 0 && (!laidOut || lines.isEmpty())) {
            laidOut = true;
            revealCaret.run();
            flow.layout();
            lines = visibleLines();
        }
        lines.forEach(this::colour);
    }

    void revealAtNextLayout() {
        laidOut = false;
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
        line.show(new EditorLine.Content(
                text, model.document().spans(line.index), none ? 0 : from, none ? 0 : to, textStyle()));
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
        if (!textStyle.font.equals(area.getFont())) {
            textStyle = new EditorStyle(textStyle.colors, area.getFont());
        }
        return textStyle;
    }
}
