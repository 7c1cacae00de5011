package dev.livery.shell.internal.text;

import dev.livery.shell.internal.control.Reporter;
import dev.livery.shell.text.Change;
import dev.livery.shell.text.EditorOptions;
import dev.livery.shell.text.Language;
import dev.livery.shell.text.LineEnding;
import dev.livery.shell.text.Lines;
import dev.livery.shell.text.Marker;
import dev.livery.shell.text.Position;
import dev.livery.shell.text.Selection;
import dev.livery.shell.text.StyledSpan;
import dev.livery.shell.text.TextDocument;
import dev.livery.theme.Subscription;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A text, its history and its markers. It keeps its editors in step, and then tells its listeners. */
public final class TextBuffer implements TextDocument {
    private final Reporter reporter;
    private final boolean listing;
    private final Thread toolkit = Thread.currentThread();
    private final History history = new History();
    private final Styles styles;
    private final MarkerList markers = new MarkerList();
    private final List<BufferEditor> editors = new CopyOnWriteArrayList<>();
    private final Listeners<Consumer<Change>> changeListeners;
    private final Listeners<Runnable> closeListeners;
    private String name;
    private @Nullable Path path;
    private Lines lines;
    private List<LineEnding> endings;
    /** The editor that the user worked in last. Undo returns to its selection, and a new editor starts with that. */
    private @Nullable BufferEditor lead;

    private Selection lastSelection = Selection.START;
    private @Nullable Language detected;
    private @Nullable Language chosen;
    private int tabWidth;
    private boolean notifying;
    private boolean closed;

