package dev.livery.shell;

import java.io.EOFException;
import java.net.UnknownHostException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.UnmappableCharacterException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.NotLinkException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Puts failures into words for a user. */
public final class Failures {
    private static final int MAX_CAUSES = 20;

    private Failures() {}

    /**
     * Says why something failed, as in {@code reading the index: /data/a.csv: permission denied}. Each cause is told
     * once, and an exception that only wraps another is left out. The result is never empty.
     */
    public static String describe(Throwable failure) {
        List<Throwable> chain = new ArrayList<>();
        for (Throwable link = failure;
                link != null && chain.size() < MAX_CAUSES && !chain.contains(link);
                link = link.getCause()) {
            chain.add(link);
        }
        String root = describeAlone(chain.getLast());
        String text = root;
        for (int i = chain.size() - 2; i >= 0; i--) {
            text = describeAround(chain.get(i), chain.get(i + 1), text, root);
        }
        return text;
    }

    private static String describeAround(Throwable wrapper, Throwable cause, String reason, String root) {
        if (message(wrapper).isEmpty()) {
            return reason;
        }
        String own = describeAlone(wrapper);
        // Wrappers often end by quoting their cause, which the reason says better.
        for (String quoted : List.of(cause.toString().strip(), reason, message(cause))) {
            if (own.equals(quoted) || (!quoted.isEmpty() && own.endsWith(" " + quoted))) {
                return own.substring(0, own.length() - quoted.length()) + reason;
            }
        }
        return own.contains(root) ? own : own.replaceFirst("[.:]$", "") + ": " + reason;
    }

    private static String describeAlone(Throwable failure) {
        String message = message(failure);
        return switch (failure) {
            case FileSystemException file when file.getReason() == null -> joined(message, reason(file));
            case UnknownHostException e when !message.contains(" ") -> joined(message, "unknown host");
            case EOFException e when message.isEmpty() -> "the data ends too early";
            case UnmappableCharacterException e -> "the encoding lacks a character of the text";
            case CharacterCodingException e -> "the text is not in the expected encoding";
            case NumberFormatException e -> joined("not a number", message.replace("For input string: ", ""));
            case InterruptedException e -> "it was interrupted";
            case OutOfMemoryError e -> joined("out of memory", message);
            case StackOverflowError e -> "the stack overflowed";
            default -> message.isEmpty() || needsItsName(failure) ? joined(name(failure), message) : message;
        };
    }

    private static String reason(FileSystemException failure) {
        return switch (failure) {
            case NoSuchFileException e -> "no such file or folder";
            case AccessDeniedException e -> "permission denied";
            case FileAlreadyExistsException e -> "it exists already";
            case NotDirectoryException e -> "not a folder";
            case DirectoryNotEmptyException e -> "the folder is not empty";
            case NotLinkException e -> "not a link";
            case FileSystemLoopException e -> "its links form a loop";
            default -> name(failure);
        };
    }

    /** The messages of these are written for a programmer who sees the class too: an index, or a class's name. */
    private static boolean needsItsName(Throwable failure) {
        return failure instanceof Error
                || failure instanceof ReflectiveOperationException
                || failure instanceof NullPointerException
                || failure instanceof IndexOutOfBoundsException
                || failure instanceof NegativeArraySizeException
                || failure instanceof ArrayStoreException
                || failure instanceof ClassCastException
                || failure instanceof ArithmeticException;
    }

    private static String name(Throwable failure) {
        String simple = failure.getClass().getSimpleName();
        return simple.isEmpty() ? failure.getClass().getSuperclass().getSimpleName() : simple;
    }

    private static String message(Throwable failure) {
        return Objects.requireNonNullElse(failure.getMessage(), "").strip();
    }

    private static String joined(String first, String second) {
        return first.isEmpty() || second.isEmpty() ? first + second : first + ": " + second;
    }
}
