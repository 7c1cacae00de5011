package dev.livery.shell.editor.internal.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.livery.shell.editor.internal.folder.IgnoreFile.Rule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What git ignores in one folder: by that folder's {@code .gitignore}, those above it and the repository's own list. */
final class IgnoreRules {
    static final IgnoreRules NONE = new IgnoreRules(List.of(), List.of());
    private static final String GIT = ".git";
    private static final String LINK = "gitdir: ";

    /** The names from the repository's root to the folder. */
    private final List<String> path;
    /** The closest first, since it decides. */
    private final List<Level> levels;

    private record Level(int depth, List<Rule> rules) {}

    private IgnoreRules(List<String> path, List<Level> levels) {
        this.path = path;
        this.levels = levels;
    }

    /** Returns the rules where a walk begins. A folder that is itself ignored was asked for, so those above it lapse. */
    static IgnoreRules at(Path start) throws IOException {
        Path folder = start.toRealPath();
        Path top = folder;
        while (top != null && !Files.exists(top.resolve(GIT))) {
            top = top.getParent();
        }
        if (top == null || top.equals(folder)) {
            return atTop(folder);
        }
        IgnoreRules rules = atTop(top);
        for (Path name : top.relativize(folder)) {
            if (rules.ignores(name.toString(), true)) {
                return atTop(folder);
            }
            top = top.resolve(name);
            rules = rules.below(top);
        }
        return rules;
    }

    /** Returns the rules of a folder in this one. A repository inside another has only its own. */
    IgnoreRules inside(Path folder, List<Path> entries) {
        if (entries.contains(folder.resolve(GIT))) {
            return atTop(folder);
        }
        return below(folder);
    }

    boolean ignores(String name, boolean isFolder) {
        if (levels.isEmpty()) {
            return false;
        }
        List<String> whole = pathTo(name);
        for (Level level : levels) {
            for (Rule rule : level.rules()) {
                if (rule.matches(whole, level.depth(), isFolder)) {
                    return !rule.negated();
                }
            }
        }
        return false;
    }

    private static IgnoreRules atTop(Path folder) {
        return NONE.with(excludes(folder)).withFileIn(folder);
    }

    private IgnoreRules below(Path folder) {
        return new IgnoreRules(pathTo(String.valueOf(folder.getFileName())), levels).withFileIn(folder);
    }

    private IgnoreRules withFileIn(Path folder) {
        return with(IgnoreFile.read(folder.resolve(".gitignore"), LinkOption.NOFOLLOW_LINKS));
    }

    private IgnoreRules with(List<Rule> rules) {
        if (rules.isEmpty()) {
            return this;
        }
        List<Level> more = new ArrayList<>(levels);
        more.addFirst(new Level(path.size(), rules));
        return new IgnoreRules(path, more);
    }

    private List<String> pathTo(String name) {
        List<String> longer = new ArrayList<>(path.size() + 1);
        longer.addAll(path);
        longer.add(IgnoreFile.asBytes(name));
        return longer;
    }

    /** In a submodule or a second worktree, {@code .git} is a file that leads to the repository. */
    private static List<Rule> excludes(Path top) {
        try {
            String link = textOf(top.resolve(GIT));
            Path own = top.resolve(link.startsWith(LINK) ? link.substring(LINK.length()) : GIT);
            return IgnoreFile.read(own.resolve(textOf(own.resolve("commondir"))).resolve("info/exclude"));
        } catch (InvalidPathException e) {
            return List.of();
        }
    }

    private static String textOf(Path file) {
        return new String(IgnoreFile.bytesOf(file), UTF_8).strip();
    }
}
