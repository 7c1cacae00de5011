package dev.livery.shell.editor.internal.tabs;

import dev.livery.shell.editor.internal.file.FileSnapshot;
import dev.livery.shell.editor.internal.text.Document;
import dev.livery.shell.internal.frontend.TextModel;
import dev.livery.shell.internal.frontend.TextModel.Position;
import dev.livery.shell.layout.Edit;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Ui;
import dev.livery.shell.view.View;
import dev.livery.shell.view.ViewContext;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One editor tab. What can take the keyboard, apart from the bar, lies under the text, which therefore gets it first. */
public final class EditorView implements View {
    final Buffer buffer;

    private final ViewContext context;
    private final Saver saver;
    private final Element text;
    private final ConflictPanel conflicts;
    private final List<Runnable> endings = new ArrayList<>();
    private @Nullable Element bar;
    private int focusRequests = -1;

    EditorView(ViewContext context, Buffer buffer, Saver saver) {
        this.context = context;
        this.buffer = buffer;
        this.saver = saver;
        text = Ui.nativeWidget(TextModel.NATIVE, () -> buffer.document);
        conflicts = new ConflictPanel(buffer, context);
        endings.add(buffer.document.onSelection(context::refresh)::close);
    }

    public Document document() {
        return buffer.document;
    }

    public ViewContext context() {
        return context;
    }

    /** Shows a bar above the text, or none. */
    public void setBar(@Nullable Element element) {
        bar = element;
        context.refresh();
    }

    public void focusText() {
        focusRequests++;
        context.refresh();
    }

    public void onDispose(Runnable step) {
        endings.add(step);
    }

    @Override
    public Element content() {
        FileSnapshot refusal = buffer.refusal();
        if (refusal != null) {
            return Ui.keyed("refusal", refused(refusal));
        }
        List<Element> parts = new ArrayList<>();
        if (bar != null) {
            parts.add(Ui.keyed("bar", bar));
        }
        parts.add(Ui.keyed("text", new Element.Focus(focusRequests, text)).grow());
        FileSnapshot conflict = buffer.conflict();
        if (conflict != null) {
            parts.addAll(conflicts.parts(conflict, this::focusText));
        } else if (buffer.isDeleted()) {
            Element words = Ui.label(document().name() + " has been deleted from the disk. Saving creates it again.")
                    .wrapped();
            parts.add(Ui.keyed(
                    "deleted",
                    Ui.row(Ui.icon("dialog-warning"), words.grow()).padded(6).on("notice")));
        }
        parts.add(Ui.keyed("footer", footer()));
        return Ui.column(parts).gap(0);
    }

    @Override
    public void requestClose(Runnable close) {
        saver.requestClose(buffer, close);
    }

    @Override
    public void dispose() {
        endings.forEach(Runnable::run);
    }

    private Element refused(FileSnapshot refusal) {
        List<Element> parts = new ArrayList<>(List.of(
                Ui.label(document().name() + " cannot be edited").as("subtitle").wrapped(),
                Ui.label(refusal.problem()).wrapped()));
        if (refusal.hasBytes()) {
            parts.add(Ui.row(Ui.button("Reopen with Encoding\u2026", () -> {
                context.workbench().edit(new Edit.Activate(context.tab().id()));
                context.workbench().dispatch(EditorCommands.REOPEN, "");
            })));
        }
        return Ui.column(parts).gap(12).padded(24);
    }

    private Element footer() {
        Document document = document();
        Position caret = document.selection().caret();
        int column = document.line(caret.line()).codePointCount(0, caret.column());
        return Ui.row(
                        meta("Line " + (caret.line() + 1) + ", column " + (column + 1))
                                .grow(),
                        meta(buffer.isReadOnly() ? "Read-only" : buffer.isNewFile() ? "New file" : ""),
                        meta(buffer.encoding().label()),
                        meta(document.ending() + (document.hadMixedEndings() ? " (mixed)" : "")))
                .gap(16)
                .padded(4)
                .on("toolbar");
    }

    private static Element meta(String words) {
        return Ui.label(words).as("meta");
    }
}
