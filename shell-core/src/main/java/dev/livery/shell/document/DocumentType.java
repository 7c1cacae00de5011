package dev.livery.shell.document;

import dev.livery.shell.internal.file.Globs;
import dev.livery.shell.plugin.Task;
import dev.livery.shell.text.TextFile;
import dev.livery.shell.view.View;
import dev.livery.shell.view.ViewContext;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A view of certain files. It says how their content is read, written and shown, and the workbench does the rest: it loads
 * in the background, saves safely, watches the file, keeps drafts and asks before anything is lost. It is immutable.
 *
 * <pre>{@code
 * DocumentType.of("csv.table", "Table", Table::read, TableView::new).withWriter(Table::write).forFiles("*.csv")
 * }</pre>
 *
 * @param <T> the content. Other threads write it while the user works, so it must be immutable. A document is dirty while
 *     its content does not equal what was saved
 */
public final class DocumentType<T> {
    private static final Pattern MIME_TYPE = Pattern.compile("[\\w!#$&^.+-]+/(?:[\\w!#$&^.+-]+|\\*)");

    /**
     * Reads a file or a draft, on any thread. A new file is an empty stream.
     *
     * @param <T> the content
     */
    @FunctionalInterface
    public interface Reader<T> {
        /** The stream is buffered, reports progress, and fails once the user cancels. What this throws shows in the tab. */
        T read(InputStream in) throws Exception;
    }

    /**
     * A reader that tells its own progress, because most of its work comes after it has taken the bytes.
     *
     * @param <T> the content
     */
    @FunctionalInterface
    public interface ReportingReader<T> extends Reader<T> {
        /** The stream reports nothing. Stop once the progress is cancelled; a result is then dropped. */
        T read(InputStream in, Task.Progress progress) throws Exception;

        @Override
        default T read(InputStream in) throws Exception {
            return read(in, new Task.Progress() {
                @Override
                public void report(double fraction) {}

                @Override
                public boolean isCancelled() {
                    return false;
                }
            });
        }
    }

    /**
     * Writes a file or a draft, on any thread.
     *
     * @param <T> the content
     */
    @FunctionalInterface
    public interface Writer<T> {
        /** Flush whatever wraps the stream; closing it does no harm. If this throws, the file stays as it was. */
        void write(T content, OutputStream out) throws Exception;
    }

    /**
     * Creates the view for one tab, once the content has been read. It is refreshed whenever the document changes.
     *
     * @param <T> the content
     */
    @FunctionalInterface
    public interface Factory<T> {
        View create(ViewContext context, Document<T> document) throws Exception;
    }

    private final String id;
    private final String title;
    private final @Nullable Reader<T> reader;
    private final Factory<T> factory;
    private @Nullable Writer<T> writer;
    private List<String> globs = List.of();
    private List<String> mimeTypes = List.of();
    private String icon = "file-generic";
    private boolean onlyOnRequest;

    private DocumentType(String id, String title, @Nullable Reader<T> reader, Factory<T> factory) {
        this.id = id;
        this.title = title;
        this.reader = reader;
        this.factory = factory;
    }

    /**
     * Describes a viewer, which {@link #withWriter} makes an editor.
     *
     * @param id the view's, which tabs and drafts store
     * @param title what Open With calls it
     */
    public static <T> DocumentType<T> of(String id, String title, Reader<T> reader, Factory<T> factory) {
        return new DocumentType<>(id, title, Objects.requireNonNull(reader, "reader"), factory);
    }

    /** Describes a viewer whose reader tells its own progress. */
    public static <T> DocumentType<T> ofReporting(
            String id, String title, ReportingReader<T> reader, Factory<T> factory) {
        return of(id, title, reader, factory);
    }

    /** Describes a view of a file's {@linkplain Document#text text}. All such views of one file share its edits and undo. */
    public static DocumentType<TextFile> ofText(String id, String title, Factory<TextFile> factory) {
        return new DocumentType<>(id, title, null, factory);
    }

    public DocumentType<T> withWriter(Writer<T> contentWriter) {
        if (reader == null) {
            throw new IllegalStateException("the workbench writes the text of " + id);
        }
        return with(copy -> copy.writer = contentWriter);
    }

    /**
     * Sets the names that it opens, such as {@code *.csv} or {@code Makefile}, in any letter case.
     *
     * @throws IllegalArgumentException if one is not a glob of a file's name
     */
    public DocumentType<T> forFiles(String... names) {
        return with(copy -> copy.globs = Globs.checked(names));
    }

    /**
     * Sets the MIME types that it opens, with those that derive from them. {@code image/*} is a whole family.
     *
     * @throws IllegalArgumentException unless each has the form {@code text/csv}
     */
    public DocumentType<T> forMimeTypes(String... types) {
        for (String type : types) {
            if (!MIME_TYPE.matcher(type).matches()) {
                throw new IllegalArgumentException(type + " is not a MIME type such as text/csv");
            }
        }
        return with(copy -> copy.mimeTypes = List.of(types));
    }

    /** Leaves its files to any other view that claims them. Open With still offers it. */
    public DocumentType<T> onlyOnRequest() {
        return with(copy -> copy.onlyOnRequest = true);
    }

    /** Sets the tabs' icon: a role's name, or a name of the icon theme. */
    public DocumentType<T> withIcon(String name) {
        return with(copy -> copy.icon = name);
    }

    public String id() {
        return id;
    }

    public String title() {
        return title;
    }

    /** Returns nothing for a view {@linkplain #ofText of text}. */
    public Optional<Reader<T>> reader() {
        return Optional.ofNullable(reader);
    }

    public Optional<Writer<T>> writer() {
        return Optional.ofNullable(writer);
    }

    public Factory<T> factory() {
        return factory;
    }

    public List<String> globs() {
        return globs;
    }

    public List<String> mimeTypes() {
        return mimeTypes;
    }

    public String icon() {
        return icon;
    }

    public boolean isOnlyOnRequest() {
        return onlyOnRequest;
    }

    private DocumentType<T> with(Consumer<DocumentType<T>> change) {
        DocumentType<T> copy = new DocumentType<>(id, title, reader, factory);
        copy.writer = writer;
        copy.globs = globs;
        copy.mimeTypes = mimeTypes;
        copy.icon = icon;
        copy.onlyOnRequest = onlyOnRequest;
        change.accept(copy);
        return copy;
    }
}
