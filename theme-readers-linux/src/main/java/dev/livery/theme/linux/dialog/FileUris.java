package dev.livery.theme.linux.dialog;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.livery.base.Text;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Converts between paths and what the portal uses. It goes by bytes, so that a name need not fit the locale. */
final class FileUris {
    private static final Pattern LOCAL = Pattern.compile("(?is)file:(?://(?:localhost)?)?(/(?!/).*)");
    private static final Pattern ESCAPE = Pattern.compile("%(\\p{XDigit}{2})");

    private FileUris() {}

    /** Takes a URI whose characters may have been escaped or not; back ends differ. */
    static Path toPath(String uri) throws IOException {
        Matcher local = LOCAL.matcher(uri);
        if (!local.matches() || uri.contains("%00")) {
            throw new IOException(Text.quote(uri) + " is not a file on this computer");
        }
        StringBuilder escaped = new StringBuilder("file://");
        for (byte next : unescaped(local.group(1))) {
            escaped.append(next == '/' ? "/" : "%" + HexFormat.of().toHexDigits(next));
        }
        return Path.of(URI.create(escaped.toString()));
    }

    /** Returns a path's bytes and a closing NUL. */
    static byte[] toBytes(Path path) {
        return unescaped(path.toUri().getRawPath().replaceFirst("(?<=.)/$", "") + '\0');
    }

    private static byte[] unescaped(String text) {
        return ESCAPE.matcher(new String(text.getBytes(UTF_8), ISO_8859_1))
                .replaceAll(hex -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(hex.group(1), 16))))
                .getBytes(ISO_8859_1);
    }
}
