package dev.livery.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.shell.Mode;
import dev.livery.shell.Product;
import dev.livery.shell.Workbench;
import dev.livery.shell.internal.frontend.TextColors;
import dev.livery.shell.text.TextStyle;
import dev.livery.theme.ColorMode;
import dev.livery.theme.Theme;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Highlighting, find and replace, and search. */
class FindTest extends EditorContract {
    /** Only the middle of a solid glyph has exactly its colour. */
    private static final String SOLID = "\u2588\u2588";

    private static final String FILE = "Tally.java";
    private static final String SOURCE = """
            // Counts things. SOLID
            @Deprecated
            final class Tally {
                int count = 0x2A;
                String bar = "SOLID";

                int next() {
                    return count + 1;
                }
            }
            """.replace("SOLID", SOLID);

    /** An editor on the folder {@code project}. */
    static final class Editing {
        private Editing() {}

        public static void main(String[] arguments) throws IOException {
            Path project = Files.createDirectories(Path.of("project").toAbsolutePath());
            Workbench.run(Product.builder("editor", "Editor")
                    .configDirectory(Path.of(arguments[0]))
                    .editor()
                    .workspace(Mode.workspace().withWindow(960, 600, false).withProject(project.toString(), false))
                    .onStart(workbench -> Thread.ofPlatform().daemon().start(() -> EditorProduct.obey(workbench)))
                    .build());
        }
    }

    FindTest() {
        super(Editing.class);
    }

    @Override
    void reset() {
        for (Snapshot.Thing tab : user.snapshot().all("tab")) {
            if (tab.text().equals("Search")) {
                user.click("close", tab.id());
                user.await(
                        "no search", snapshot -> snapshot.find("tab", tab.id()).isEmpty());
            }
        }
        super.reset();
    }

    @BeforeEach
    void openTheFileAndForgetTheLastQuery() {
        user.desktop.write("project/docs/notes.md", "# Notes\r\n\r\nKeep a `total` of the count.\r\n");
        user.desktop.write("project/image.bin", "total\0");
        user.desktop.write("project/.git/HEAD", "total");
        open(user.desktop.write("project/" + FILE, SOURCE));
        user.keys("ctrl+f");
        user.hasFocusIn("Find");
        user.keys("ctrl+a", "BackSpace");
        user.sees("field", "Find", "");
        for (String option : List.of("Word", "Regex")) {
            if (user.sees("check", option).text().equals("true")) {
                user.click("check", option);
                user.sees("check", option, "false");
            }
        }
        user.keys("Escape");
        user.seesNo("field");
        user.hasFocusIn(FILE);
    }

    @AfterEach
    void gtkDidNotWarn() {
        assertThat(errors()).doesNotContain("Gtk-WARNING");
    }

    @Test
    void syntaxIsColouredInLightAndInDark() {
        seesSyntax(ColorMode.LIGHT);
        user.desktop.gsettings("org.gnome.desktop.interface", "color-scheme", "prefer-dark");
        seesSyntax(ColorMode.DARK);
        photograph("dark");
        user.desktop.gsettings("org.gnome.desktop.interface", "color-scheme", "default");
        seesSyntax(ColorMode.LIGHT);
    }

    @Test
    void matchesAreMarkedAndSteppedThroughEvenAfterAMenuAndOnceTheBarHasClosed() {
        user.keys("ctrl+f");
        user.writes("Find", "count");
        user.reads("1 of 3");
        seesColour(ColorMode.LIGHT, TextStyle.MATCH, true);
        user.keys("Return");
        user.reads("2 of 3");
        user.keys("F3");
        user.reads("3 of 3");
        user.keys("shift+F3");
        user.reads("2 of 3");
        user.click("check", "Word");
        user.reads("1 of 2");

        user.popsUp(() -> user.keys("F10"));
        user.keys("Escape", "F3");
        user.reads("2 of 2");
        user.keys("shift+F3");
        user.reads("1 of 2");
        user.keys("Escape");
        user.seesNo("field");
        user.hasFocusIn(FILE);
        seesColour(ColorMode.LIGHT, TextStyle.MATCH, false);
        user.keys("F3");
        user.reads("2 of 2");
    }