    public TextBuffer(Reporter reporter, String name, @Nullable Path path, Lines lines, boolean listing) {
        this.reporter = reporter;
        this.name = name;
        this.path = path;
        this.lines = lines;
        this.listing = listing;
        endings = lines.endings();
        styles = new Styles(reporter, index -> this.lines.chars(index));
        changeListeners = new Listeners<>(reporter, "A listener of a text");
        closeListeners = new Listeners<>(reporter, "A listener of a text");
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Optional<Path> path() {
        return Optional.ofNullable(path);
    }

    @Override
    public Lines snapshot() {
        return lines;
    }

    @Override
    public LineEnding ending() {
        if (endings.isEmpty()) {
            return System.lineSeparator().equals("\r\n") ? LineEnding.CRLF : LineEnding.LF;
        }
        return endings.getFirst();
    }

    @Override
    public boolean hadMixedEndings() {
        return endings.size() > 1;
    }

    @Override
    public boolean isListing() {
        return listing;
    }

    @Override
    public void replace(Position start, Position end, String text) {
        Selection range = Selection.of(lines.clamp(start), lines.clamp(end));
        String plain = text.replace("\r\n", "\n").replace('\r', '\n').replace('\0', '\u2400');
        change(range.start(), range.end(), Lines.of(plain, ending()), null);
    }

    @Override
    public void become(Lines next) {
        if (lines.sameAs(next)) {
            return;
        }
        Change change = lines.changeTo(next);
        Map<BufferEditor, Selection> inside = new LinkedHashMap<>();
        for (BufferEditor editor : editors) {
            if (!editor.caret().isBefore(change.start()) && !change.oldEnd().isBefore(editor.caret())) {
                inside.put(editor, editor.selection());
            }
        }
        requireEditable();
        remember(change, selection(), false);
        countEndings(next);
        apply(change, next, null);
        inside.forEach((editor, before) -> editor.reveal(before.anchor(), before.caret()));
    }

    @Override
    public void asOneStep(Runnable edits) {
        history.asOneStep(edits);
    }

    @Override
    public boolean canUndo() {
        return !closed && history.canUndo();
    }

    @Override
    public boolean canRedo() {
        return !closed && history.canRedo();
    }

    @Override
    public List<Marker> markers() {
        return markers.all();
    }

    @Override
    public Optional<Language> language() {
        return Optional.ofNullable(styles.language());
    }

    @Override
    public void setLanguage(Language language) {
        chosen = language;
        showLanguage();
    }

    @Override
    public void resetLanguage() {
        chosen = null;
        showLanguage();
    }

    @Override
    public void setTabWidth(int characters) {
        int next = characters == 0
                ? 0
                : EditorOptions.DEFAULT.withTabWidth(characters).tabWidth();
        if (next != tabWidth) {
            tabWidth = next;
            restyle();
        }
    }

    /** Returns the options for all editors, with what this text has of its own. */
    EditorOptions adapted(EditorOptions options) {
        return tabWidth == 0 ? options : options.withTabWidth(tabWidth);
    }

    @Override
    public List<StyledSpan> spans(int line) {
        return spans(line, 0, Integer.MAX_VALUE);
    }

    /** Returns a line's styles, which may lack those outside two columns. */
    List<StyledSpan> spans(int line, int from, int to) {
        List<StyledSpan> spans = styles.spans(line, from, to);
        if (!markers.isEmpty()) {
            spans.addAll(markers.spans(line, lines.chars(line)));
        }
        return spans;
    }

    @Override
    public Subscription decorate(Decorator decorator) {
        styles.add(decorator);
        restyle();
        return () -> {
            styles.removeIf(decorator::equals);
            restyle();
        };
    }

    @Override
    public void restyle() {
        editors.forEach(BufferEditor::restyle);
    }

    @Override
    public Subscription onChange(Consumer<Change> listener) {
        return changeListeners.add(listener);
    }

    @Override
    public Subscription onClose(Runnable listener) {
        return closeListeners.add(listener);
    }

    @Override
    public boolean isClosed() {
        return closed;
    }

    /** Returns the selection of the editor that the user worked in last. */
    public Selection selection() {
        return lead != null
                ? lead.selection()
                : Selection.of(lines.clamp(lastSelection.anchor()), lines.clamp(lastSelection.caret()));
    }

    /** Sets where the first editor's caret starts. */
    public void startAt(Position caret) {
        lastSelection = Selection.at(caret);
    }

    /** Has what is typed next begin a new step. */
    public void endStep() {
        history.endStep();
    }

    public void close() {
        closed = true;
        editors.forEach(BufferEditor::close);
        closeListeners.tell(Runnable::run);
        closeListeners.clear();
        changeListeners.clear();
    }

    void rename(String newName, @Nullable Path newPath) {
        name = newName;
        path = newPath;
        restyle();
    }

    void setDetectedLanguage(@Nullable Language language) {
        detected = language;
        showLanguage();
    }

    /** Takes back the choice of a language that is going. */
    void forgetLanguage(Predicate<Language> gone) {
        if (chosen != null && gone.test(chosen)) {
            resetLanguage();
        }
    }

    void setMarkers(Object source, List<Marker> list) {
        if (markers.set(source, list, lines)) {
            restyle();
            editors.forEach(BufferEditor::showMarker);
        }
    }

    List<Marker> markersAt(Position position) {
        return markers.at(position);
    }

    Reporter reporter() {
        return reporter;
    }

    void add(BufferEditor editor) {
        editors.add(editor);
        lead = lead == null ? editor : lead;
    }

    void remove(BufferEditor editor) {
        lastSelection = selection();
        editors.remove(editor);
        lead = editor.equals(lead) ? editors.stream().findFirst().orElse(null) : lead;
    }

    void amend(Runnable edits) {
        history.amend(edits);
    }

    void noteSelection(Selection selection) {
        history.noteSelection(selection);
    }

    void leadWith(BufferEditor editor) {
        if (editors.contains(editor)) {
            lead = editor;
        }
    }

    void forget(Predicate<Object> owned) {
        changeListeners.forget(owned);
        closeListeners.forget(owned);
        editors.forEach(editor -> editor.forget(owned));
        if (styles.removeIf(owned)) {
            restyle();
        }
    }

    /** Returns what was selected before the step that it has taken back, or null if there is none. */
    @Nullable
    Selection undo() {
        requireEditable();
        History.Step step = history.undo();
        if (step == null) {
            return null;
        }
        for (Change change : step.changes().reversed()) {
            apply(Change.of(change.start(), change.inserted(), change.removed()), null);
        }
        recountAfter(step);
        return step.before();
    }

    /** Returns what the step that it has taken again selected, or else its end, or null if there is none. */
    @Nullable
    Selection redo() {
        requireEditable();
        History.Step step = history.redo();
        if (step == null) {
            return null;
        }
        step.changes().forEach(change -> apply(change, null));
        recountAfter(step);
        return step.after() != null
                ? step.after()
                : Selection.at(step.changes().getLast().newEnd());
    }

    /** Takes the widget in which the user has typed the change, which shows it already. */
    void change(Position start, Position end, Lines inserted, @Nullable EditorWidget typedIn) {
        requireEditable();
        if (!start.equals(end) || inserted.length() > 0) {
            Change change = Change.of(start, lines.slice(start, end), inserted);
            Selection before = selection();
            // A toolkit may move the caret before it reports the edit, and Undo must return to the edit.
            boolean atEdit = before.start().equals(start) || before.end().equals(end);
            remember(change, typedIn != null && !atEdit ? Selection.of(start, end) : before, typedIn != null);
            apply(change, typedIn);
        }
    }

    /** Listeners run inside a toolkit's own handling of a key, and must all hear of the changes in one order. */
    void whileNotifying(Runnable listeners) {
        boolean before = notifying;
        notifying = true;
        try {
            listeners.run();
        } finally {
            notifying = before;
        }
    }

    void requireIdle() {
        if (!toolkit.equals(Thread.currentThread())) {
            throw new IllegalStateException("edit " + name + " on the toolkit's thread; see Workbench.runLater");
        }
        if (notifying) {
            throw new IllegalStateException("a listener of " + name + " cannot edit or select in it; use runLater");
        }
    }

    private void showLanguage() {
        if (styles.setLanguage(chosen != null ? chosen : detected)) {
            restyle();
            editors.forEach(BufferEditor::refreshView);
        }
    }

    private void requireEditable() {
        requireIdle();
        if (closed) {
            throw new IllegalStateException(name + " has been closed");
        }
    }

    private void remember(Change change, Selection before, boolean typed) {
        if (!listing) {
            history.add(change, before, typed);
        }
    }

    private void apply(Change change, @Nullable EditorWidget typedIn) {
        apply(change, lines.replace(change.start(), change.oldEnd(), change.inserted()), typedIn);
    }

    private void apply(Change change, Lines result, @Nullable EditorWidget typedIn) {
        // Styles come first, since a widget may ask for spans at once.
        lines = result;
        boolean restyles = styles.follow(change) || !markers.isEmpty();
        markers.follow(change);
        editors.forEach(editor -> editor.follow(change, typedIn));
        if (restyles) {
            restyle();
        }
        whileNotifying(() -> {
            changeListeners.tell(listener -> listener.accept(change));
            editors.forEach(BufferEditor::selectionChanged);
        });
    }

    /** A text of one line has no say, so that joining all lines does not change what the next break is. */
    private void countEndings(Lines text) {
        if (text.lineCount() > 1) {
            endings = text.endings();
        }
    }

    /** A step such as a reload can have brought other endings. Counting is skipped for steps within a line. */
    private void recountAfter(History.Step step) {
        if (step.changes().stream()
                .anyMatch(change ->
                        change.removed().lineCount() > 1 || change.inserted().lineCount() > 1)) {
            countEndings(lines);
        }
    }
}
