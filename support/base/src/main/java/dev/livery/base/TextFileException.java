package dev.livery.base;

import java.io.IOException;

/** A file is missing, unreadable, too large or in another encoding. The message is {@code file:line: reason}. */
public final class TextFileException extends IOException {
    private static final long serialVersionUID = 1;

    private final int line;
    private final String reason;

    TextFileException(String file, int line, String reason) {
        super(file + (line > 0 ? ":" + line : "") + ": " + reason);
        this.line = line;
        this.reason = reason;
    }

    /** Counts from 1, and is 0 when the fault lies in no line. */
    public int line() {
        return line;
    }

    public String reason() {
        return reason;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
