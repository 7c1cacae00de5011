package dev.livery.icons;

import dev.livery.base.Text;
import dev.livery.base.XdgDirs;
import dev.livery.icons.internal.mime.FileProbe;
import dev.livery.icons.internal.mime.InstalledDatabase;
import dev.livery.icons.internal.mime.MimeDatabase;
import dev.livery.icons.internal.mime.SpecialFolders;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a file is, as GIO tells it from the shared MIME database, and the names of its icon. Where there is no database,
 * the JDK's table of common types stands in. It is immutable, and safe to make on any thread.
 *
 * <pre>{@code
 * Optional<IconData> icon = Icons.find(FileType.of(Path.of("report.pdf")), 32, 1, theme);
 * }</pre>
 */
public final class FileType {
    private static final Pattern MIME_TYPE =
            Pattern.compile("(?s)\\s*([\\w!#$&^.+-]+/(?:[\\w!#$&^.+-]+|\\*))\\s*(?:;.*)?");
    private static final XdgDirs DIRS = new XdgDirs(System::getenv);
    private static final InstalledDatabase DATABASE = new InstalledDatabase(DIRS);
    private static final SpecialFolders FOLDERS = new SpecialFolders(DIRS);

    private final MimeDatabase database;
    private final String mimeType;
    private final List<String> iconNames;

    private FileType(MimeDatabase database, String mimeType, List<String> ownIcons) {
        this.database = database;
        this.mimeType = mimeType;
        this.iconNames = ownIcons.isEmpty() ? database.iconNames(mimeType) : ownIcons;
    }

    /**
     * Returns the type of a file or folder, following links. It reads up to 4 KiB of a file whose name does not decide.
     * A file that is missing or unreadable is told by its name.
     */
    public static FileType of(Path file) {
        MimeDatabase database = DATABASE.current();
        String type = FileProbe.typeOf(file, database);
        return new FileType(database, type, type.equals(MimeDatabase.DIRECTORY) ? FOLDERS.iconNames(file) : List.of());
    }

    /** Returns the type that a name such as {@code notes.md} suggests. One that ends in a slash is a folder's. */
    public static FileType ofName(String fileName) {
        MimeDatabase database = DATABASE.current();
        String last = fileName.substring(fileName.lastIndexOf('/') + 1);
        String type = fileName.endsWith("/") ? MimeDatabase.DIRECTORY : database.guess(last, () -> new byte[0]);
        return new FileType(database, type, List.of());
    }

    /**
     * Returns a MIME type, which need not be in the database. Case and parameters are ignored, and an alias is resolved.
     *
     * @throws IllegalArgumentException unless it has the form {@code text/plain}
     */
    public static FileType ofMimeType(String mimeType) {
        MimeDatabase database = DATABASE.current();
        return new FileType(database, database.canonical(bare(mimeType)), List.of());
    }

    /** Returns the MIME type, which is {@code application/octet-stream} if nothing is known. */
    public String mimeType() {
        return mimeType;
    }

    /**
     * Tells whether this is a MIME type or derives from it, as a shell script does from {@code text/plain}. A whole
     * family is written as {@code image/*}.
     *
     * @throws IllegalArgumentException unless it has the form {@code text/plain}
     */
    public boolean isA(String otherMimeType) {
        return database.isA(mimeType, database.canonical(bare(otherMimeType)));
    }

    /** Returns the names under which icon themes keep its icon, the best first. */
    public List<String> iconNames() {
        return iconNames;
    }

    /** Returns the icon names of the types that this derives from, for a theme that has none of its own. */
    List<String> inheritedIconNames() {
        return database.lineage(mimeType).stream()
                .flatMap(type -> database.iconNames(type).stream())
                .filter(name -> !iconNames.contains(name))
                .distinct()
                .toList();
    }

    private static String bare(String mimeType) {
        Matcher parts = MIME_TYPE.matcher(mimeType);
        if (!parts.matches()) {
            throw new IllegalArgumentException(Text.excerpt(mimeType) + " is not a MIME type such as text/plain");
        }
        return parts.group(1);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FileType that && mimeType.equals(that.mimeType) && iconNames.equals(that.iconNames);
    }

    @Override
    public int hashCode() {
        return Objects.hash(mimeType, iconNames);
    }

    /** Returns the MIME type. */
    @Override
    public String toString() {
        return mimeType;
    }
}
