package dev.livery.shell.editor.internal.search;

import dev.livery.shell.Workbench;
import dev.livery.shell.editor.internal.search.FileSearch.Source;
import dev.livery.shell.layout.Tab;
import dev.livery.shell.text.Editors;
import dev.livery.shell.text.TextDocument;
import dev.livery.shell.text.TextEditor;
import dev.livery.shell.view.ViewContext;
import dev.livery.theme.Subscription;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Shows matches in the editor. A tab that was opened only for a glance closes at the next, unless it was edited. */
final class MatchOpener {
    private final ViewContext list;
    private final Workbench workbench;
    private final Editors editors;
    private Subscription waiting = () -> {};
    private @Nullable Tab glanced;

    MatchOpener(ViewContext list) {
        this.list = list;
        workbench = list.workbench();
        editors = workbench.editors();
    }

    /** Selects a match, and gives its editor the keyboard. */
    void open(Source source, Hit hit) {
        show(source, editor -> select(editor, hit));
        glanced = null;
    }

    /** Selects a match, and leaves the keyboard in the list. */
    void glance(Source source, Hit hit) {
        List<Tab> before = workbench.layout().tabs();
        show(source, editor -> {
            select(editor, hit);
            noteIfNew(editor.tab(), before);
            workbench.show(list.tab().id());
        });
        // The file may take a while to read, and the next key must not go to its tab.
        workbench.activeDocument().ifPresent(tab -> noteIfNew(tab, before));
        workbench.show(list.tab().id());
    }

    void dispose() {
        waiting.close();
    }

    private void noteIfNew(Tab tab, List<Tab> before) {
        if (before.stream().noneMatch(old -> old.id().equals(tab.id()))) {
            glanced = tab;
        }
    }

    private void show(Source source, Consumer<TextEditor> shown) {
        waiting.close();
        closeGlanced(source);
        Optional<TextEditor> editor = Optional.ofNullable(source.document()).flatMap(editors::show);
        Path path = source.path();
        if (editor.isPresent()) {
            shown.accept(editor.get());
        } else if (path != null && workbench.documents().open(path, Editors.TEXT_VIEW) && !ifRead(path, shown)) {
            waiting = editors.onActiveChange(() -> {
                if (ifRead(path, shown)) {
                    waiting.close();
                }
            });
        }
    }

    private void closeGlanced(Source next) {
        Tab tab = glanced;
        if (tab == null || tab.file().equals(Optional.ofNullable(next.path()))) {
            return;
        }
        glanced = null;
        if (OpenTexts.of(workbench).read().stream()
                .map(OpenTexts.Text::document)
                .filter(document -> document.path().equals(tab.file()))
                .noneMatch(TextDocument::canUndo)) {
            workbench.close(tab.id());
        }
    }

    private boolean ifRead(Path path, Consumer<TextEditor> shown) {
        Optional<TextEditor> editor =
                editors.active().filter(active -> active.document().path().equals(Optional.of(path)));
        editor.ifPresent(shown);
        return editor.isPresent();
    }

    private static void select(TextEditor editor, Hit hit) {
        editor.select(hit.place().anchor(), hit.place().caret());
    }
}
