package dev.livery.cli.icon;

import dev.livery.base.Text;
import dev.livery.cli.console.Failure;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Names on standard input, one a line, without the white space around them. */
final class NameLines {
    private static final int MAX_LENGTH = 4096;

    private final BufferedReader input;
    private int line;
    private boolean afterReturn;

    NameLines(InputStream input) {
        this.input = new BufferedReader(new InputStreamReader(input, StandardCharsets.UTF_8));
    }

    /** Returns the next name, which is empty for a blank line, or null at the end. */
    @Nullable
    String next() throws IOException {
        line++;
        int c = input.read();
        if (c == '\n' && afterReturn) {
            c = input.read();
        }
        if (c < 0) {
            return null;
        }
        StringBuilder name = new StringBuilder();
        for (; c >= 0 && c != '\n' && c != '\r'; c = input.read()) {
            if (c == 0) {
                throw failure("is not UTF-8 text");
            }
            if (name.append((char) c).length() > MAX_LENGTH) {
                throw failure("is longer than the limit of " + MAX_LENGTH + " characters");
            }
        }
        afterReturn = c == '\r';
        return Text.strip(name.toString());
    }

    private Failure failure(String cause) {
        return new Failure("standard input:" + line + ": " + cause);
    }
}
