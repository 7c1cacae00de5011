package dev.livery.shell.editor.internal;

import dev.livery.shell.Command;
import dev.livery.shell.document.DocumentType;
import dev.livery.shell.editor.internal.keys.KeyCommands;
import dev.livery.shell.editor.internal.open.OpenCommands;
import dev.livery.shell.editor.internal.search.SearchCommands;
import dev.livery.shell.editor.internal.syntax.LanguageChoices;
import dev.livery.shell.editor.internal.syntax.Languages;
import dev.livery.shell.editor.internal.tabs.EditorCommands;
import dev.livery.shell.editor.internal.tabs.EditorView;
import dev.livery.shell.plugin.Plugin;
import dev.livery.shell.plugin.PluginContext;
import dev.livery.shell.text.Editors;
import dev.livery.shell.text.TextFile;
import java.util.function.Consumer;

/** The editor's composition root. The workbench starts it for a product that asks for the editor. */
public final class EditorPlugin implements Plugin {
    private Runnable atEnd = () -> {};

    @Override
    public void start(PluginContext context) {
        // A product's command replaces a built-in one.
        Consumer<Command> commands = command -> {
            if (!context.workbench().hasCommand(command.id())) {
                context.addCommand(command);
            }
        };
        Languages.all().forEach(context::addLanguage);
        OpenCommands opening = new OpenCommands(context);
        opening.register(commands);
        atEnd = opening::stop;
        DocumentType<TextFile> text = DocumentType.ofText(Editors.TEXT_VIEW, "Text Editor", (tab, document) -> {
                    opening.keepPlace(
                            tab.workbench().editors().of(tab, document.text().orElseThrow()));
                    return new EditorView(tab, document);
                })
                .forFiles("*");
        new EditorCommands(context, text).register(commands);
        new KeyCommands(context).register(commands);
        new SearchCommands(context).register(commands);
        new LanguageChoices(context).register(commands);
        EditMenu.addTo(context);
        context.workbench().editors().onOpen(Languages::preload);
        context.addDocumentType(text);
    }

    @Override
    public void stop() {
        atEnd.run();
    }
}
