package dev.livery.shell.fx.text;

import dev.livery.shell.internal.frontend.TextModel;
import dev.livery.shell.text.Position;
import java.util.Objects;
import jfx.incubator.scene.control.richtext.LineEnding;
import jfx.incubator.scene.control.richtext.SyntaxDecorator;
import jfx.incubator.scene.control.richtext.TextPos;
import jfx.incubator.scene.control.richtext.model.CodeTextModel;
import jfx.incubator.scene.control.richtext.model.RichParagraph;
import jfx.incubator.scene.control.richtext.model.StyleAttribute;
import jfx.incubator.scene.control.richtext.model.StyleAttributeMap;
import org.jspecify.annotations.Nullable;

/** The control's model. It holds no text: it reads the document's lines, and hands on each edit in one piece. */
final class EditorText extends CodeTextModel {
    /** A paragraph's index, by which the skin knows the line that it is given to style. */
    static final StyleAttribute<Integer> LINE = new StyleAttribute<>("LINE", Integer.class, true);

    private final Lines lines;
    private final Edits edits;
    private int changes;

    /** Receives the user's edits, and must {@linkplain #announce announce} those that the control is to hear of. */
    interface Edits {
        void edited(Position start, Position end, String text);
    }

    EditorText(TextModel model, Edits edits) {
        this(new Lines(model), edits);
    }

    private EditorText(Lines lines, Edits edits) {
        super(lines);
        this.lines = lines;
        this.edits = edits;
        setUndoRedoEnabled(false);
        setLineEnding(LineEnding.LF);
        setDecorator(lines);
    }

    TextModel document() {
        return Objects.requireNonNull(lines.model, "the editor is closed");
    }

    /** Lets go of the document, since JavaFX may keep some of the control's nodes for long. */
    void close() {
        lines.model = null;
    }

    /** The control calls this when it has delivered an edit's pieces. */
    @Override
    public void fireChangeEvent(TextPos start, TextPos end, int charsTop, int linesAdded, int charsBottom) {
        String inserted = lines.inserted.toString();
        lines.inserted = new StringBuilder();
        if (!inserted.isEmpty() || !start.isSameInsertionIndex(end)) {
            edits.edited(toPosition(start), toPosition(end), inserted);
        }
    }

    /** Tells the control of a change that the document has made. */
    void announce(Position start, Position end, String inserted) {
        Position after = endOf(start, inserted);
        int added = after.line() - start.line();
        int top = added == 0 ? inserted.length() : inserted.indexOf('\n');
        changes++;
        super.fireChangeEvent(toPos(start), toPos(end), top, added, added == 0 ? 0 : after.column());
    }

    String between(TextPos start, TextPos end) {
        return document().text(toPosition(start), toPosition(end));
    }

    /** Returns what the gutter shows beside a line. */
    String label(int index) {
        TextModel model = lines.model;
        return model == null || model.continues(index) ? "" : Integer.toString(model.number(index));
    }

    /** Returns a value that changes whenever a line's label may have. */
    int numbering() {
        return document().hasCuts() ? changes : -1;
    }

    static Position endOf(Position start, String inserted) {
        int breaks = 0;
        int last = -1;
        for (int at = inserted.indexOf('\n'); at >= 0; at = inserted.indexOf('\n', at + 1)) {
            breaks++;
            last = at;
        }
        return Position.of(start.line() + breaks, (breaks == 0 ? start.column() : 0) + inserted.length() - last - 1);
    }

    /** Returns where a position is after an edit. */
    static Position moved(Position position, Position start, Position end, String inserted) {
        if (toPos(position).compareTo(toPos(end)) < 0 || position.equals(start)) {
            return toPos(position).compareTo(toPos(start)) < 0 ? position : start;
        }
        Position after = endOf(start, inserted);
        int shift = position.line() == end.line() ? after.column() - end.column() : 0;
        return Position.of(position.line() + after.line() - end.line(), position.column() + shift);
    }

    static TextPos toPos(Position position) {
        return TextPos.ofLeading(position.line(), position.column());
    }

    static Position toPosition(TextPos pos) {
        return Position.of(pos.index(), pos.offset());
    }

    private static final class Lines implements Content, SyntaxDecorator {
        private @Nullable TextModel model;
        private StringBuilder inserted = new StringBuilder();

        Lines(TextModel model) {
            this.model = model;
        }

        @Override
        public int size() {
            return model == null ? 1 : model.lineCount();
        }

        @Override
        public String getText(int index) {
            // After a deletion the control may still be scrolled past the end.
            return model != null && index < size() ? model.line(index) : "";
        }

        @Override
        public int insertTextSegment(int index, int offset, String text, StyleAttributeMap attributes) {
            String clean = text.replace("\0", "");
            inserted.append(clean);
            return clean.length();
        }

        @Override
        public void insertLineBreak(int index, int offset) {
            inserted.append('\n');
        }

        @Override
        public void removeRange(TextPos start, TextPos end) {}

        @Override
        public boolean isWritable() {
            return true;
        }

        @Override
        public RichParagraph createRichParagraph(CodeTextModel owner, int index) {
            return RichParagraph.builder()
                    .addSegment(getText(index))
                    .setParagraphAttributes(StyleAttributeMap.of(LINE, index))
                    .build();
        }

        @Override
        public void handleChange(CodeTextModel owner, TextPos start, TextPos end, int top, int added, int bottom) {}
    }
}
