package dev.livery.bar.gtk;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.livery.bar.internal.config.Look;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;

/** The rules that lie between GTK's theme and the user's sheet. */
final class DefaultSheet {
    private static final int LUSH_FONT_PIXELS = 13;
    private static final List<String> OFFERED_CLASSES = List.of("panel", "card", "dim", "strong", "figure");

    private DefaultSheet() {}

    /** Returns the few rules that lie above a sheet for Waybar. */
    static String aboveWaybars() {
        return resource("waybar-fixed.css");
    }

    static String of(Look look, double textScale) {
        if (look.isWaybars()) {
            return plain(look) + resource("waybar.css");
        }
        String font = look.usesTheme()
                ? ""
                : ".lush-window, .lush-window popover { font-size: " + LUSH_FONT_PIXELS * textScale + "px; }\n";
        return font + (look.isPlain() ? plain(look) : themed(look));
    }

    private static String themed(Look look) {
        return resource("themed.css")
                + resource("base.css")
                + resource(look.isPainted() ? "painted.css" : "backdrop.css")
                + resource("highlights.css")
                        .replace("SCOPE", look.isPainted() ? ".lush-window .panel" : ".lush-window");
    }

    private static String plain(Look look) {
        String rules = resource("base.css")
                + resource("plain.css")
                + (look.stylesPopovers() ? "" : resource("plain-popover.css"));
        for (String name : OFFERED_CLASSES) {
            // The sheet means a class of its own by that name.
            rules = look.styles(name) ? rules.replaceAll("\\." + name + "(?![\\w-])", ".livery-" + name) : rules;
        }
        // GTK would draw its ring over the sheet's border.
        return rules + (look.setsBorders() ? ".lush-window entry.widget { outline-color: transparent; }\n" : "");
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(DefaultSheet.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
