package dev.livery.shell.internal.editor;

import dev.livery.shell.internal.editor.text.Document;
import dev.livery.shell.internal.frontend.TextModel;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Ui;
import dev.livery.shell.view.View;
import dev.livery.shell.view.ViewContext;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One editor tab. */
public final class EditorView implements View {
    private final ViewContext context;
    private final Document document;
    private final Element text;
    private final List<Runnable> endings = new ArrayList<>();
    private @Nullable Element bar;
    private int focusRequests = -1;

    EditorView(ViewContext context, Document document) {
        this.context = context;
        this.document = document;
        text = Ui.nativeWidget(TextModel.NATIVE, () -> document);
    }

    public Document document() {
        return document;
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
        List<Element> parts = new ArrayList<>();
        if (bar != null) {
            parts.add(Ui.keyed("bar", bar));
        }
        parts.add(Ui.keyed("text", new Element.Focus(focusRequests, text)).grow());
        return Ui.column(parts).gap(0);
    }

    @Override
    public void dispose() {
        endings.forEach(Runnable::run);
    }
}
