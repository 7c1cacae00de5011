package dev.livery.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.shell.plugin.Plugin;
import dev.livery.shell.plugin.PluginSources;
import dev.livery.shell.text.Editors;
import dev.livery.shell.text.Language;
import dev.livery.shell.text.Lines;
import dev.livery.shell.text.Marker;
import dev.livery.shell.text.Markers;
import dev.livery.shell.text.Position;
import dev.livery.shell.text.StyledSpan;
import dev.livery.shell.text.TextDocument;
import dev.livery.shell.text.TextEditor;
import dev.livery.shell.text.TextStyle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditorsTest {
    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writeFile() throws IOException {
        file = Files.writeString(folder.toRealPath().resolve("a.ini"), "one two\nthree");
    }

    @Test
    void splitsShareEditsAndUndoButNotTheirCarets() {
        run(desk -> {
            TextEditor left = desk.editor();
            left.select(Position.of(1, 0), Position.of(1, 5));
            desk.command(CommandIds.SPLIT_DOCUMENT, "");
            TextEditor right = desk.editor();
            right.select(Position.of(0, 0), Position.of(0, 0));
            right.document().asOneStep(() -> {
                right.replaceSelection("a\n");
                right.replaceSelection("b");
            });
            assertThat(right.caret()).isEqualTo(Position.of(1, 1));
            assertThat(left.selectedText()).isEqualTo("three");
            assertThat(desk.tabs()).containsExactly("*text a.ini", "*text a.ini");
            left.undo();
            assertThat(desk.tabs()).containsExactly("text a.ini", "text a.ini");
        });
    }

    @Test
    void splitsAndTheirDraftOutlastARestart() {
        run(desk -> {
            desk.command(CommandIds.SPLIT_DOCUMENT, "");
            desk.editor().replaceSelection("x");
        });
        run(desk -> {
            assertThat(desk.tabs()).containsExactly("*text a.ini", "*text a.ini");
            assertThat(desk.editor().document().text()).isEqualTo("xone two\nthree");
            assertThat(desk.editor().caret()).isEqualTo(Position.of(0, 1));
        });
    }

    @Test
    void aListenerThatEditsIsRefusedAndTheOthersStillHear() {
        run(desk -> {
            TextEditor editor = desk.editor();
            List<String> heard = new ArrayList<>();
            editor.document().onChange(change -> editor.replaceSelection("again"));
            editor.document().onChange(change -> heard.add(change.inserted().text()));
            editor.replaceSelection("x");
            assertThat(heard).containsExactly("x");
            assertThat(desk.words()).contains("cannot edit or select in it; use runLater");
        });
    }

    @Test
    void theActiveEditorIsAnnounced() {
        run(desk -> {
            Editors editors = desk.workbench().editors();
            List<String> names = new ArrayList<>();
            editors.onActiveChange(() -> names.add(
                    editors.active().map(editor -> editor.document().name()).orElse("none")));
            desk.screen().settle();
            desk.command(CommandIds.CLOSE_TAB, "");
            assertThat(names).containsExactly("a.ini", "none");
        });
    }

    @Test
    void aMarkerKeepsItsWordThroughAnyEditAroundIt() {
        run(desk -> {
            Markers markers = desk.workbench().editors().newMarkers();
            Random random = new Random(1);
            TextDocument text = desk.workbench().editors().newDocument("own", "ab\nWORD\ncd");
            markers.set(text, List.of(Marker.of(Position.of(1, 0), Position.of(1, 4), Severity.ERROR, "word")));
            for (int step = 0; step < 500; step++) {
                int at = text.text().indexOf("WORD");
                boolean before = random.nextBoolean();
                int[] range = random.ints(
                                2,
                                before ? 0 : at + 4,
                                1 + (before ? at : text.text().length()))
                        .sorted()
                        .toArray();
                Lines lines = text.snapshot();
                text.replace(
                        lines.positionAt(range[0]), lines.positionAt(range[1]), "x\nyz\n".substring(random.nextInt(6)));
                Marker marker = text.markers().getFirst();
                assertThat(text.snapshot().slice(marker.start(), marker.end()).text())
                        .isEqualTo("WORD");
            }
            text.replace(Position.of(0, 0), text.snapshot().end(), "");
            assertThat(text.markers()).isEmpty();
        });
    }

    @Test
    void aPluginsLanguageAndMarkersGoWhenItStops() {
        Plugin plugin = context -> {
            context.addLanguage(Language.of("Ini", (line, state, tokens) -> {
                        tokens.add(0, 1, state == 0 ? TextStyle.KEYWORD : TextStyle.STRING);
                        return 1;
                    })
                    .forFiles("*.INI"));
            Markers markers = context.addMarkers();
            context.workbench()
                    .editors()
                    .onOpen(text -> markers.set(
                            text, List.of(Marker.of(Position.of(1, 99), Position.of(1, 99), Severity.WARNING, "end"))));
        };
        Product.Builder product = Desk.product(folder)
                .documentType(Desk.TEXT)
                .plugins(PluginSources.none().withBuiltIn("ini", "Ini", "1.0.0", () -> plugin));
        Desk.run(product, desk -> {
            desk.workbench().openFile(file);
            TextDocument text = desk.editor().document();
            assertThat(text.spans(1))
                    .containsExactly(StyledSpan.of(0, 1, TextStyle.STRING), StyledSpan.of(4, 5, TextStyle.WARNING));
            desk.command(CommandIds.DISABLE_PLUGIN, "ini");
            assertThat(text.spans(1)).isEmpty();
        });
    }

    @Test
    void aTokenizerThatThrowsLeavesPlainText() {
        run(desk -> {
            desk.workbench()
                    .editors()
                    .register(Language.of("Bad", (line, state, tokens) -> 1 / state)
                            .forFiles("*.ini"));
            assertThat(desk.editor().document().spans(0)).isEmpty();
            assertThat(desk.words()).contains("Colouring Bad failed");
        });
    }

    private void run(Desk.Script script) {
        Desk.run(Desk.product(folder).documentType(Desk.TEXT).onStart(workbench -> workbench.openFile(file)), script);
    }
}
