package dev.livery.shell.editor.internal.search;

import dev.livery.shell.editor.internal.search.FileSearch.Found;
import dev.livery.shell.editor.internal.search.FileSearch.Source;
import dev.livery.shell.text.LineEnding;
import dev.livery.shell.text.Lines;
import dev.livery.shell.text.TextDocument;
import dev.livery.shell.text.TextFile;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Makes the changes of a preview, file by file. It is made and watched on the toolkit's thread, and run on another. */
final class FileReplace {
    private static final String CHANGED = "it has changed since the preview";

    /** The matches of one file that are to be replaced, by their numbers. */
    record Chosen(Found file, BitSet hits) {}

    record Failure(Source source, String reason) {}

    private final Query query;
    private final String replacement;
    private final List<Chosen> chosen;
    private final OpenTexts open;
    private final Executor toolkit;
    private final Runnable progressed;
    private final List<Failure> failures = new ArrayList<>();
    private int matches;
    private int saved;
    private int edited;

    FileReplace(
            Query query,
            String replacement,
            List<Chosen> chosen,
            OpenTexts open,
            Executor toolkit,
            Runnable progressed) {
        this.query = query;
        this.replacement = replacement;
        this.chosen = chosen;
        this.open = open;
        this.toolkit = toolkit;
        this.progressed = progressed;
    }

    /** Goes on after a file that fails. An interrupt ends it, and leaves each file either old or new. */
    FileReplace run() {
        Runnable paced = new Pace(progressed);
        try {
            for (Chosen file : chosen) {
                Scan.stopIfCancelled();
                try {
                    replace(file);
                } catch (IOException | SearchException e) {
                    Scan.stopIfCancelled();
                    fail(file, reasonOf(e));
                }
                paced.run();
            }
        } finally {
            // A save may end after the user has cancelled, and must still be counted.
            toolkit.execute(progressed);
        }
        return this;
    }

    synchronized double fraction() {
        return (saved + edited + failures.size()) / (double) chosen.size();
    }

    synchronized List<Failure> failures() {
        return List.copyOf(failures);
    }

    synchronized String summary() {
        String done = matches == 0
                ? "Nothing was replaced."
                : "Replaced " + Counts.count(matches, "match") + " in " + Counts.count(saved + edited, "file") + ".";
        String unsaved =
                " " + Counts.count(edited, "open document") + (edited == 1 ? " is" : " are") + " not saved yet.";
        String skipped = " Skipped " + Counts.count(failures.size(), "file") + ".";
        return done + (edited == 0 ? "" : unsaved) + (failures.isEmpty() ? "" : skipped);
    }

    /** A file may have been opened or closed since the preview. */
    private void replace(Chosen file) throws IOException {
        Source source = file.file().source();
        OpenTexts.Text text = textOf(source);
        Path path = source.path();
        if (text != null) {
            Lines next = replaced(file, text.lines());
            toolkit.execute(() -> edit(file, text, next));
        } else if (path == null) {
            fail(file, "it has been closed");
        } else if (open.unread().contains(path)) {
            fail(file, "its tab has not read it yet");
        } else {
            TextFile before = read(path);
            before.withLines(replaced(file, before.lines())).save(path);
            count(file, true);
        }
    }

    private OpenTexts.@Nullable Text textOf(Source source) {
        for (OpenTexts.Text text : open.read()) {
            if (text.document().equals(source.document())
                    || (text.path() != null && text.path().equals(source.path()))) {
                return text;
            }
        }
        return null;
    }

    private static TextFile read(Path path) throws IOException {
        byte[] bytes = DiskText.bytesOf(path);
        if (bytes == null) {
            throw new SearchException(CHANGED);
        }
        try {
            return TextFile.decode(bytes, null);
        } catch (IOException e) {
            throw new IOException("it " + e.getMessage(), e);
        }
    }

    /** The same pattern finds the same matches in the same text, so their numbers still hold. */
    private Lines replaced(Chosen file, Lines lines) {
        if (!DiskText.versionOf(lines).equals(file.file().version())) {
            throw new SearchException(CHANGED);
        }
        LineEnding ending = lines.endings().stream().findFirst().orElse(LineEnding.LF);
        return new Replacement(query, replacement, lines)
                .some(ending, file.hits()::get)
                .lines();
    }

    private void edit(Chosen file, OpenTexts.Text text, Lines next) {
        TextDocument document = text.document();
        if (document.isClosed()) {
            fail(file, "it has been closed");
        } else if (!document.snapshot().equals(text.lines())) {
            fail(file, CHANGED);
        } else {
            document.asOneStep(() -> document.become(next));
            count(file, false);
        }
    }

    private synchronized void count(Chosen file, boolean onDisk) {
        matches += file.hits().cardinality();
        saved += onDisk ? 1 : 0;
        edited += onDisk ? 0 : 1;
    }

    private synchronized void fail(Chosen file, String reason) {
        failures.add(new Failure(file.file().source(), reason));
    }

    private static String reasonOf(Exception failure) {
        return switch (failure) {
            case NoSuchFileException gone -> "it no longer exists";
            case AccessDeniedException denied -> "permission denied";
            default -> Objects.toString(failure.getMessage(), failure.toString());
        };
    }
}
