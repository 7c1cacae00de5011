package dev.livery.bar.internal.waybar.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The files that a sheet names, which must still be found once it lies in another folder. */
final class Addresses {
    private static final String URL = "(?i:url)\\(\\s*+(" + Statement.STRING + "|[^\"'()\\n]*+)\\s*+\\)";
    private static final Pattern IN_VALUE = Pattern.compile(URL + "|" + Statement.COMMENT + "|" + Statement.STRING);
    private static final Pattern IMPORT = Pattern.compile("@import\\s*+(?:" + URL + "|(" + Statement.STRING + "))");

    private Addresses() {}

    static Path imported(String rule, Path sheet) throws Unsupported {
        Matcher address = IMPORT.matcher(rule);
        if (!address.matches()) {
            throw new Unsupported("@import takes one address, in quotes or in url(), and then a semicolon");
        }
        return file(address.group(address.group(1) != null ? 1 : 2), sheet)
                .orElseThrow(() -> new Unsupported("only files can be imported"));
    }

    static String absolute(String value, Path sheet) {
        return IN_VALUE.matcher(value)
                .replaceAll(match -> Matcher.quoteReplacement(Optional.ofNullable(match.group(1))
                        .flatMap(address -> file(address, sheet))
                        .map(file -> "url(" + quoted(file) + ")")
                        .orElse(match.group())));
    }

    static String quoted(Path file) {
        boolean plain = file.toString().matches("[\\p{L}\\p{N} /._+@-]*+");
        return '"' + (plain ? file.toString() : file.toUri().toASCIIString().replace("'", "%27")) + '"';
    }

    private static Optional<Path> file(String written, Path sheet) {
        boolean quoted = written.startsWith("\"") || written.startsWith("'");
        String address =
                (quoted ? written.substring(1, written.length() - 1) : written.strip()).replaceAll("\\\\(\\W)", "$1");
        try {
            if (address.startsWith("file://")) {
                return Optional.of(
                        Path.of(URLDecoder.decode(address.substring(7).replace("+", "%2B"), UTF_8)));
            }
            return address.matches("(?is)[a-z][a-z0-9+.-]*+:.*")
                    ? Optional.empty()
                    : Optional.of(sheet.toAbsolutePath().resolveSibling(address).normalize());
        } catch (IllegalArgumentException _) {
            return Optional.empty();
        }
    }
}
