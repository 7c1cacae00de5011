package dev.livery.shell.editor.internal.text;

import dev.livery.shell.internal.frontend.TextModel;
import dev.livery.theme.Subscription;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Text being edited, on the toolkit's thread. Other threads read a {@link #snapshot}. */
public final class Document implements TextModel {
    /** A source of colours. Those added later lie over those added earlier. */
    @FunctionalInterface
    public interface Decorator {
        List<Span> spans(int line);
    }

    private final List<Component> components = new CopyOnWriteArrayList<>();
    private final List<Decorator> decorators = new CopyOnWriteArrayList<>();
    private final List<Consumer<Change>> changeListeners = new CopyOnWriteArrayList<>();
    private final List<Runnable> selectionListeners = new CopyOnWriteArrayList<>();
    private final List<Runnable> nameListeners = new CopyOnWriteArrayList<>();
    private History history = new History();
    private String name;
    private @Nullable Path path;
    private Lines lines;
    private List<LineEnding> endings;
    private Selection selection = Selection.START;
    private boolean telling;
    private boolean listing;

    public Document(String name, @Nullable Path path, Lines lines) {
        this.name = name;
        this.path = path;
        this.lines = lines;
        endings = lines.endings();
    }

    public Document(String name, String text) {
        this(name, null, Lines.parse(text));
    }

    /** Returns an empty document that the user cannot edit. */
    public static Document listing(String name) {
        Document document = new Document(name, "");
        document.listing = true;
        return document;
    }

    @Override
    public boolean isListing() {
        return listing;
    }

    @Override
    public String name() {
        return name;
    }

    public Optional<Path> path() {
        return Optional.ofNullable(path);
    }

    public void rename(String newName, @Nullable Path newPath) {
        name = newName;
        path = newPath;
        nameListeners.forEach(Runnable::run);
    }

    /** Returns the text as it is now, at no cost. */
    public Lines snapshot() {
        return lines;
    }

    /** Returns the whole text, with {@code \n} between its lines. */
    public String text() {
        return lines.text();
    }

    @Override
    public int lineCount() {
        return lines.lineCount();
    }

    @Override
    public String line(int index) {
        return lines.line(index);
    }

    /** Returns the ending that new lines get: the one that the text had most of when they were last counted. */
    public LineEnding ending() {
        return endings.isEmpty() ? lineEndingOfSystem() : endings.getFirst();
    }

    public boolean hadMixedEndings() {
        return endings.size() > 1;
    }

    /** Replaces a range. Any line ending in {@code text} becomes the document's, and NUL its visible symbol. */
    public void replace(Position start, Position end, String text) {
        String plain = text.replace("\r\n", "\n").replace('\r', '\n').replace('\0', '\u2400');
        Selection range = new Selection(lines.clamp(start), lines.clamp(end));
        change(range.start(), range.end(), Lines.of(plain, ending()), false);
    }

    /** Takes on another text as one step to undo, and leaves the lines at both ends that are the same. */
    public void become(Lines next) {
        if (!lines.sameAs(next)) {
            Position start = new Position(lines.sharedStart(next), 0);
            int mine = lines.lineCount() - 1;
            int theirs = next.lineCount() - 1;
            Position oldEnd = lines.end();
            Position newEnd = next.end();
            while (Math.min(mine, theirs) >= start.line()
                    && lines.line(mine).equals(next.line(theirs))
                    && (mine == lines.lineCount() - 1 || lines.ending(mine) == next.ending(theirs))) {
                oldEnd = new Position(mine--, 0);
                newEnd = new Position(theirs--, 0);
            }
            Selection before = selection;
            change(start, oldEnd, next.slice(start, newEnd), false);
            lines = next;
            countEndings();
            if (!Selection.isBefore(before.caret(), start) && !Selection.isBefore(oldEnd, before.caret())) {
                select(before.anchor(), before.caret());
            }
        }
    }

    /** Makes the changes that {@code changes} makes one step to undo. */
    public void asOneStep(Runnable changes) {
        history.asOneStep(changes);
    }

    /** Has what is typed next begin a new step. */
    public void endStep() {
        history.endStep();
    }

    public void forgetSteps() {
        history = new History();
    }

    public Selection selection() {
        return selection;
    }

