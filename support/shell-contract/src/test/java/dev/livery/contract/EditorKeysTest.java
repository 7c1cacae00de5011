package dev.livery.contract;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Real keys do the same to the text in both toolkits. Sway's virtual keyboard cannot type all of them. */
@Tag("x11")
class EditorKeysTest extends EditorContract {
    /** What GtkTextView, its scroller, its window and JavaFX's RichTextArea bind, less what is planned or a command. */
    private static final String UNPLANNED = "ctrl+d ctrl+slash ctrl+shift+a ctrl+shift+v ctrl+period ctrl+semicolon "
            + "ctrl+shift+i Insert F7 Clear ctrl+Up ctrl+Down ctrl+shift+Up ctrl+shift+Down ctrl+shift+BackSpace "
            + "ctrl+shift+Delete ctrl+Return ctrl+space ctrl+alt+1 alt+BackSpace super+a ctrl+backslash ctrl+Tab "
            + "ctrl+shift+Tab ctrl+Prior ctrl+Next ctrl+shift+Prior ctrl+shift+Next";

    private Path file;

    @Test
    void tabEnterHomeAndTheCommentKeyFollowTheFilesIndent() throws IOException {
        edit("A.java", "a {\n  b;\n  c;\n}\n");
        keys("Down shift+Down shift+Down Tab Tab shift+Tab ctrl+slash Left End Return x Home y Down z");
        saves("a {\n    // b;\n    yx\n    /z/ c;\n}\n");
    }

    @Test
    void linesAreMovedDuplicatedAndDeletedAndUndoTakesBackOneStep() throws IOException {
        edit("lines.txt", "one\ntwo\nthree\n");
        keys("alt+Down ctrl+shift+d 1 Down alt+Up ctrl+shift+k ctrl+z 3");
        saves("two\none\nt3hree\n1one\n");
    }

    @Test
    void wordsAndBracketsHaveTheSameStops() throws IOException {
        edit("words.txt", "my_call(a.b, c) end");
        keys("ctrl+Right ctrl+m 1 End ctrl+BackSpace Home ctrl+Delete");
        saves("(a.b, c1) ");
    }

    @Test
    void noOtherKeyOfAToolkitChangesTheTextTheSelectionOrTheFocus() throws IOException {
        edit("plain.txt", "one two\nthree four five\nsix\n");
        keys("Down Right Right shift+Right shift+Right " + UNPLANNED + " x y");
        saves("one two\nthxye four five\nsix\n");
    }

    @Test
    void escapeAndThenTabLeavesTheEditorAndAFieldKeepsItsKeys() throws IOException {
        edit("leave.txt", "text");
        keys("Escape Tab");
        user.await(
                "the keyboard elsewhere",
                snapshot -> snapshot.find("focus", "leave.txt").isEmpty());
        keys("ctrl+f");
        user.hasFocusIn("Find");
        keys("ctrl+shift+k alt+Down q");
        user.sees("field", "Find", "q");
        shows("leave.txt", "text");
    }

    @Test
    void anEmbeddedEditorHasTheKeysToo() {
        run("sample_query");
        user.hasFocusIn("Statement");
        keys("Tab ctrl+shift+d");
        user.reads("17 characters");
    }

    @Test
    void charactersAboveSixteenBitsAreTypedWhole() throws IOException {
        edit("wide.txt", "");
        // xdotool lends a key to each for a moment, so each must be read before the next.
        String typed = "";
        for (int character : new int[] {'a', 0x1F600, 0xF600, 0x20000, 0x1D800, 0x10009}) {
            user.desktop
                    .run("xdotool", "key", "--delay", "200", "U%04X".formatted(character))
                    .orThrow();
            typed += Character.toString(character);
            shows("wide.txt", typed);
        }
        saves(typed);
    }

    @Test
    void aCompositionKeepsItsEnterAndIsOneStepToUndo() throws IOException {
        edit("code.txt", "  ");
        keys("End ctrl+shift+u 1 f 6 0 0 Return Return ctrl+shift+u e 9 Return ctrl+z");
        saves("  \uD83D\uDE00\n  ");
    }

    @Test
    void deadKeysAndComposeType() throws IOException {
        edit("dead.txt", "");
        user.desktop
                .run("setxkbmap", "us", "-variant", "intl", "-option", "compose:menu")
                .orThrow();
        try {
            keys("dead_acute e Multi_key o c Tab");
            saves("\u00e9\u00a9  ");
        } finally {
            user.desktop.run("setxkbmap", "us", "-option", "").orThrow();
        }
    }

    @Test
    void theCommentKeyIsFoundWhereASlashNeedsShift() throws IOException {
        edit("B.java", "b");
        user.desktop.run("setxkbmap", "de").orThrow();
        try {
            keys("ctrl+shift+7");
            saves("// b");
        } finally {
            user.desktop.run("setxkbmap", "us").orThrow();
        }
    }

    @Test
    void theEditMenusCommandsActOnTheEditorOrTheFieldThatHasTheKeyboard() throws IOException {
        edit("menu.txt", "word");
        run("select_all");
        run("cut");
        shows("menu.txt", "");
        keys("ctrl+f");
        user.hasFocusIn("Find");
        run("paste");
        user.sees("field", "Find", "word");
        shows("menu.txt", "");
    }

    @Test
    void theEditMenuGreysCutUntilSomethingIsSelected() throws IOException {
        edit("menu.txt", "word");
        openEditMenu();
        user.sees("item", "Cut", "disabled");
        user.click("item", "Select All");
        user.seesNo("item");
        user.hasFocusIn("menu.txt");
        openEditMenu();
        user.click("item", "Cut");
        shows("menu.txt", "");
    }

    @Test
    void theEditMenuPastesIntoTheFieldThatHadTheKeyboard() throws IOException {
        edit("menu.txt", "word");
        keys("ctrl+a ctrl+c End ctrl+f");
        user.hasFocusIn("Find");
        keys("ctrl+a BackSpace");
        user.sees("field", "Find", "");
        openEditMenu();
        user.click("item", "Paste");
        user.sees("field", "Find", "word");
        shows("menu.txt", "word");
    }

    @Test
    void aMenuIsWorkedByKeysTheFirstTimeThatItOpens() throws IOException {
        edit("menu.txt", "word");
        user.popsUp(() -> keys("F10"));
        user.sees("item", "New File");
        // GTK starts at the first item, and JavaFX above it.
        keys(toolkit.equals("fx") ? "Down Return" : "Return");
        user.hasFocusIn("Untitled 1");
    }

    private void openEditMenu() {
        user.popsUp(() -> user.click("menu", "Edit"));
    }

    private void edit(String name, String text) throws IOException {
        file = Files.writeString(files.resolve(name), text);
        open(file);
    }

    private void keys(String keys) {
        user.keys(keys.split(" ", -1));
    }

    private void saves(String text) {
        keys("ctrl+s");
        holds(file, text.getBytes(UTF_8));
    }
}
