package dev.livery.theme.swing.internal;

import java.awt.EventQueue;
import java.awt.Point;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JViewport;
import javax.swing.SwingUtilities;
import javax.swing.plaf.UIResource;
import javax.swing.text.BadLocationException;
import javax.swing.text.Caret;
import javax.swing.text.DefaultCaret;
import javax.swing.text.DefaultHighlighter;
import javax.swing.text.Highlighter;
import javax.swing.text.JTextComponent;

/** A new look replaces the caret and the highlighter, which would send a user who is typing to the start of the text. */
final class TextState {
    private record Mark(int start, int end, Highlighter.HighlightPainter painter) {}

    private TextState() {}

    /** Returns what puts the selection, the highlights and the scroll position back. */
    static Runnable save(JTextComponent text) {
        Caret old = text.getCaret();
        if (!(old instanceof UIResource)) {
            return () -> {};
        }
        int anchor = old.getMark();
        int dot = old.getDot();
        List<Mark> marks = marksBesideSelection(text);
        Runnable scrollBack = saveScrolling(text);
        return () -> {
            Caret caret = text.getCaret();
            if (caret == null || caret.equals(old)) {
                return;
            }
            if (old instanceof DefaultCaret before && caret instanceof DefaultCaret after) {
                after.setUpdatePolicy(before.getUpdatePolicy());
            }
            restore(text.getHighlighter(), marks);
            if (anchor != 0 || dot != 0) {
                caret.setDot(anchor);
                caret.moveDot(dot);
                // The caret has just queued a scroll to itself.
                EventQueue.invokeLater(scrollBack);
            }
        };
    }

    private static List<Mark> marksBesideSelection(JTextComponent text) {
        List<Mark> marks = new ArrayList<>();
        if (text.getHighlighter() instanceof UIResource) {
            for (Highlighter.Highlight each : text.getHighlighter().getHighlights()) {
                boolean selection = each.getStartOffset() == text.getSelectionStart()
                        && each.getEndOffset() == text.getSelectionEnd()
                        && DefaultHighlighter.DefaultPainter.equals(each.getPainter());
                if (!selection) {
                    marks.add(new Mark(each.getStartOffset(), each.getEndOffset(), each.getPainter()));
                }
            }
        }
        return marks;
    }

    private static void restore(Highlighter highlighter, List<Mark> marks) {
        try {
            for (Mark mark : marks) {
                highlighter.addHighlight(mark.start(), mark.end(), mark.painter());
            }
        } catch (BadLocationException e) {
            throw new IllegalStateException("the text changed with the look", e);
        }
    }

    /** A field has no viewport of its own, and its caret scrolls the form that it is in. */
    private static Runnable saveScrolling(JTextComponent text) {
        if (SwingUtilities.getAncestorOfClass(JViewport.class, text) instanceof JViewport viewport) {
            Point position = viewport.getViewPosition();
            return () -> viewport.setViewPosition(position);
        }
        return () -> {};
    }
}
