package dev.livery.shell.internal.text;

import dev.livery.shell.text.Change;
import dev.livery.shell.text.Lines;
import dev.livery.shell.text.Selection;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The steps that Undo and Redo take. A word typed, or a run of deletions, is one step. */
final class History {
    private static final int MAX_STEPS = 10_000;
    private static final long MAX_CHARACTERS = 64L << 20;

    /** Changes in the order they were made, the selection before them, and the one that the step itself made. */
    record Step(
            List<Change> changes,
            Selection before,
            @Nullable Selection after) {}

    private final Deque<Step> done = new ArrayDeque<>();
    private final Deque<Step> undone = new ArrayDeque<>();
    private long characters;
    private int depth;
    private boolean open;
    private boolean lastWasTyped;
    private boolean amending;

    void add(Change change, Selection before, boolean typed) {
        undone.forEach(this::forget);
        undone.clear();
        boolean joins = (amending && lastWasTyped)
                || (open && (depth > 0 || (typed && continues(done.getLast().changes(), change))));
        if (!joins) {
            done.add(new Step(new ArrayList<>(), before, null));
        }
        lastWasTyped = typed;
        setSelectionAfter(null);
        done.getLast().changes().add(change);
        characters += size(change);
        open = depth > 0
                || (typed && (isKey(change.inserted()) || change.inserted().length() == 0));
        while (done.size() > 1 && (done.size() > MAX_STEPS || characters > MAX_CHARACTERS)) {
            forget(done.removeFirst());
        }
    }

    void asOneStep(Runnable changes) {
        endStep();
        depth++;
        try {
            changes.run();
        } finally {
            depth--;
            endStep();
        }
    }

    /** Adds changes to the last step, if that was typed. */
    void amend(Runnable changes) {
        amending = true;
        try {
            changes.run();
        } finally {
            amending = false;
        }
    }

    /** Redo returns to what a step has selected after its last change. */
    void noteSelection(Selection selection) {
        if (depth > 0 && open) {
            setSelectionAfter(selection);
        }
    }

    void endStep() {
        open &= depth > 0;
    }

    boolean canUndo() {
        return !done.isEmpty();
    }

    boolean canRedo() {
        return !undone.isEmpty();
    }

    @Nullable
    Step undo() {
        return move(done, undone);
    }

    @Nullable
    Step redo() {
        return move(undone, done);
    }

    private void setSelectionAfter(@Nullable Selection selection) {
        Step last = done.removeLast();
        done.add(new Step(last.changes(), last.before(), selection));
    }

    private @Nullable Step move(Deque<Step> from, Deque<Step> to) {
        open = false;
        lastWasTyped = false;
        Step step = from.pollLast();
        if (step != null) {
            to.add(step);
        }
        return step;
    }

    private static boolean continues(List<Change> step, Change next) {
        Change last = step.getLast();
        if (next.inserted().length() == 0) {
            return last.inserted().length() == 0
                    && isKey(last.removed())
                    && isKey(next.removed())
                    && (next.oldEnd().equals(last.start()) || next.start().equals(last.start()));
        }
        if (next.removed().length() > 0 || !next.start().equals(last.newEnd())) {
            return false;
        }
        if (last.inserted().length() == 0) {
            // A toolkit may report typing or pasting over a selection as a deletion and then an insertion.
            return step.size() == 1 && !isKey(last.removed());
        }
        return isKey(next.inserted())
                && (!last.inserted().text().isBlank() || next.inserted().text().isBlank());
    }

    private static boolean isKey(Lines text) {
        return text.length() == 1 || (text.length() == 2 && text.text().codePointCount(0, 2) == 1);
    }

    private void forget(Step step) {
        step.changes().forEach(change -> characters -= size(change));
    }

    private static long size(Change change) {
        return change.removed().length() + (long) change.inserted().length();
    }
}
