package dev.livery.bar.gtk;

import dev.livery.bar.gtk.base.Timer;
import dev.livery.bar.gtk.window.ErrorBanner;
import dev.livery.bar.gtk.window.LayerShell;
import dev.livery.bar.gtk.window.Monitors;
import dev.livery.bar.gtk.window.SceneWindows;
import dev.livery.bar.internal.frontend.Scene;
import dev.livery.bar.internal.frontend.Screen;
import dev.livery.bar.internal.loop.Activation;
import dev.livery.bar.internal.loop.Services;
import dev.livery.gtk.gdk.GdkDisplay;
import dev.livery.gtk.glib.GLib;
import dev.livery.gtk.glib.Loop;
import dev.livery.gtk.glib.Signals;
import dev.livery.gtk.libc.Libc;
import dev.livery.gtk.wayland.ActivationToken;
import dev.livery.theme.ThemeSource;
import dev.livery.theme.gtk.GtkTheme;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs GTK's main loop, and shows one scene after another. */
final class GtkScreen implements Screen {
    /** The JVM frees its compiler's memory every five seconds. */
    private static final int SETTLE_MILLIS = 7000;

    private static final int SIGUSR1 = 10;
    private static final int SIGUSR2 = 12;

    private final Services services;
    private final Timer settled = new Timer();
    private final Styles styles;
    private final Signals signals = new Signals();
    private @Nullable SceneWindows windows;
    private @Nullable ErrorBanner banner;
    private volatile boolean ended;

    private GtkScreen(Services services, GdkDisplay display) {
        this.services = services;
        styles = new Styles(display, services.messages());
        signals.on(Monitors.list(), "items-changed", _ -> Loop.later(this::monitorsChanged));
        Thread own = Thread.currentThread();
        Activation.of(services)
                .askThrough(() -> CompletableFuture.supplyAsync(
                        ActivationToken::request, Thread.currentThread().equals(own) ? Runnable::run : Loop::later));
    }

    static void run(ThemeSource theme, Services services, Consumer<Screen> opened) {
        // A strip of text gains nothing from a graphics device, which costs more to start than all the rest.
        GLib.setenv("GSK_RENDERER", "cairo", false);
        GLib.setPrgname("livery-bar");
        Loop.acquire(services.messages()::failed);
        try (GtkTheme _ = GtkTheme.apply(theme)) {
            if (!LayerShell.isSupported()) {
                services.messages().warn(LayerShell.whyNot() + ", so the bar opens as an ordinary window");
            }
            GtkScreen screen = new GtkScreen(services, GdkDisplay.requireDefault());
            opened.accept(screen);
            Timer.runLoopUntil(() -> screen.ended);
            screen.clear();
            screen.signals.close();
        } finally {
            Loop.release();
        }
    }

    @Override
    public void show(Scene scene) {
        Loop.later(() -> {
            styles.setWindows(scene.windows().all());
            styles.load(scene.styleSheet().orElse(null));
            clear();
            SceneWindows next = new SceneWindows(scene, services, this::exit);
            windows = next;
            next.arrange();
            // Building a scene uses some megabytes that the C library would keep.
            settled.set(SETTLE_MILLIS, Libc::trimHeap);
        });
    }

    @Override
    public void restyle(@Nullable Path styleSheet) {
        Loop.later(() -> styles.load(styleSheet));
    }

    @Override
    public void showError(String heading, String message) {
        Loop.later(() -> {
            dismissError();
            banner = new ErrorBanner(heading, message, () -> Loop.later(this::dismissError));
        });
    }

    /** The JVM has a handler for SIGUSR2, but sends that signal itself only while a flight recording samples threads. */
    @Override
    public void onUserSignals(Runnable first, Runnable second) {
        Loop.later(() -> {
            // Never closed: GLib would let the signals kill a bar that is still saving its state.
            Signals lasting = new Signals();
            lasting.onUnixSignal(SIGUSR1, first);
            lasting.onUnixSignal(SIGUSR2, second);
        });
    }

    @Override
    public void focus(String window) {
        Loop.later(() -> {
            if (windows != null) {
                windows.focus(window);
            }
        });
    }

    @Override
    public void exit() {
        ended = true;
        Loop.later(() -> {});
    }

    private void monitorsChanged() {
        if (windows != null) {
            windows.monitorsChanged();
        }
    }

    private void clear() {
        settled.close();
        dismissError();
        if (windows != null) {
            windows.close();
            windows = null;
        }
    }

    private void dismissError() {
        if (banner != null) {
            banner.close();
            banner = null;
        }
    }
}
