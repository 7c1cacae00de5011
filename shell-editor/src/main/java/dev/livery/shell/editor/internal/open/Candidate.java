package dev.livery.shell.editor.internal.open;

import java.nio.file.Path;

/** A file that Go to File offers, prepared so that matching allocates nothing. */
final class Candidate {
    final Path file;
    /** The path from the folder, with slashes, or the whole path of a file outside it. */
    final String path;

    final String folded;
    final int nameStart;
    final long letters;

    Candidate(Path file, String path) {
        this.file = file;
        this.path = path;
        folded = fold(path);
        nameStart = path.lastIndexOf('/') + 1;
        letters = lettersOf(folded);
    }

    static Candidate of(Path root, Path file) {
        Path shown = file.startsWith(root) && !file.equals(root)
                ? file.subpath(root.getNameCount(), file.getNameCount())
                : file;
        return new Candidate(file, shown.toString().replace(file.getFileSystem().getSeparator(), "/"));
    }

    /** Unlike {@code toLowerCase}, this keeps each letter's index. */
    static String fold(String text) {
        char[] letters = text.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            letters[i] = Character.toLowerCase(letters[i]);
        }
        return String.valueOf(letters);
    }

    /** Returns a bit for each letter, which rules out most files in one step. */
    static long lettersOf(String folded) {
        long bits = 0;
        for (int i = 0; i < folded.length(); i++) {
            bits |= 1L << (folded.charAt(i) % Long.SIZE);
        }
        return bits;
    }

    String folder() {
        return path.substring(0, nameStart > 1 ? nameStart - 1 : nameStart);
    }

    boolean startsWord(int at) {
        if (at == 0) {
            return true;
        }
        char before = path.charAt(at - 1);
        return !Character.isLetterOrDigit(before)
                || (path.charAt(at) != folded.charAt(at) && before == folded.charAt(at - 1));
    }
}
