package dev.livery.shell.editor.internal.syntax;

import dev.livery.shell.CommandIds;
import dev.livery.shell.text.Language;
import dev.livery.shell.text.TextDocument;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.Ui;
import dev.livery.shell.view.ViewContext;

/** The name of a text's language, which offers the others when it is pressed. */
public final class LanguageButton {
    private final TextDocument document;
    private final Runnable choose;

    public LanguageButton(ViewContext view, TextDocument document) {
        this.document = document;
        choose = () -> {
            view.workbench().show(view.tab().id());
            view.workbench().dispatch(CommandIds.SET_LANGUAGE, "");
        };
    }

    public Element element() {
        return Ui.button(document.language().map(Language::name).orElse(Languages.PLAIN_TEXT), choose)
                .as("meta");
    }
}
