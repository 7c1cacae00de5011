package dev.livery.icons.internal.mime;

import dev.livery.base.TextFile;
import dev.livery.base.TextFileException;
import dev.livery.base.XdgDirs;
import dev.livery.icons.internal.sets.Failures;
import dev.livery.theme.Platform;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The home and the folders of {@code user-dirs.dirs}, which have icons of their own. */
public final class SpecialFolders {
    private static final Pattern LINE =
            Pattern.compile("(?m)^[ \\t]*XDG_(\\w+)_DIR[ \\t]*=[ \\t]*\"(\\$HOME(?=[/\"])|(?=/))(.*)\"");

    /** A key of the file, the folder's icons, and its name on the systems that have no such file. */
    private record Kind(String key, List<String> icons, String usualName) {
        Kind(String key, String icon, String usualName) {
            this(key, icon.startsWith("folder-") ? List.of(icon, "folder") : List.of(icon), usualName);
        }
    }

    private static final List<Kind> KINDS = List.of(
            new Kind("DESKTOP", "user-desktop", "Desktop"),
            new Kind("DOCUMENTS", "folder-documents", "Documents"),
            new Kind("DOWNLOAD", "folder-download", "Downloads"),
            new Kind("MUSIC", "folder-music", "Music"),
            new Kind("PICTURES", "folder-pictures", "Pictures"),
            new Kind("PUBLICSHARE", "folder-publicshare", "Public"),
            new Kind("TEMPLATES", "folder-templates", "Templates"),
            new Kind("VIDEOS", "folder-videos", Platform.current() == Platform.MACOS ? "Movies" : "Videos"));

    private final String home;
    private final File settings;
    private final Map<File, List<String>> icons = new HashMap<>();
    private long stamp = -1;

    public SpecialFolders(XdgDirs dirs) {
        home = dirs.homeOrDefault();
        settings = new File(dirs.configHomeOrDefault(), "user-dirs.dirs");
    }

    /** Returns the names of a folder's own icons, or none for an ordinary folder. */
    public synchronized List<String> iconNames(Path folder) {
        long now = settings.lastModified();
        if (now != stamp) {
            stamp = now;
            load();
        }
        return icons.getOrDefault(new File(folder.toAbsolutePath().normalize().toString()), List.of());
    }

    private void load() {
        Map<String, String> stated = statedFolders();
        icons.clear();
        // A folder is turned off by pointing it at the home, so that comes first.
        icons.put(new File(home), List.of("user-home"));
        for (Kind kind : KINDS) {
            String folder = stated.get(kind.key());
            if (folder != null) {
                icons.putIfAbsent(new File(folder), kind.icons());
            } else if (kind.key().equals("DESKTOP") || Platform.current() != Platform.LINUX) {
                icons.putIfAbsent(new File(home, kind.usualName()), kind.icons());
            }
        }
    }

    private Map<String, String> statedFolders() {
        Map<String, String> folders = new HashMap<>();
        try {
            Matcher line = LINE.matcher(settings.isFile() ? TextFile.read(settings.toPath(), 1) : "");
            while (line.find()) {
                folders.put(line.group(1), (line.group(2).isEmpty() ? "" : home) + line.group(3));
            }
        } catch (TextFileException | InvalidPathException e) {
            Failures.report("the special folders are passed over", e);
        }
        return folders;
    }
}
