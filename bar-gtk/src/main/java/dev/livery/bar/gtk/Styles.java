package dev.livery.bar.gtk;

import dev.livery.bar.internal.config.Fields;
import dev.livery.bar.internal.config.Look;
import dev.livery.bar.internal.loop.Messages;
import dev.livery.gtk.Gtk;
import dev.livery.gtk.GtkCssProvider;
import dev.livery.gtk.GtkFontRendering;
import dev.livery.gtk.GtkSettings;
import dev.livery.gtk.GtkStyleContext;
import dev.livery.gtk.gdk.GdkDisplay;
import dev.livery.gtk.glib.GLib;
import dev.livery.gtk.pango.Fontconfig;
import dev.livery.theme.gtk.internal.ThemeApplier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The default look, and the user's style sheet above it. */
final class Styles {
    private static final String FONT_RENDERING = "gtk-font-rendering";
    private static final String HINT_METRICS = "gtk-hint-font-metrics";
    private static final Path SYSTEM_FONT_RULES = Path.of("/etc/fonts");

    private final GtkCssProvider base = GtkCssProvider.create();
    private final GdkDisplay display;
    private final UserSheet user;
    private @Nullable GtkCssProvider above;
    private List<Fields> windows = List.of();
    private @Nullable Look look;
    private String baseText = "";

    Styles(GdkDisplay display, Messages messages) {
        this.display = display;
        user = new UserSheet(messages);
        GtkStyleContext.addProviderForDisplay(display, base, Gtk.STYLE_PROVIDER_PRIORITY_APPLICATION - 1);
        GtkStyleContext.addProviderForDisplay(display, user.provider, Gtk.STYLE_PROVIDER_PRIORITY_APPLICATION);
        ThemeApplier.watch(this::loadBase);
    }

    /** Names the windows that the next sheet is for. */
    void setWindows(List<Fields> all) {
        windows = all;
    }

    void load(@Nullable Path sheet) {
        look = Look.of(windows, sheet);
        ThemeApplier.keepPlain(look.isPlain());
        if (look.isWaybars() != (above != null)) {
            switchWaybars();
        }
        loadBase();
        user.load(sheet);
    }

    private void switchWaybars() {
        GtkSettings settings = GtkSettings.getForDisplay(display);
        if (above != null) {
            GtkStyleContext.removeProviderForDisplay(display, above);
            above.unref();
            above = null;
            settings.resetProperty(FONT_RENDERING);
            settings.resetProperty(HINT_METRICS);
            return;
        }
        GtkCssProvider rules = GtkCssProvider.create();
        rules.loadFromString(DefaultSheet.aboveWaybars());
        GtkStyleContext.addProviderForDisplay(display, rules, Gtk.STYLE_PROVIDER_PRIORITY_APPLICATION + 1);
        above = rules;
        // GTK 3 gives each glyph whole pixels. The difference adds up along a bar.
        settings.setProperty(FONT_RENDERING, GtkFontRendering.MANUAL);
        settings.setProperty(HINT_METRICS, true);
        // Livery's own GTK has rules of its own for a font that is missing, or whose name a sheet spells loosely.
        if (Files.exists(SYSTEM_FONT_RULES.resolve("fonts.conf"))) {
            GLib.setenv("FONTCONFIG_PATH", SYSTEM_FONT_RULES.toString(), false);
            Fontconfig.reinitialize();
        }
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
}
