package dev.livery.examples.explorer;

import dev.livery.shell.document.DocumentType;
import dev.livery.shell.plugin.Plugin;
import dev.livery.shell.plugin.PluginContext;

/** Claims the files. Progress, Save, Save As, drafts and the question on closing are then the workbench's work. */
public final class ExplorerPlugin implements Plugin {
    @Override
    public void start(PluginContext context) {
        context.addDocumentType(DocumentType.ofReporting("example.table", "Table", Sheet::read, SheetView::new)
                .withWriter(Sheet::write)
                .forFiles("*.csv", "*.tsv"));
    }
}
