package dev.livery.theme.linux.css;

import dev.livery.base.Text;
import dev.livery.theme.linux.store.Session;
import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Collects the named colours and the rules of sheets and of all that they import. */
final class SheetLoader {
    private static final int MAX_IMPORT_DEPTH = 32;
    private static final int MAX_SHEETS = 500;
    private static final int MAX_TOTAL_MEGABYTES = 16;
    private static final int MAX_SELECTORS = 5000;
    private static final int STATEMENT_END = Scanner.SEMICOLON | Scanner.OPEN | Scanner.CLOSE;

    final Map<String, Declaration> colors = new HashMap<>();
    final List<Rule> rules = new ArrayList<>();
    boolean asksForScheme;

    private final Session session;
    private final SheetFiles files;
    private final boolean dark;
    private final List<String> importing = new ArrayList<>();
    private int sheets;
    private long totalBytes;
    private int selectorCount;

    SheetLoader(Session session, boolean dark) {
        this.session = session;
        this.files = new SheetFiles(session);
        this.dark = dark;
    }

    void loadTheme(File file) {
        files.useBundle(new File(file.getParentFile(), "gtk.gresource"));
        load(file, Styles.THEME);
    }

    void load(File file, int priority) {
        load(files.read(file, priority));
    }

    void load(Sheet sheet) {
        totalBytes += sheet.bytes().length;
        importing.add(sheet.name());
        Scanner in = new Scanner(sheet.bytes(), 0, 1);
        List<Selector> selectors = new ArrayList<>();
        int openMedia = 0;
        for (int next = in.skipBlanks(); next != Scanner.END; next = in.skipBlanks()) {
            if (next == '@') {
                openMedia += atRule(sheet, in) ? 1 : 0;
            } else if (next == '}' || next == ';') {
                if (next == '}' && openMedia == 0) {
                    report(sheet, in.line, "this } closes nothing");
                } else if (next == '}') {
                    openMedia--;
                }
                in.at++;
            } else {
                selectors.clear();
                rule(sheet, in, selectors);
            }
        }
        if (in.openComment > 0) {
            report(sheet, in.openComment, "the rest is ignored, since this comment lacks its */");
        } else if (openMedia > 0) {
            report(sheet, in.line, "an @media block lacks its }");
        }
        importing.remove(importing.size() - 1);
    }

    private void rule(Sheet sheet, Scanner in, List<Selector> selectors) {
        int line = in.line;
        while (true) {
            Selector selector = Selector.parse(in);
            if (selector != null && ++selectorCount <= MAX_SELECTORS) {
                selectors.add(selector);
            } else if (selector != null && selectorCount == MAX_SELECTORS + 1) {
                report(sheet, line, "further rules are ignored, since " + MAX_SELECTORS + " style the same widgets");
            }
            if (in.peek() != ',') {
                break;
            }
            in.at++;
            in.skipBlanks();
        }
        if (in.peek() != '{') {
            report(sheet, line, "ignored up to line " + in.line + ", since it is neither a rule nor an @ statement");
            return;
        }
        if (!selectors.isEmpty()) {
            rules.add(new Rule(selectors, sheet, in.at + 1, in.line));
        }
        skipBlock(sheet, in);
    }

    /** Returns whether the statement opens an {@code @media} block that holds. */
    private boolean atRule(Sheet sheet, Scanner in) {
        int line = in.line;
        in.at++;
        String keyword = in.name().toLowerCase(Locale.ROOT);
        in.skipBlanks();
        String name = keyword.equals("define-color") ? in.name() : "";
        String text = in.textTo(STATEMENT_END);
        boolean hasBlock = in.peek() == '{';
        if (hasBlock && keyword.equals("media")) {
            if (holds(text, sheet, line)) {
                in.at++;
                return true;
            }
        } else if (keyword.equals("define-color") || keyword.equals("import")) {
            if (hasBlock && text.isEmpty()) {
                report(sheet, line, "@" + keyword + " is ignored, since a { stands in place of its value");
            } else if (hasBlock || text.contains("@define-color") || text.contains("@import")) {
                report(
                        sheet,
                        line,
                        "@" + keyword + " lacks its ; and is ignored with what follows up to line " + in.line);
            } else if (keyword.equals("import")) {
                importSheet(text, sheet, line);
            } else {
                colors.put(name, new Declaration("@" + name, text, sheet, line, colors.get(name)));
            }
        } else if (!List.of("keyframes", "binding-set", "charset").contains(keyword)) {
            report(sheet, line, "GTK knows no such statement: " + Text.excerpt("@" + keyword));
        }
        if (hasBlock) {
            skipBlock(sheet, in);
        }
        return false;
    }

    private boolean holds(String query, Sheet sheet, int line) {
        asksForScheme = true;
        try {
            return MediaQuery.holds(query, dark);
        } catch (CssException e) {
            report(sheet, line, "@media: " + e.getMessage());
            return false;
        }
    }

    private void importSheet(String text, Sheet from, int line) {
        try {
            if (importing.size() > MAX_IMPORT_DEPTH) {
                throw CssException.unusable("imports nest more than " + MAX_IMPORT_DEPTH + " deep");
            }
            if (++sheets > MAX_SHEETS || totalBytes > MAX_TOTAL_MEGABYTES << 20) {
                throw CssException.unusable(
                        "more than " + MAX_SHEETS + " sheets or " + MAX_TOTAL_MEGABYTES + " MB are imported");
            }
            Sheet sheet = files.resolve(text, from);
            if (importing.contains(sheet.name())) {
                throw CssException.unusable("it is circular");
            }
            load(sheet);
        } catch (CssException e) {
            report(
                    from,
                    line,
                    "@import " + Text.excerpt(text.replace("\"", "")) + " is ignored, since " + e.getMessage());
        }
    }

    private void skipBlock(Sheet sheet, Scanner in) {
        int line = in.line;
        if (!in.skipBlock() && in.openComment == 0) {
            report(sheet, line, "the rest is ignored, since this { lacks its }");
        }
    }

    private void report(Sheet sheet, int line, String problem) {
        session.report(sheet.place(line) + ": " + problem);
    }
}
