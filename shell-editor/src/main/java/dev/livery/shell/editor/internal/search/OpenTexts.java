package dev.livery.shell.editor.internal.search;

import dev.livery.shell.Workbench;
import dev.livery.shell.text.Editors;
import dev.livery.shell.text.Lines;
import dev.livery.shell.text.TextDocument;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The editor's tabs at one moment, for another thread to read.
 *
 * @param unread the files of the tabs that have not been shown yet, and so have no changes
 */
record OpenTexts(List<Text> read, Set<Path> unread) {
    record Text(
            TextDocument document, String name, @Nullable Path path, Lines lines) {
        static Text of(TextDocument document) {
            return new Text(document, document.name(), document.path().orElse(null), document.snapshot());
        }
    }

    /** Reads no file, which {@code Editors.documents} would. */
    static OpenTexts of(Workbench workbench) {
        List<Text> read = new ArrayList<>();
        workbench.editors().onOpen(document -> read.add(Text.of(document))).close();
        Set<Path> unread = new LinkedHashSet<>();
        workbench.layout().tabs().stream()
                .filter(tab -> tab.view().equals(Editors.TEXT_VIEW))
                .forEach(tab -> tab.file().ifPresent(unread::add));
        read.forEach(text -> unread.remove(text.path()));
        return new OpenTexts(read, unread);
    }
}
