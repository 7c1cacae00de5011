package dev.livery.theme.gtk;

import dev.livery.gtk.adwaita.Adw;
import dev.livery.gtk.base.Libraries;
import dev.livery.testdesktop.Screenshot;
import dev.livery.testdesktop.Wait;
import dev.livery.theme.ColorMode;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Rgba;
import dev.livery.theme.Theme;
import dev.livery.theme.ThemeSource;
import dev.livery.theme.gtk.internal.Locator;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.gnome.gdk.Display;
import org.gnome.gdk.Texture;
import org.gnome.glib.MainContext;
import org.gnome.gtk.Align;
import org.gnome.gtk.CssProvider;
import org.gnome.gtk.Gtk;
import org.gnome.gtk.Snapshot;
import org.gnome.gtk.Widget;
import org.gnome.gtk.WidgetPaintable;
import org.gnome.gtk.Window;

/** Shows widgets and reads their pixels, in the process of {@link OnGtk}. */
final class Stage {
    private static final List<Runnable> CLEANUPS = new ArrayList<>();

    private Stage() {}

    static ResolvedTheme theme(String preset, ColorMode mode) {
        return Theme.preset(preset).resolve(mode);
    }

    static GtkTheme apply(ThemeSource source) {
        GtkTheme applied = GtkTheme.apply(source);
        CLEANUPS.add(applied::close);
        return applied;
    }

    static GtkTheme apply(ResolvedTheme theme) {
        return apply(ThemeSource.of(theme));
    }

    static void startAdwaita() {
        Libraries.load(Locator.ofThisProcess().find().orElseThrow().folder(), "libadwaita-1.so.0");
        Adw.init();
    }

    static void addApplicationCss(String css) {
        CssProvider provider = new CssProvider();
        provider.loadFromString(css);
        Gtk.styleContextAddProviderForDisplay(Display.getDefault(), provider, Gtk.STYLE_PROVIDER_PRIORITY_APPLICATION);
        CLEANUPS.add(() -> Gtk.styleContextRemoveProviderForDisplay(Display.getDefault(), provider));
    }

    static <W extends Widget> W show(W widget, String... classes) {
        Arrays.stream(classes).forEach(widget::addCssClass);
        widget.setHalign(Align.START);
        widget.setValign(Align.START);
        widget.setCanTarget(false);
        Window window = new Window();
        window.setDecorated(false);
        window.setDefaultSize(300, 120);
        window.setChild(widget);
        window.present();
        CLEANUPS.add(window::destroy);
        until("a laid-out widget", () -> widget.getWidth() > 0);
        return widget;
    }

    static void until(String what, BooleanSupplier condition) {
        Wait.until(what, () -> {
            turnMainLoop();
            return condition.getAsBoolean();
        });
    }

    /** Whether the condition comes true while the main loop runs for a moment. */
    static boolean soon(BooleanSupplier condition) {
        return Wait.within(Duration.ofMillis(400), () -> {
            turnMainLoop();
            return condition.getAsBoolean();
        });
    }

    static void awaitFill(Widget widget, Rgba color) {
        until(
                "a fill of " + color,
                () -> pixels(widget)
                        .map(shot -> shot.commonestColor() == rgb(color))
                        .orElse(false));
    }

    static int count(Widget widget, Rgba color) {
        return pixels(widget.getRoot() instanceof Window window ? window : widget)
                .map(shot -> shot.count(rgb(color)))
                .orElse(0);
    }

    /** Returns what the widget looks like, or nothing before its first frame. */
    static Optional<Screenshot> pixels(Widget widget) {
        return texture(widget).map(texture -> {
            Path file = Path.of(
                    System.getenv("HOME"), "widget-" + ProcessHandle.current().pid() + ".png");
            texture.saveToPng(file.toString());
            return Screenshot.read(file);
        });
    }

    static boolean moves(Widget widget) {
        return changesAfter(widget, () -> {});
    }

    static boolean changesAfter(Widget widget, Runnable event) {
        until("a first frame", () -> texture(widget).isPresent());
        byte[] first = texture(widget).orElseThrow().saveToPngBytes();
        event.run();
        return soon(() -> texture(widget)
                .filter(now -> !Arrays.equals(now.saveToPngBytes(), first))
                .isPresent());
    }

    static void clear() {
        CLEANUPS.reversed().forEach(Runnable::run);
        CLEANUPS.clear();
        turnMainLoop();
    }

    private static Optional<Texture> texture(Widget widget) {
        WidgetPaintable image = new WidgetPaintable(widget);
        Snapshot snapshot = new Snapshot();
        image.snapshot(snapshot, Math.max(1, image.getIntrinsicWidth()), Math.max(1, image.getIntrinsicHeight()));
        image.setWidget(null);
        return Optional.ofNullable(snapshot.toNode())
                .map(node -> widget.getNative().getRenderer().renderTexture(node, null));
    }

    static void turnMainLoop() {
        for (int i = 0; i < 100 && MainContext.default_().pending(); i++) {
            MainContext.default_().iteration(false);
        }
    }

    private static int rgb(Rgba color) {
        return color.red() << 16 | color.green() << 8 | color.blue();
    }
}
