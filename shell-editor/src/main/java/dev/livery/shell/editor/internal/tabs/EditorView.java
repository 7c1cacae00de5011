package dev.livery.shell.editor.internal.tabs;

import dev.livery.shell.document.Document;
import dev.livery.shell.editor.internal.syntax.LanguageButton;
import dev.livery.shell.text.Position;
import dev.livery.shell.text.TextDocument;
import dev.livery.shell.text.TextEditor;
import dev.livery.shell.text.TextFile;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Ui;
import dev.livery.shell.view.View;
import dev.livery.shell.view.ViewContext;
import java.util.ArrayList;
import java.util.List;

/** One editor tab: the text, where its caret is, and during a conflict the difference from the file. */
public final class EditorView implements View {
    private final Document<TextFile> document;
    private final TextEditor editor;
    private final ConflictPanel conflicts;
    private final LanguageButton language;

    public EditorView(ViewContext context, Document<TextFile> document) {
        this.document = document;
        editor = context.workbench().editors().of(context, document.text().orElseThrow());
        editor.onSelection(context::refresh);
        conflicts = new ConflictPanel(editor.document(), context);
        language = new LanguageButton(context, editor.document());
    }

    @Override
    public Element content() {
        List<Element> parts = new ArrayList<>();
        parts.add(Ui.editor(editor).grow());
        parts.add(Ui.keyed("footer", footer()));
        document.onDisk().ifPresent(theirs -> parts.addAll(conflicts.parts(theirs.lines())));
        return Ui.column(parts).gap(0);
    }

    private Element footer() {
        TextDocument text = editor.document();
        Position caret = editor.caret();
        int column = text.snapshot().codePointsBefore(caret);
        return Ui.row(
                        meta("Line " + (caret.line() + 1) + ", column " + (column + 1))
                                .grow(),
                        meta(document.isReadOnly() ? "Read-only" : document.isNewFile() ? "New file" : ""),
                        language.element(),
                        meta(document.content().encodingName()),
                        meta(text.ending() + (text.hadMixedEndings() ? " (mixed)" : "")))
                .gap(16)
                .padded(4)
                .on("toolbar");
    }

    private static Element meta(String words) {
        return Ui.label(words).as("meta");
    }
}
