package dev.livery.theme.linux.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.livery.base.Text;
import dev.livery.base.XdgDirs;
import dev.livery.theme.spi.ReadRequest;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The user's session as one read sees it: its variables, its XDG directories and the place for diagnostics. */
public final class Session implements Function<String, String> {
    private static final int MAX_DIAGNOSTICS = 50;

    final Map<String, Object> seen = new HashMap<>();
    private final ReadRequest request;
    private final Set<String> reported = new HashSet<>();
    private final Set<File> consulted = new HashSet<>();
    private final XdgDirs xdg = new XdgDirs(this);
    private boolean hasMisnamed;

    public Session(ReadRequest request) {
        this.request = request;
    }

    /** Returns a variable, or the empty text if it is unset. */
    public String env(String name) {
        String value = request.env(name);
        return value == null ? "" : value;
    }

    /** As {@link #env}. A method reference would cost the first read its linking. */
    @Override
    public String apply(String name) {
        return env(name);
    }

    /** Returns a variable as a setting. */
    public Setting variable(String name) {
        return new Setting(request.env(name), "$" + name, this);
    }

    /** Returns how long to wait for something: at most {@code wanted}, and never so long that the read is abandoned. */
    public long timeout(long wanted) {
        return Math.min(wanted, request.remainingMillis() * 3 / 4);
    }

    /** Reports a problem, once. */
    public void report(String diagnostic) {
        if (reported.size() <= MAX_DIAGNOSTICS && reported.add(diagnostic)) {
            request.report(reported.size() > MAX_DIAGNOSTICS ? "further problems are not listed" : diagnostic);
        }
    }

    /** Notes that the read depends on a file or on its absence, so that a watch follows it. */
    public void consult(File file) {
        if (consulted.add(file) && !hasMisnamed && !canName(file)) {
            hasMisnamed = true;
            report(file + ": this file and others like it cannot be read, since Java takes file names to be in "
                    + System.getProperty("sun.jnu.encoding") + "; start the program in a locale that can spell"
                    + " the name, as with LC_ALL=C.UTF-8");
        }
    }

    /** Returns the files that the read has depended on so far. */
    public Set<File> consulted() {
        return consulted;
    }

    /** Returns every setting that has been looked at, as it is stored, by origin. */
    public Map<String, String> rawValues() {
        Map<String, String> values = new HashMap<>();
        for (Map.Entry<String, Object> entry : seen.entrySet()) {
            values.put(entry.getKey(), Text.excerpt(entry.getValue().toString()));
        }
        return values;
    }

    /** Returns the user's copy of a configuration file. */
    public File userConfig(String name) {
        return new File(xdg.configHome().orElse("/etc/xdg"), name);
    }

    public Optional<String> runtimeDir() {
        return xdg.runtimeDir();
    }

    /** Returns every place for a configuration file, strongest first. */
    public List<File> configFiles(String name) {
        return files(userConfig(name), xdg.configDirs(), name);
    }

    /** Returns every place for a data file, strongest first. */
    public List<File> dataFiles(String name) {
        File own = new File(xdg.dataHome().orElse("/usr/local/share"), name);
        return files(own, xdg.dataDirs(), name);
    }

    /** A name that the locale cannot spell looks like a missing file to {@link File}. */
    private static boolean canName(File file) {
        String path = file.getPath();
        if (path.getBytes(UTF_8).length == path.length()) {
            return true;
        }
        try {
            return file.toPath().toString().indexOf('\uFFFD') < 0;
        } catch (InvalidPathException e) {
            return false;
        }
    }

    private static List<File> files(File own, List<String> directories, String name) {
        List<File> files = new ArrayList<>();
        files.add(own);
        for (String directory : directories) {
            File file = new File(directory, name);
            if (!files.contains(file)) {
                files.add(file);
            }
        }
        return files;
    }
}