    /** Selects the nearest range that exists, and scrolls to it. */
    public void select(Position anchor, Position caret) {
        Selection next = new Selection(lines.clamp(anchor), lines.clamp(caret));
        tell(component -> component.select(next.anchor(), next.caret()));
        setSelection(next);
    }

    /** Calls {@code listener} after each change, whoever made it. */
    public Subscription onChange(Consumer<Change> listener) {
        return add(changeListeners, listener);
    }

    public Subscription onSelection(Runnable listener) {
        return add(selectionListeners, listener);
    }

    /** Calls {@code listener} when Save As has changed the name and the path. */
    public Subscription onRename(Runnable listener) {
        return add(nameListeners, listener);
    }

    public Subscription decorate(Decorator decorator) {
        decorators.add(decorator);
        restyle();
        return () -> {
            decorators.remove(decorator);
            restyle();
        };
    }

    /** Has the decorators asked again for the visible lines. */
    public void restyle() {
        components.forEach(Component::restyle);
    }

    @Override
    public List<Span> spans(int line) {
        List<Span> spans = new ArrayList<>();
        decorators.forEach(decorator -> spans.addAll(decorator.spans(line)));
        return spans;
    }

    @Override
    public void attach(Component component) {
        components.add(component);
        select(selection.anchor(), selection.caret());
    }

    @Override
    public void detach(Component component) {
        components.remove(component);
    }

    @Override
    public void edited(Position start, Position end, String text) {
        change(start, end, Lines.of(text, ending()), true);
    }

    @Override
    public void selected(Position anchor, Position caret) {
        if (!telling) {
            setSelection(new Selection(lines.clamp(anchor), lines.clamp(caret)));
        }
    }

    public boolean canUndo() {
        return history.canUndo();
    }

    public boolean canRedo() {
        return history.canRedo();
    }

    @Override
    public void undo() {
        History.Step step = history.undo();
        if (step != null) {
            step.changes().reversed().forEach(change -> apply(change.inverse(), false));
            recountAfter(step);
            select(step.before().anchor(), step.before().caret());
        }
    }

    @Override
    public void redo() {
        History.Step step = history.redo();
        if (step != null) {
            step.changes().forEach(change -> apply(change, false));
            recountAfter(step);
            Position end = step.changes().getLast().newEnd();
            select(end, end);
        }
    }

    /** A text of one line has no say, so that joining all lines does not change what the next break is. */
    private void countEndings() {
        if (lines.lineCount() > 1) {
            endings = lines.endings();
        }
    }

    /** A step such as a reload can have brought other endings. Counting is skipped for steps within a line. */
    private void recountAfter(History.Step step) {
        if (step.changes().stream()
                .anyMatch(change ->
                        change.removed().lineCount() > 1 || change.inserted().lineCount() > 1)) {
            countEndings();
        }
    }

    private void change(Position start, Position end, Lines inserted, boolean typed) {
        if (!start.equals(end) || inserted.length() > 0) {
            Change change = new Change(start, lines.slice(start, end), inserted);
            // A toolkit may move the caret before it reports the edit, and Undo must return to the edit.
            boolean atEdit = selection.start().equals(start) || selection.end().equals(end);
            history.add(change, typed && !atEdit ? new Selection(start, end) : selection, typed);
            apply(change, typed);
        }
    }

    private void apply(Change change, boolean shown) {
        lines = lines.replace(change.start(), change.oldEnd(), change.inserted());
        Selection moved = shown
                ? Selection.at(change.newEnd())
                : new Selection(change.moved(selection.anchor()), change.moved(selection.caret()));
        selection = moved;
        // Listeners come first, since a component may ask for spans at once.
        changeListeners.forEach(listener -> listener.accept(change));
        if (!shown) {
            tell(component -> component.replaced(
                    change.start(), change.oldEnd(), change.inserted().text()));
        }
        selectionListeners.forEach(Runnable::run);
    }

    private void tell(Consumer<Component> news) {
        boolean before = telling;
        telling = true;
        try {
            components.forEach(news);
        } finally {
            telling = before;
        }
    }

    private void setSelection(Selection next) {
        if (!next.equals(selection)) {
            selection = next;
            selectionListeners.forEach(Runnable::run);
        }
    }

    private static LineEnding lineEndingOfSystem() {
        return System.lineSeparator().equals("\r\n") ? LineEnding.CRLF : LineEnding.LF;
    }

    private static <T> Subscription add(List<T> listeners, T listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }
}