    @Test
    void aMendedPatternReplacesAllAsOneStepOfUndo() {
        findsTheWord();
        user.click("check", "Regex");
        user.sees("check", "Regex", "true");
        user.keys("ctrl+h");
        user.hasFocusIn("Find");
        user.keys("ctrl+a");
        user.writes("Find", "c(ount");
        user.reads("Bad pattern: Unclosed group");
        photograph("problem");
        user.screen.type(")");
        user.reads(" of 2");
        user.keys("Tab");
        user.writes("Replace with", "am$1");
        user.click("button", "Replace All");
        user.reads("Replaced 2 matches");
        seesText(SOURCE.replace("count", "amount"));

        user.keys("Escape");
        user.hasFocusIn(FILE);
        user.keys("ctrl+z");
        seesText(SOURCE);
    }

    @Test
    void enterReplacesOneMatch() {
        findsTheWord();
        user.keys("Escape");
        user.hasFocusIn(FILE);
        user.keys("ctrl+Home", "F3");
        user.reads("1 of 2");
        user.keys("ctrl+h");
        user.hasFocusIn("Find");
        user.keys("Tab");
        user.hasFocusIn("Replace with");
        user.keys("ctrl+a");
        user.writes("Replace with", "total");
        user.keys("Return");
        user.reads("1 of 1");
        seesText(SOURCE.replace("int count", "int total"));
    }

    @Test
    void aSearchFindsUnsavedTextAndFilesAndOpensAMatch() {
        findsTheWord();
        user.keys("Escape");
        user.hasFocusIn(FILE);
        user.screen.type("total");
        seesText(SOURCE.replace("int count", "int total"));
        user.keys("F3");
        user.reads("1 of 1");

        user.keys("ctrl+shift+f");
        user.hasFocusIn("Search for");
        user.sees("field", "Search for", "count");
        user.keys("ctrl+a");
        user.writes("Search for", "total");
        user.keys("Return");
        user.reads("2 matches in 2 files. Skipped: 1 binary or in another encoding, 1 version control.");
        List<String> rows = List.of(FILE, "int total = 0x2A;", "notes.md \u2013 docs", "Keep a `total` of the count.");
        user.until("the results", this::rows, rows::equals);
        photograph("light");

        user.click("row", rows.getLast());
        user.hasFocusIn("notes.md");
        user.screen.type("sum");
        user.finds(
                "the match typed over",
                snapshot -> snapshot.find("editor", "notes.md")
                        .filter(editor -> editor.text().contains("a `sum` of")));
    }

    /** Leaves the bar open, with the first of two matches selected. */
    private void findsTheWord() {
        user.keys("ctrl+f");
        user.writes("Find", "count");
        user.reads("1 of 3");
        user.click("check", "Word");
        user.reads("1 of 2");
    }

    private List<String> rows() {
        return user.snapshot().all("row").stream()
                .sorted(Comparator.comparingInt(row -> row.area().y))
                .map(Snapshot.Thing::id)
                .toList();
    }

    private void seesText(String text) {
        user.sees("editor", FILE, text.replace('\n', ' '));
    }

    private void seesSyntax(ColorMode mode) {
        seesColour(mode, TextStyle.COMMENT, true);
        seesColour(mode, TextStyle.STRING, true);
    }

    private void seesColour(ColorMode mode, TextStyle style, boolean shown) {
        TextColors colors = TextColors.of(Theme.preset("adwaita").resolve(mode).forDisplay());
        user.until(
                (shown ? "" : "no ") + style + " in " + colors.color(style),
                () -> user.picture(user.sees("editor", FILE))
                        .count(colors.color(style).argb() & 0xffffff),
                pixels -> (pixels > 80) == shown);
    }

    private void photograph(String name) {
        user.picture(user.seesOne("window"))
                .save(Path.of("target", "screenshots", "find-" + toolkit + "-" + name + ".png"));
    }
}
