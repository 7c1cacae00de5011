package dev.livery.bar.gtk;

import dev.livery.bar.internal.config.Fields;
import dev.livery.bar.internal.config.Look;
import dev.livery.bar.internal.config.StyleSheetLint;
import dev.livery.bar.internal.config.StyleSheets;
import dev.livery.bar.internal.loop.Messages;
import dev.livery.base.TextFile;
import dev.livery.base.TextFileException;
import dev.livery.gtk.Gtk;
import dev.livery.gtk.GtkCssProvider;
import dev.livery.gtk.GtkCssSection;
import dev.livery.gtk.GtkStyleContext;
import dev.livery.gtk.gdk.GdkDisplay;
import dev.livery.gtk.glib.GError;
import dev.livery.gtk.glib.GFile;
import dev.livery.gtk.glib.Signals;
import dev.livery.theme.gtk.internal.ThemeApplier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The default look, and the user's style sheet above it. */
final class Styles {

    private final GtkCssProvider base = GtkCssProvider.create();
    private final GtkCssProvider user = GtkCssProvider.create();
    private final Messages messages;
    private List<Fields> windows = List.of();
    private @Nullable Look look;
    private String baseText = "";
    private String sheetName = "";

    Styles(GdkDisplay display, Messages messages) {
        this.messages = messages;
        GtkStyleContext.addProviderForDisplay(display, base, Gtk.STYLE_PROVIDER_PRIORITY_APPLICATION - 1);
        GtkStyleContext.addProviderForDisplay(display, user, Gtk.STYLE_PROVIDER_PRIORITY_APPLICATION);
        new Signals()
                .on(
                        user,
                        "parsing-error",
                        fault -> report(fault.pointer(0, GtkCssSection::new), fault.pointer(1, GError::new)));
        ThemeApplier.watch(this::loadBase);
    }

    /** Names the windows that the next sheet is for. */
    void setWindows(List<Fields> all) {
        windows = all;
    }

    void load(@Nullable Path sheet) {
        sheetName = String.valueOf(sheet);
        String text = sheet == null || !Files.exists(sheet) ? "" : read(sheet);
        look = Look.of(windows, sheet);
        ThemeApplier.keepPlain(look.isPlain());
        loadBase();
        user.loadFromString(sheet == null ? "" : StyleSheets.withAbsoluteUrls(text, sheet));
    }

    private void loadBase() {
        double textScale = ThemeApplier.applied()
                .map(theme -> theme.accessibility().textScale())
                .orElse(1.0);
        String wanted = look == null ? "" : DefaultSheet.of(look, textScale);
        if (!wanted.equals(baseText)) {
            baseText = wanted;
            base.loadFromString(wanted);
        }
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
