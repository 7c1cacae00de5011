package dev.livery.shell.editor.internal.open;

import dev.livery.shell.view.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Typed letters, which a path must have in order. What stands before the last slash or space may name its folders. */
final class NamePattern {
    // How well a file matches. All from PATH_PART down need its folders for the name's letters.
    static final int NONE = 0;
    static final int PATH_LETTERS = 1;
    static final int PATH_PART = 2;
    static final int LETTERS = 3;
    static final int PART = 4;
    static final int INITIALS = 5;
    static final int WORD = 6;
    static final int START = 7;
    static final int STEM = 8;
    static final int WHOLE = 9;

    private final String whole;
    private final String joined;
    private final String folders;
    private final String name;
    private final long letters;
    private final long nameLetters;
    /** What a file's name may have to match, depending on whether the folders match the rest. */
    private final String[] readings;
    /** Where the last match has its letters, in order. */
    private final int[] places;

    private int count;

    NamePattern(String typed) {
        whole = Candidate.fold(typed.strip()).replace('\\', '/').replaceFirst("^\\./", "");
        joined = whole.replace(" ", "");
        int split = Math.max(whole.lastIndexOf('/'), whole.lastIndexOf(' ')) + 1;
        folders = whole.substring(0, split).replace(" ", "");
        name = whole.substring(split);
        letters = Candidate.lettersOf(joined);
        nameLetters = Candidate.lettersOf(name);
        readings = Stream.of(name, whole, joined)
                .filter(text -> !text.isEmpty() && text.indexOf('/') < 0)
                .distinct()
                .toArray(String[]::new);
        places = new int[whole.length()];
    }

    boolean isEmpty() {
        return whole.isEmpty();
    }

    /** Returns a grade that {@link #match} does not exceed, mostly without reading the path. */
    int atBest(Candidate file) {
        if ((file.letters & letters) != letters) {
            return NONE;
        }
        int best = PATH_PART;
        if (mayBeInName(file)) {
            for (String sought : readings) {
                char first = sought.charAt(0);
                if (file.first == first && file.folded.startsWith(sought, file.nameStart)) {
                    best = Math.max(best, gradeOfStart(file, sought));
                } else {
                    best = Math.max(best, (file.initials & Candidate.bitOf(first)) != 0 ? WORD : PART);
                }
            }
        }
        return best;
    }

    int match(Candidate file) {
        count = 0;
        if ((file.letters & letters) != letters) {
            return NONE;
        }
        if (mayBeInName(file) && whole.indexOf('/') < 0) {
            int grade = inName(file, whole);
            if (grade == NONE && !folders.isEmpty()) {
                grade = inName(file, joined);
            }
            if (grade != NONE) {
                return grade;
            }
        }
        if (!folders.isEmpty() && !name.isEmpty() && mayBeInName(file) && inFolders(file)) {
            int grade = inName(file, name);
            if (grade != NONE) {
                return grade;
            }
        }
        count = 0;
        if (!addLetters(file, joined, 0, file.folded.length())) {
            return NONE;
        }
        int at = file.folded.lastIndexOf(whole);
        if (at < 0) {
            return PATH_LETTERS;
        }
        count = 0;
        addRun(at, whole.length());
        return PATH_PART;
    }

    /** Returns the parts of the file's path that match. */
    List<Span> marks(Candidate file) {
        List<Span> marks = new ArrayList<>();
        int marked = match(file) == NONE ? 0 : count;
        for (int i = 0; i < marked; i++) {
            boolean joins = i > 0 && places[i] == places[i - 1] + 1;
            marks.add(Span.of(joins ? marks.removeLast().start() : places[i], places[i] + 1));
        }
        return marks;
    }

    private boolean mayBeInName(Candidate file) {
        return (file.nameLetters & nameLetters) == nameLetters;
    }

    private static int gradeOfStart(Candidate file, String sought) {
        if (sought.length() == file.nameLength) {
            return WHOLE;
        }
        return file.folded.charAt(file.nameStart + sought.length()) == '.' ? STEM : START;
    }

    private boolean inFolders(Candidate file) {
        int at = file.folded.lastIndexOf(folders, file.nameStart - folders.length());
        if (at >= 0) {
            addRun(at, folders.length());
            return true;
        }
        return addLetters(file, folders, 0, file.nameStart);
    }

    private int inName(Candidate file, String sought) {
        String text = file.folded;
        int before = count;
        if (!addLetters(file, sought, file.nameStart, text.length())) {
            return NONE;
        }
        count = before;
        int first = text.indexOf(sought, file.nameStart);
        if (first == file.nameStart) {
            addRun(first, sought.length());
            return gradeOfStart(file, sought);
        }
        for (int at = first; at >= 0; at = text.indexOf(sought, at + 1)) {
            if (file.startsWord(at)) {
                addRun(at, sought.length());
                return WORD;
            }
        }
        if (addInitials(file, sought)) {
            return INITIALS;
        }
        if (first >= 0) {
            addRun(first, sought.length());
            return PART;
        }
        addLetters(file, sought, file.nameStart, text.length());
        return LETTERS;
    }

    /** Takes each letter after the last one or at the start of a word, as {@code ftv} stands for FileTreeView. */
    private boolean addInitials(Candidate file, String sought) {
        int next = file.nameStart;
        for (int i = 0; i < sought.length(); i++) {
            char letter = sought.charAt(i);
            int at = file.folded.indexOf(letter, next);
            while (at > next && Character.isLetterOrDigit(letter) && !file.startsWord(at)) {
                at = file.folded.indexOf(letter, at + 1);
            }
            if (at < 0) {
                return false;
            }
            places[count + i] = at;
            next = at + 1;
        }
        count += sought.length();
        return true;
    }

    private boolean addLetters(Candidate file, String sought, int from, int to) {
        int next = from;
        for (int i = 0; i < sought.length(); i++) {
            int at = file.folded.indexOf(sought.charAt(i), next);
            if (at < 0 || at >= to) {
                return false;
            }
            places[count + i] = at;
            next = at + 1;
        }
        count += sought.length();
        return true;
    }

    private void addRun(int start, int length) {
        for (int i = 0; i < length; i++) {
            places[count++] = start + i;
        }
    }
}
