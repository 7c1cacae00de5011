package dev.livery.shell.editor.internal.syntax;

import dev.livery.shell.editor.internal.text.Change;
import dev.livery.shell.editor.internal.text.Document;
import dev.livery.shell.internal.frontend.TextModel.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Colours a document in the language that its name tells. */
public final class Highlighter {
    private final Document document;
    private @Nullable LineStates states;

    private Highlighter(Document document) {
        this.document = document;
    }

    public static void attach(Document document) {
        Highlighter highlighter = new Highlighter(document);
        highlighter.chooseLanguage();
        document.onRename(highlighter::chooseLanguage);
        document.onChange(highlighter::changed);
        document.decorate(highlighter::spans);
    }

    private void chooseLanguage() {
        Language language = Language.ofFile(document.name());
        states = language == null ? null : new LineStates(language, document::line);
        document.restyle();
    }

    private void changed(Change change) {
        if (states != null) {
            states.changed(
                    change.start().line(),
                    change.oldEnd().line(),
                    change.newEnd().line());
            document.restyle();
        }
    }

    private List<Span> spans(int line) {
        return states == null ? List.of() : states.spans(line);
    }
}
