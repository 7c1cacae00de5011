package dev.livery.shell.editor.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.shell.Severity;
import dev.livery.shell.Shortcut;
import dev.livery.shell.text.Lines;
import dev.livery.shell.text.Marker;
import dev.livery.shell.text.Position;
import dev.livery.shell.text.Selection;
import dev.livery.shell.text.StyledSpan;
import dev.livery.shell.text.TextDocument;
import dev.livery.shell.text.TextEditor;
import dev.livery.shell.text.TextStyle;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these texts, ~ is a line break, _ a space and → a tab. The caret is at | and a selection's anchor at ^. */
class KeysTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            a.txt    @ ab|c                  @ Tab             @ ab__|c
            a.txt    @ a~__b~|c              @ Tab             @ a~__b~__|c
            a.txt    @ a~→b~|c               @ Tab             @ a~→b~→|c
            Makefile @ all:~|                @ Tab             @ all:~→|
            a.txt    @ ^a~~b~|c              @ Tab             @ ^____a~~____b~|c
            a.txt    @ a|b~c^d               @ Tab             @ ____a|b~____c^d
            a.txt    @ a^b|c                 @ Tab             @ ____a^b|c
            a.txt    @ a~__^b~_c~→d~e|       @ Shift+Tab       @ a~^b~c~d~e|
            a.txt    @ a~____b~________c|d   @ Shift+Tab       @ a~____b~____c|d
            a.txt    @ →__a|b                @ Enter           @ →__a~→__|b
            a.txt    @ __|__a                @ Enter           @ __~__|__a
            a.txt    @ __a^b~c|d             @ Enter           @ __a~__|d
            A.java   @ ____a|b               @ Ctrl+/          @ ____//_a|b
            A.java   @ ^__a~~____b~|c        @ Ctrl+/          @ ^__//_a~~__//___b~|c
            A.java   @ __//_^a~~____//b|     @ Ctrl+/          @ __^a~~____b|
            A.java   @ ^//_a~b|              @ Ctrl+/          @ ^//_//_a~//_b|
            A.java   @ __|                   @ Ctrl+/          @ __//_|
            a.bat    @ REMOVE|               @ Ctrl+/          @ REM_REMOVE|
            a.xml    @ __<a/>|               @ Ctrl+/          @ __<!--_<a/>|_-->
            a.xml    @ __<!--_<a|/>_-->      @ Ctrl+/          @ __<a|/>
            a.txt    @ a~b|b                 @ Alt+Up          @ b|b~a
            a.txt    @ a~^b~c~|d             @ Alt+Up          @ ^b~c~|a~d
            a.txt    @ a|a~b~                @ Alt+Down        @ b~a|a~
            a.txt    @ ^a~|b                 @ Alt+Down        @ b~^a|
            a.txt    @ a^a~b|b               @ Ctrl+Shift+D    @ aa~bb~a^a~b|b
            a.txt    @ a~b|b~ccc             @ Ctrl+Shift+K    @ a~c|cc
            a.txt    @ aaa~b|b               @ Ctrl+Shift+K    @ a|aa
            a.txt    @ a|a                   @ Ctrl+Shift+K    @ |
            a.txt    @ x.total__|;           @ Ctrl+Backspace  @ x.|;
            a.txt    @ x|_==_y               @ Ctrl+Delete     @ x|_y
            """)
    void anEditIsOneStepAndLeavesTheSelectionOnItsText(String name, String before, String key, String after) {
        run(name, before, driver -> {
            press(driver, key);
            assertThat(shown(driver)).isEqualTo(after);
            driver.editor().undo();
            assertThat(shown(driver)).isEqualTo(before);
            assertThat(driver.document().canUndo()).isFalse();
            driver.editor().redo();
            assertThat(shown(driver)).isEqualTo(after);
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            __a|b                  @ Home             @ __|ab
            __|ab                  @ Home             @ |__ab
            |__ab                  @ Home             @ __|ab
            __ab|                  @ Shift+Home       @ __|ab^
            a|_bé1.c               @ Ctrl+Right       @ a_bé1|.c
            a|~b                   @ Ctrl+Right       @ a~|b
            a_e\u0301b_|           @ Ctrl+Shift+Left  @ a_|e\u0301b_^
            |a~b                   @ Alt+Up           @ |a~b
            a~|b~                  @ Alt+Down         @ a~|b~
            f|(a(")"),~b)_//_)     @ Ctrl+M           @ f(a(")"),~b|)_//_)
            {~//_{~}|              @ Ctrl+M           @ |{~//_{~}
            |(]                    @ Ctrl+M           @ |(]
            """)
    void aMoveChangesNoText(String before, String key, String after) {
        run("A.java", before, driver -> {
            press(driver, key);
            assertThat(shown(driver)).isEqualTo(after);
            assertThat(driver.document().canUndo()).isFalse();
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            [*]~indent-style=tab                                  @ →
            [*]~indent-size_=_3~empty_=                           @ ___
            [*]~indent-style→=→Space~indent-size=5~[*.c]~a=b      @ _____
            [*.{c,txt}]~indent-size=tab~tab-width=6               @ ______
            [*]~indent-size=3~[sub/**]~indent-size=unset          @ __
            [*]~indent-size=huge                                  @ __
            """)
    void editorconfigComesBeforeTheTextsOwnIndent(String config, String indent) throws IOException {
        Files.writeString(
                folder.resolve(".editorconfig"), "root=true\n" + plain(config).replace('-', '_'));
        Files.createDirectory(folder.resolve("sub"));
        run("sub/a.txt", "|a~__b", driver -> {
            press(driver, "Tab");
            assertThat(shown(driver)).isEqualTo(indent + "|a~__b");
        });
    }

    @Test
    void aBrokenEditorconfigIsNamedAndTheKeyStillIndents() throws IOException {
        Path config =
                Files.write(folder.resolve(".editorconfig"), "# \u00e9\n[*\n".getBytes(StandardCharsets.ISO_8859_1));
        run("a.txt", "|a", driver -> {
            press(driver, "Tab");
            assertThat(shown(driver)).isEqualTo("____|a");
            assertThat(driver.words()).contains(config.getFileName() + ":2: Glob pattern not closed");
        });
    }

    @ParameterizedTest
    @CsvSource({"pom.xml, 2", "src/main/java/dev/livery/shell/editor/internal/tabs/EditorCommands.java, 4"})
    void theIndentOfThisProjectsFilesIsFound(Path source, int size) throws IOException {
        Path file = Files.copy(source, folder.resolve(source.getFileName()));
        EditorDriver.run(folder.resolve("config"), driver -> {
            driver.open(file);
            press(driver, "Tab");
            assertThat(driver.editor().caret()).isEqualTo(Position.of(0, size));
        });
    }

    @Test
    void eachEditHasAnInverseThatKeepsEveryLinesEnding() {
        Random random = new Random(18);
        StringBuilder text = new StringBuilder("first\n");
        for (int i = 0; i < 400; i++) {
            text.append("    ".repeat(random.nextInt(3)))
                    .append(random.nextInt(5) == 0 ? "" : "x" + i)
                    .append(random.nextBoolean() ? "\n" : "\r\n");
        }
        run("A.java", "|" + text, driver -> {
            for (int round = 0; round < 40; round++) {
                driver.editor()
                        .select(
                                Position.of(random.nextInt(400), random.nextInt(9)),
                                Position.of(random.nextInt(400), random.nextInt(9)));
                List<String> keys = round % 2 == 0 ? List.of("Ctrl+]", "Ctrl+[") : List.of("Ctrl+/", "Ctrl+/");
                keys.forEach(key -> press(driver, key));
                assertThat(driver.document().snapshot().fileText())
                        .as("round %d", round)
                        .isEqualTo(text.toString());
            }
        });
    }

    @ParameterizedTest
    @CsvSource({"Tab", "Shift+Tab", "Ctrl+/"})
    void aMarkerKeepsItsWordWhenManyLinesShiftAndWhenThatIsUndone(String key) {
        run("A.java", "^" + "____a_word;~".repeat(300) + "|", driver -> {
            TextDocument text = driver.document();
            Marker marker = Marker.of(Position.of(150, 6), Position.of(150, 10), Severity.ERROR, "wrong");
            driver.workbench().editors().newMarkers().set(text, List.of(marker));
            press(driver, key);
            Marker moved = text.markers().getFirst();
            assertThat(text.snapshot().slice(moved.start(), moved.end()).text()).isEqualTo("word");
            driver.editor().undo();
            assertThat(text.markers().getFirst().start()).isEqualTo(marker.start());
        });
    }

    @ParameterizedTest
    @CsvSource({"tab-width=7, 7", "indent-size=3, 3", "indent-size=2~tab-width=8, 8"})
    void aTabIsDrawnAsWideAsEditorconfigSaysInThatFileAlone(String config, int width) throws IOException {
        Files.writeString(
                folder.resolve(".editorconfig"),
                plain("root=true~[*.c]~" + config).replace('-', '_'));
        run("a.c", "→|a", driver -> {
            driver.screen()
                    .await(() -> Texts.widgetOf(driver.editor()).options().tabWidth() == width);
            driver.open(Files.writeString(folder.resolve("b.txt"), ""));
            press(driver, "Tab");
            assertThat(Texts.widgetOf(driver.editor()).options().tabWidth()).isEqualTo(4);
        });
    }

    @Test
    void bracketsAreMarkedOnlyWhileTheCaretIsBesideOne() {
        run("a.txt", "a|(b~c)", driver -> {
            assertThat(driver.document().spans(0)).containsExactly(StyledSpan.of(1, 2, TextStyle.BRACKET));
            assertThat(driver.document().spans(1)).containsExactly(StyledSpan.of(1, 2, TextStyle.BRACKET));
            press(driver, "Home");
            assertThat(driver.document().spans(1)).isEmpty();
        });
    }

    @Test
    void aFarBracketIsNotMarkedButCanBeReached() {
        run("a.txt", "|(" + "~".repeat(1000) + ")", driver -> {
            assertThat(driver.document().spans(0)).isEmpty();
            press(driver, "Ctrl+M");
            assertThat(driver.editor().caret()).isEqualTo(Position.of(1000, 0));
        });
    }

    @Test
    void theKeysActNeitherOutsideTheTextNorUnderADialog() {
        run("a.txt", "|a", driver -> {
            assertThat(driver.screen().press("Ctrl+Shift+K")).isFalse();
            driver.command("go_to_line", "");
            assertThat(Texts.widgetOf(driver.editor()).press(Shortcut.parse("Tab")))
                    .isFalse();
            assertThat(shown(driver)).isEqualTo("|a");
        });
    }

    @Test
    void saveAllSavesEachChangedFile() {
        run("a.txt", "|a", driver -> {
            driver.type("1");
            driver.open(Files.writeString(folder.resolve("b.txt"), "b"));
            driver.type("2");
            assertThat(driver.screen().press("Ctrl+Alt+S")).isTrue();
            driver.screen().await(() -> driver.tabs().equals(List.of("a.txt", "b.txt")));
            assertThat(folder.resolve("a.txt")).hasContent("a1");
            assertThat(folder.resolve("b.txt")).hasContent("b2");
        });
    }

    @Test
    void wrapAndZoomAreBackAfterARestart() {
        run(
                "a.txt",
                "|a",
                driver -> List.of("Alt+Z", "Ctrl+=", "Ctrl+Plus", "Ctrl+-").forEach(key -> press(driver, key)));
        EditorDriver.run(folder.resolve("config"), driver -> {
            assertThat(driver.workbench().editors().options().wraps()).isTrue();
            assertThat(driver.workbench().editors().options().zoom()).isEqualTo(1.1);
        });
    }

    @Test
    void aStoredSettingIsUsedAndABadOneIsNamed() throws IOException {
        Files.writeString(
                Files.createDirectories(folder.resolve("config/plugin-settings"))
                        .resolve("livery.editor.json"),
                """
                {"version": 1, "values": {"indent_size": 3, "zoom_percent": "large"}}""");
        run("a.txt", "|a", driver -> {
            press(driver, "Tab");
            assertThat(shown(driver)).isEqualTo("___|a");
            assertThat(driver.words()).contains("zoom_percent must be a whole number from 50 to");
        });
    }

    private void run(String name, String marked, EditorDriver.Script script) {
        EditorDriver.run(folder.resolve("config"), driver -> {
            String text = plain(marked);
            driver.open(Files.writeString(folder.resolve(name), text.replaceAll("[|^]", "")));
            Lines lines = driver.document().snapshot();
            int caret = text.replace("^", "").indexOf('|');
            int anchor = text.contains("^") ? text.replace("|", "").indexOf('^') : caret;
            driver.editor().select(lines.positionAt(anchor), lines.positionAt(caret));
            script.run(driver);
        });
    }

    private static void press(EditorDriver driver, String key) {
        assertThat(Texts.widgetOf(driver.editor()).press(Shortcut.parse(key)))
                .as(key)
                .isTrue();
        driver.screen().settle();
    }

    private static String plain(String marked) {
        return marked.replace('~', '\n').replace('_', ' ').replace('→', '\t');
    }

    private static String shown(EditorDriver driver) {
        TextEditor editor = driver.editor();
        Lines text = editor.document().snapshot();
        Selection selection = editor.selection();
        boolean forward = selection.anchor().isBefore(selection.caret());
        String middle =
                selection.isEmpty() ? "|" : (forward ? "^" : "|") + editor.selectedText() + (forward ? "|" : "^");
        return (text.slice(Position.of(0, 0), selection.start()).text()
                        + middle
                        + text.slice(selection.end(), text.end()).text())
                .replace('\n', '~')
                .replace(' ', '_')
                .replace('\t', '→');
    }
}
