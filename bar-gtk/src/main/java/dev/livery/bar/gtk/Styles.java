package dev.livery.bar.gtk;

import static java.nio.charset.StandardCharsets.UTF_8;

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
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The default look, and the user's style sheet above it. */
final class Styles {

    private final GtkCssProvider base = GtkCssProvider.create();
    private final GtkCssProvider user = GtkCssProvider.create();
    private final Messages messages;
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
    }

    void load(@Nullable Path sheet) {
        sheetName = String.valueOf(sheet);
        String text = sheet == null || !Files.exists(sheet) ? "" : read(sheet);
        // A lush window is transparent, and a sheet that paints its own backgrounds relies on that.
        boolean painted = sheet != null && StyleSheets.paintsBackgrounds(sheet);
        String wanted = resource("base.css")
                + (painted ? "" : resource("backdrop.css"))
                + resource("highlights.css").replace("SCOPE", painted ? ".lush-window .panel" : ".lush-window");
        if (!wanted.equals(baseText)) {
            baseText = wanted;
            base.loadFromString(wanted);
        }
        user.loadFromString(sheet == null ? "" : StyleSheets.withAbsoluteUrls(text, sheet));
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

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Styles.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
