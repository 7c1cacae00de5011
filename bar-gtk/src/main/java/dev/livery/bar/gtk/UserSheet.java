package dev.livery.bar.gtk;

import dev.livery.bar.internal.config.StyleSheetLint;
import dev.livery.bar.internal.config.StyleSheets;
import dev.livery.bar.internal.loop.Messages;
import dev.livery.base.TextFile;
import dev.livery.base.TextFileException;
import dev.livery.gtk.GtkCssProvider;
import dev.livery.gtk.GtkCssSection;
import dev.livery.gtk.glib.GError;
import dev.livery.gtk.glib.GFile;
import dev.livery.gtk.glib.Signals;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The user's style sheet as GTK reads it, with each fault as a warning. It needs no display. */
final class UserSheet {
    final GtkCssProvider provider = GtkCssProvider.create();
    private final Messages messages;
    private String sheetName = "";

    UserSheet(Messages messages) {
        this.messages = messages;
        new Signals()
                .on(
                        provider,
                        "parsing-error",
                        fault -> report(fault.pointer(0, GtkCssSection::new), fault.pointer(1, GError::new)));
    }

    void load(@Nullable Path sheet) {
        sheetName = String.valueOf(sheet);
        provider.loadFromString(
                sheet == null || !Files.exists(sheet) ? "" : StyleSheets.withAbsoluteUrls(read(sheet), sheet));
    }

    private String read(Path sheet) {
        try {
            // GTK would take a byte order mark for part of the first selector.
            String text = TextFile.read(sheet, 8).replace('\0', '\ufffd');
            StyleSheetLint.check(sheet).forEach(messages::warn);
            return text;
        } catch (TextFileException e) {
            messages.warn(Messages.describe(e));
            return "";
        }
    }

    private void report(GtkCssSection section, GError error) {
        GFile file = section.getFile();
        String path = file == null ? null : file.peekPath();
        long line = section.getStartLocation().lines() + 1;
        messages.warn((path == null ? sheetName : path) + ":" + line + ": " + error.message());
    }
}
