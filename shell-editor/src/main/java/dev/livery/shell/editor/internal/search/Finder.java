package dev.livery.shell.editor.internal.search;

import dev.livery.shell.text.Lines;
import dev.livery.shell.text.Position;
import dev.livery.shell.text.Selection;
import dev.livery.shell.text.StyledSpan;
import dev.livery.shell.text.TextDocument;
import dev.livery.shell.text.TextEditor;
import dev.livery.theme.Subscription;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Find and replace in one editor. What is asked for while a search runs waits for it, and keeps its order. */
final class Finder {
    /** Typing in a text longer than this is given a pause before the search starts again. */
    private static final int LONG_TEXT = 200_000;

    private static final long PAUSE_NANOS = 150_000_000;

    private final TextEditor editor;
    private final TextDocument document;
    private final Executor toolkit;
    private final Runnable changed;
    private final List<Subscription> subscriptions;
    private final Deque<Runnable> waiting = new ArrayDeque<>();
    private Query query = Query.NONE;
    private Matches matches = Matches.NONE;
    private @Nullable Job job;
    private boolean replacing;
    private boolean applying;
    private boolean closing;
    private String problem = "";
    private String outcome = "";

    Finder(TextEditor editor, Executor toolkit, Runnable changed) {
        this.editor = editor;
        document = editor.document();
        this.toolkit = toolkit;
        this.changed = changed;
        subscriptions = List.of(
                document.onChange(change -> edited()), editor.onSelection(changed), document.decorate(new Marks()));
    }

    Query query() {
        return query;
    }

    /** Looks for something else. With {@code moves}, it selects the nearest match from the selection on. */
    void setQuery(Query next, boolean moves) {
        query = next;
        waiting.clear();
        outcome = "";
        search(false);
        if (moves) {
            whenFound(() -> select(matches.firstFrom(editor.selection().start())));
        }
    }

    /** Selects the next match, or the one before, and goes round at the ends. */
    void step(boolean forward) {
        whenFound(() -> {
            Selection now = editor.selection();
            outcome = "";
            select(matches.firstFrom(now.start()) + (!forward ? -1 : isAtMatch() ? 1 : 0));
        });
    }

    /** Replaces the selected match and selects the next. With none selected, it only selects. */
    void replace(String replacement) {
        whenFound(() -> {
            Selection match = editor.selection();
            int index = matches.indexOf(match);
            if (index < 0) {
                select(matches.firstFrom(match.start()));
                return;
            }
            Supplier<Replacement> prepared = prepare(replacement);
            change(() -> prepared.get().of(index), text -> {
                editor.select(match.end(), match.end());
                document.replace(match.start(), match.end(), text);
                Position after = editor.selection().end();
                editor.select(after, after);
                waiting.addFirst(() -> select(matches.firstFrom(after) + (isAtMatch() ? 1 : 0)));
            });
        });
    }

    void replaceAll(String replacement) {
        whenFound(() -> {
            Supplier<Replacement> prepared = prepare(replacement);
            var ending = document.ending();
            change(() -> prepared.get().all(ending), all -> {
                document.become(all.lines());
                outcome = "Replaced " + Counts.count(all.count(), "match");
            });
        });
    }

    boolean isBusy() {
        return job != null;
    }

    boolean isAtMatch() {
        return matches.indexOf(editor.selection()) >= 0;
    }

    /** Returns why the last search or replacement failed, or nothing. */
    String problem() {
        return problem;
    }

    String status() {
        int index = matches.indexOf(editor.selection());
        if (query.text().isEmpty() || !problem.isEmpty() || !outcome.isEmpty()) {
            return problem.isEmpty() ? outcome : "";
        } else if (matches.size() == 0) {
            return isBusy() ? "Searching\u2026" : "No matches";
        } else if (index < 0) {
            return (matches.isCut() ? "Over " : "") + Counts.count(matches.size(), "match");
        }
        return Counts.number(index + 1) + " of " + Counts.number(matches.size()) + (matches.isCut() ? "+" : "");
    }

    /** Takes the marks away at once. What the user has asked for is still done, unless they type first. */
    void close() {
        closing = true;
        subscriptions.getLast().close();
        if (!replacing && waiting.isEmpty()) {
            dispose();
        }
    }

    void dispose() {
        waiting.clear();
        cancel();
        subscriptions.forEach(Subscription::close);
    }

    private void edited() {
        if (applying) {
            return;
        }
        waiting.clear();
        outcome = replacing ? "Nothing was replaced: the text changed" : "";
        if (closing) {
            dispose();
        } else {
            search(document.snapshot().length() > LONG_TEXT);
        }
    }

    private void search(boolean pauses) {
        Query wanted = query;
        Lines lines = document.snapshot();
        cancel();
        if (wanted.text().isEmpty()) {
            found(Matches.NONE);
            return;
        }
        Supplier<Matches> work = () -> {
            LockSupport.parkNanos(pauses ? PAUSE_NANOS : 0);
            Scan.stopIfCancelled();
            return Matches.find(wanted.compile(), lines, Matches.MAX_COUNT);
        };
        job = new Job(toolkit, work, this::found, message -> {
            matches = Matches.NONE;
            failed(message);
        });
        changed.run();
    }

    private void found(Matches next) {
        job = null;
        matches = next;
        problem = "";
        proceed();
        document.restyle();
    }

    private void failed(String message) {
        cancel();
        waiting.clear();
        problem = message;
        proceed();
        document.restyle();
    }

    private void whenFound(Runnable action) {
        waiting.add(action);
        proceed();
    }

    private void proceed() {
        while (!isBusy() && !waiting.isEmpty()) {
            Runnable action = waiting.remove();
            if (matches.size() > 0) {
                action.run();
            }
        }
        if (closing && !isBusy()) {
            dispose();
        }
        changed.run();
    }

    private Supplier<Replacement> prepare(String replacement) {
        Query wanted = query;
        Lines lines = document.snapshot();
        return () -> new Replacement(wanted, replacement, lines);
    }

    /** Any edit cancels the job, so what it has worked out fits the text that it is applied to. */
    private <T> void change(Supplier<T> work, Consumer<T> apply) {
        Consumer<T> done = result -> {
            applying = true;
            try {
                document.asOneStep(() -> apply.accept(result));
            } finally {
                applying = false;
                search(false);
            }
        };
        outcome = "";
        replacing = true;
        job = new Job(toolkit, work, done, this::failed);
    }

    private void select(int index) {
        Selection match = matches.get(Math.floorMod(index, matches.size()));
        editor.select(match.anchor(), match.caret());
    }

    private void cancel() {
        if (job != null) {
            job.cancel();
        }
        job = null;
        replacing = false;
    }

    private final class Marks implements TextDocument.Decorator {
        @Override
        public List<StyledSpan> spans(int line) {
            return spans(line, 0, Integer.MAX_VALUE);
        }

        @Override
        public List<StyledSpan> spans(int line, int from, int to) {
            return matches.spans(line, document.snapshot().chars(line), from, to);
        }
    }
}
