package dev.livery.bar.internal.waybar.sheet;

import dev.livery.base.TextFile;
import dev.livery.base.TextFileException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** The walk over one file's statements. */
final class Conversion {
    private static final int MAX_MEGABYTES = 1;
    private static final int MAX_IMPORTS = 100;
    private static final int MAX_QUOTED = 200;

    private final Path file;
    private final List<Path> importers;
    private final AtomicInteger imports;
    private final StringBuilder text = new StringBuilder();
    private final List<String> omissions = new ArrayList<>();
    private final Deque<Statement> open = new ArrayDeque<>();
    private boolean respelled;

    private Conversion(Path file, List<Path> importers, AtomicInteger imports) throws TextFileException {
        this.file = file;
        this.importers = importers;
        this.imports = imports;
        Iterator<Statement> rest =
                Statement.split(TextFile.read(file, MAX_MEGABYTES)).iterator();
        while (rest.hasNext()) {
            add(rest.next(), rest);
        }
        while (!open.isEmpty()) {
            Statement block = open.pop();
            text.append('\n');
            omit(block.line(), block.body() + " {", "this block is never closed, so it ends with the file");
            text.append(" }\n");
        }
    }

    static Conversion of(Path file) throws TextFileException {
        return new Conversion(file, List.of(), new AtomicInteger());
    }

    String text() {
        return text.toString();
    }

    List<String> omissions() {
        return omissions;
    }

    static String oneLine(String text) {
        return text.replaceAll("[\\s\\p{Cc}\\p{Zl}\\p{Zp}]+", " ");
    }

    static String comment(String omission) {
        return "/* not imported: " + inComment(omission) + " */";
    }

    private static String inComment(String text) {
        return oneLine(text).replace("*/", "* /").replace("/*", "/ *");
    }

    private void add(Statement statement, Iterator<Statement> rest) {
        boolean opens = statement.end().equals("{");
        boolean closes = statement.end().equals("}");
        addSpace(statement.before(), statement.line());
        String end = closes ? "" : statement.end();
        try {
            if (opens) {
                text.append(prelude(statement.body()));
                open.push(statement);
            } else if (statement.body().isEmpty()) {
                // GTK 4 warns of an empty declaration.
                respelled |= !end.isEmpty();
                end = "";
            } else {
                String converted = open.isEmpty() ? rule(statement.body()) : declaration(statement.body());
                // GTK 4 also warns of a last declaration with no semicolon.
                respelled |= end.isEmpty();
                text.append(converted);
                end = converted.isEmpty() ? "" : ";";
            }
        } catch (Unsupported e) {
            omit(statement.line(), statement.body() + (opens ? " { ... }" : ""), String.valueOf(e.getMessage()));
            end = "";
            for (int depth = opens ? 1 : 0; depth > 0 && rest.hasNext(); ) {
                String next = rest.next().end();
                depth += next.equals("{") ? 1 : next.equals("}") ? -1 : 0;
            }
        }
        text.append(opens ? "" : end);
        addSpace(statement.after(), statement.line());
        text.append(opens ? end : "");
        if (closes && open.poll() == null) {
            omit(statement.line(), "}", "no block is open");
        } else if (closes) {
            text.append('}');
        }
    }

    private void addSpace(String space, int line) {
        text.append(space);
        // A word after a comment that is closed is not part of it.
        if (!Statement.bare(space + "x").endsWith("x")) {
            text.append(" */ ");
            omit(line, "the end of the file", "a comment is never closed");
        }
    }

    private String prelude(String body) throws Unsupported {
        check(body);
        if (open.isEmpty() && body.startsWith("@keyframes")) {
            return body;
        }
        if (body.startsWith("@")) {
            throw new Unsupported("the bar's sheets have no such rule");
        }
        if (open.isEmpty()) {
            return noting(body, Selectors.convert(body));
        }
        if (open.size() > 1 || !open.getFirst().body().startsWith("@keyframes")) {
            throw new Unsupported("a rule cannot stand in another; is a } missing before it?");
        }
        return body;
    }

    private String declaration(String body) throws Unsupported {
        check(body);
        return Addresses.absolute(noting(body, Declarations.convert(body)), file);
    }

    /** Returns nothing if it has added the rule's text itself. */
    private String rule(String body) throws Unsupported {
        check(body);
        if (body.startsWith("@define-color")) {
            return noting(body, Declarations.value(body).replaceFirst("^(@define-color\\s++)(?=\\d)", "$1_"));
        }
        if (!body.startsWith("@import")) {
            throw new Unsupported("only @import and @define-color can stand outside a block");
        }
        Path target = Addresses.imported(body, file);
        Conversion inner = imported(target);
        if (!inner.respelled) {
            // It stays an import, since programs such as pywal write these files anew.
            return "@import " + Addresses.quoted(target);
        }
        respelled = true;
        omissions.addAll(inner.omissions);
        text.append("/* A copy of " + inComment(target.toString()) + ", respelled for GTK 4: */\n")
                .append(inner.text)
                .append("\n/* The end of the copy. */");
        return "";
    }

    private Conversion imported(Path target) throws Unsupported {
        List<Path> chain = new ArrayList<>(importers);
        chain.add(file.toAbsolutePath().normalize());
        if (chain.contains(target)) {
            throw new Unsupported("the file imports itself");
        }
        if (imports.incrementAndGet() > MAX_IMPORTS) {
            throw new Unsupported("there are more than " + MAX_IMPORTS + " imports");
        }
        if (!Files.isRegularFile(target)) {
            throw new Unsupported("there is no file " + target);
        }
        try {
            return new Conversion(target, chain, imports);
        } catch (TextFileException e) {
            throw new Unsupported(String.valueOf(e.getMessage()));
        }
    }

    /** GTK would read on past the statement's end. */
    private static void check(String body) throws Unsupported {
        String bare = Statement.bare(body);
        if (bare.contains("\"") || bare.contains("'") || bare.contains("\\")) {
            throw new Unsupported("a quote is never closed");
        }
        if (bare.replace("(", "").length() != bare.replace(")", "").length()) {
            throw new Unsupported("its brackets do not match");
        }
    }

    private String noting(String given, String converted) {
        respelled |= !given.equals(converted);
        return converted;
    }

    private void omit(int line, String what, String why) {
        String quoted = oneLine(what);
        quoted = quoted.length() > MAX_QUOTED
                ? quoted.substring(0, quoted.offsetByCodePoints(0, MAX_QUOTED / 2)) + "..."
                : quoted;
        respelled = true;
        omissions.add(oneLine(file + ":" + line + ": " + quoted + ": " + why));
        text.append(comment(quoted + ": " + why));
    }
}
