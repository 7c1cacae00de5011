package dev.livery.theme.dialog;

import dev.livery.base.Text;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a file dialog asks for. Pass it to {@code FxFiles}, {@code SwingFiles} or {@code GtkFiles}. It is immutable.
 *
 * <pre>{@code
 * FileRequest request = FileRequest.save().withName("chart.png").withFilter("Images", "png", "jpg");
 * }</pre>
 */
public final class FileRequest {
    /** What the user chooses. Later releases may add kinds. */
    public enum Kind {
        OPEN,
        OPEN_SEVERAL,
        SAVE,
        FOLDER
    }

    private final Kind kind;
    private final String title;
    private final @Nullable Path folder;
    private final @Nullable String name;
    private final List<NameFilter> filters;

    private FileRequest(
            Kind kind, String title, @Nullable Path folder, @Nullable String name, List<NameFilter> filters) {
        this.kind = kind;
        this.title = title;
        this.folder = folder;
        this.name = name;
        this.filters = filters;
    }

    /** Asks for one file that exists. */
    public static FileRequest open() {
        return of(Kind.OPEN, "Open File");
    }

    /** Asks for one or more files that exist. */
    public static FileRequest openSeveral() {
        return of(Kind.OPEN_SEVERAL, "Open Files");
    }

    /** Asks where to write a file. The user confirms the choice of one that exists. */
    public static FileRequest save() {
        return of(Kind.SAVE, "Save File");
    }

    /** Asks for a folder. */
    public static FileRequest selectFolder() {
        return of(Kind.FOLDER, "Select Folder");
    }

    private static FileRequest of(Kind kind, String title) {
        return new FileRequest(kind, title, null, null, List.of());
    }

    /**
     * Replaces the title, which is in English unless it is given.
     *
     * @throws IllegalArgumentException if it holds a NUL character
     */
    public FileRequest withTitle(String title) {
        if (title.indexOf('\0') >= 0) {
            throw new IllegalArgumentException("a title cannot hold a NUL character: " + Text.excerpt(title));
        }
        return new FileRequest(kind, title, folder, name, filters);
    }

    /**
     * Sets the folder that the dialog starts in. Null, or a folder that does not exist, leaves that to the dialog.
     *
     * @throws IllegalArgumentException if it is in an archive or another file system of Java's own
     */
    public FileRequest withFolder(@Nullable Path folder) {
        if (folder != null && !folder.getFileSystem().equals(FileSystems.getDefault())) {
            throw new IllegalArgumentException("a dialog cannot show " + folder.toUri());
        }
        return new FileRequest(kind, title, folder == null ? null : folder.toAbsolutePath(), name, filters);
    }

    /**
     * Sets the name that a save dialog suggests. The other kinds have no use for one.
     *
     * @throws IllegalArgumentException if it holds a slash or a NUL character
     */
    public FileRequest withName(String name) {
        if (name.indexOf('/') >= 0 || name.indexOf('\0') >= 0) {
            throw new IllegalArgumentException(
                    Text.excerpt(name) + " is not a file's name; withFolder takes its folder");
        }
        return new FileRequest(kind, title, folder, name, filters);
    }

    /**
     * Adds a choice of files to list; the dialog starts with the first. An ending is written as {@code png},
     * {@code .png} or {@code *.png} and matches in any case, and {@code *} matches every file. A folder dialog has no
     * use for filters.
     *
     * @throws IllegalArgumentException if the label is blank, or there is no ending or one with a wildcard or a slash
     */
    public FileRequest withFilter(String label, String... endings) {
        List<NameFilter> all = new ArrayList<>(filters);
        all.add(new NameFilter(Objects.requireNonNull(label, "label"), List.of(endings)));
        return new FileRequest(kind, title, folder, name, List.copyOf(all));
    }

    public Kind kind() {
        return kind;
    }

    public String title() {
        return title;
    }

    /** Returns the folder to start in, as an absolute path. */
    public Optional<Path> folder() {
        return Optional.ofNullable(folder);
    }

    /** Returns the suggested name, if this asks where to save. */
    public Optional<String> name() {
        return kind == Kind.SAVE ? Optional.ofNullable(name) : Optional.empty();
    }

    /** Returns the filters in order, unless this asks for a folder. */
    public List<NameFilter> filters() {
        return kind == Kind.FOLDER ? List.of() : filters;
    }
}
