package dev.livery.bar.gtk;

import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.livery.bar.internal.config.StyleSheetLint;
import dev.livery.bar.internal.config.StyleSheets;
import dev.livery.bar.internal.loop.Messages;
import dev.livery.theme.ThemeException;
import dev.livery.theme.gtk.internal.calls.Natives;
import dev.livery.theme.gtk.internal.calls.Signals;
import dev.livery.theme.internal.text.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.foreign.MemorySegment;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The default look, and the user's style sheet above it. */
final class Styles {
    private static final int APPLICATION_PRIORITY = 600;

    private final MemorySegment base = Natives.pointer("gtk_css_provider_new");
    private final MemorySegment user = Natives.pointer("gtk_css_provider_new");
    private final Messages messages;
    private String baseText = "";
    private String sheetName = "";

    Styles(MemorySegment display, Messages messages) {
        this.messages = messages;
        Natives.call("gtk_style_context_add_provider_for_display", display, base, APPLICATION_PRIORITY - 1);
        Natives.call("gtk_style_context_add_provider_for_display", display, user, APPLICATION_PRIORITY);
        new Signals().on(user, "parsing-error", fault -> report(fault.pointer(0), fault.pointer(1)));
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
            Natives.call("gtk_css_provider_load_from_string", base, wanted);
        }
        Natives.call(
                "gtk_css_provider_load_from_string",
                user,
                sheet == null ? "" : StyleSheets.withAbsoluteUrls(text, sheet));
    }

    private String read(Path sheet) {
        try {
            // GTK would take a byte order mark for part of the first selector.
            String text = TextFile.read(sheet, 8).replace('\0', '\ufffd');
            StyleSheetLint.check(sheet).forEach(messages::warn);
            return text;
        } catch (ThemeException e) {
            messages.warn(Messages.describe(e));
            return "";
        }
    }

    private void report(MemorySegment section, MemorySegment error) {
        MemorySegment file = Natives.pointer("gtk_css_section_get_file", section);
        MemorySegment path = Natives.isNull(file) ? file : Natives.pointer("g_file_peek_path", file);
        // A location holds bytes, characters and then lines; an error two numbers and then its message.
        long line = Natives.sized(Natives.pointer("gtk_css_section_get_start_location", section), 24)
                .get(JAVA_LONG, 16);
        messages.warn((Natives.isNull(path) ? sheetName : Natives.string(path)) + ":" + (line + 1) + ": "
                + Natives.errorMessage(error));
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Styles.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
