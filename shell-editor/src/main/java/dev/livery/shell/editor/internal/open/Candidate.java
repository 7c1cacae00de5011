package dev.livery.shell.editor.internal.open;

import java.nio.file.Path;

/** A file that Go to File offers, prepared so that matching allocates nothing. */
final class Candidate {
    final Path file;
    /** The path from the folder, with slashes, or the whole path of a file outside it. */
    final String path;

    final String folded;
    final int nameStart;
    final int nameLength;
    /** The {@linkplain #lettersOf letters} of the path, of the name, and of the starts of the name's words. */
    final long letters;

    final long nameLetters;
    final long initials;
    final char first;

    Candidate(Path file, String path) {
        this.file = file;
        this.path = path;
        folded = fold(path);
        nameStart = path.lastIndexOf('/') + 1;
        nameLength = path.length() - nameStart;
        letters = lettersOf(folded);
        nameLetters = lettersOf(folded.substring(nameStart));
        long starts = 0;
        for (int i = nameStart; i < path.length(); i++) {
            if (startsWord(i) || !Character.isLetterOrDigit(folded.charAt(i))) {
                starts |= bitOf(folded.charAt(i));
            }
        }
        initials = starts;
        first = nameLength > 0 ? folded.charAt(nameStart) : '/';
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
            bits |= bitOf(folded.charAt(i));
        }
        return bits;
    }

    /** Digits and signs keep clear of the bits of a to z. */
    static long bitOf(char letter) {
        return 1L << (letter >= 'a' && letter <= 'z' ? letter - 'a' : 26 + letter % 38);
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
