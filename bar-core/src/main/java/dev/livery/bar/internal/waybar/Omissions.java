package dev.livery.bar.internal.waybar;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What an import leaves out: a line for the terminal, and a comment for the Lua file. */
final class Omissions {
    private static final int MAX_COMMENT_LENGTH = 400;

    private final Set<String> lines = new LinkedHashSet<>();
    private final Set<String> ofTheFile = new LinkedHashSet<>();

    /** Records one, and returns the comment for its place. {@code owner} is the module that has it, or empty. */
    String add(Node at, String owner, String what, String why) {
        String shown = what.length() > MAX_COMMENT_LENGTH ? what.substring(0, MAX_COMMENT_LENGTH) + "..." : what;
        lines.add(at.place() + ": " + (owner.isEmpty() ? "" : owner + ": ") + shown + " (" + why + ")");
        return "not imported: " + shown + " (" + why + ")";
    }

    /** Records one that belongs to no bar or module. */
    void inFile(Node at, String what, String why) {
        ofTheFile.add(add(at, "", what, why));
    }

    List<String> lines() {
        return new ArrayList<>(lines);
    }

    List<String> commentsOfTheFile() {
        return new ArrayList<>(ofTheFile);
    }
}
