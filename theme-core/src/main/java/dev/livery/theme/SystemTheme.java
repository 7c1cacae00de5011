package dev.livery.theme;

import dev.livery.theme.internal.model.Host;
import dev.livery.theme.internal.model.Resolver;
import dev.livery.theme.internal.model.ThemeData;
import dev.livery.theme.internal.system.ChangeLoop;
import dev.livery.theme.internal.system.Desktop;
import dev.livery.theme.internal.system.Reading;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The desktop's theme at one moment: what the readers on the module or class path found, over the platform's preset. It
 * is immutable; {@link #onChange} delivers its successors.
 */
public final class SystemTheme {
    private final Reading reading;
    private final Desktop desktop;
    private final ThemeData overlay;
    private final ResolvedTheme light;
    private final ResolvedTheme dark;

    private SystemTheme(Reading reading, Desktop desktop, ThemeData overlay) {
        this.reading = reading;
        this.desktop = desktop;
        this.overlay = overlay;
        ThemeData data = data();
        this.light = new ResolvedTheme(Resolver.resolve(data, ColorMode.LIGHT, desktop.host()));
        this.dark = new ResolvedTheme(Resolver.resolve(data, ColorMode.DARK, desktop.host()));
    }

    /** Reads the desktop. With no desktop or no reader, the result is the platform's preset. */
    public static SystemTheme read() {
        return read(System.getenv());
    }

    /** Reads the desktop that these environment variables describe. */
    public static SystemTheme read(Map<String, String> environment) {
        Reading reading = Reading.take(environment);
        return new SystemTheme(reading, Desktop.of(reading), new ThemeData("", ""));
    }

    /** Returns whether the desktop is in dark mode, asking the readers for nothing else. */
    public static boolean prefersDark() {
        return Reading.mode(System.getenv()) == ColorMode.DARK;
    }

    /** Returns the variant for the desktop's mode. */
    public ResolvedTheme active() {
        return variant(mode());
    }

    public ColorMode mode() {
        return desktop.mode();
    }

    /** Returns either variant. The inactive one has the preset's colours with the user's accent, fonts and icons. */
    public ResolvedTheme variant(ColorMode mode) {
        return mode == ColorMode.DARK ? dark : light;
    }

    public Accessibility accessibility() {
        return desktop.host().accessibility();
    }

    /** Returns the name of the reader that answered, or {@code preset} if none did. */
    public String source() {
        return desktop.data().source;
    }

    /** Returns the name of the preset that supplies what the desktop did not say. */
    public String preset() {
        return desktop.preset();
    }

    /** Returns, one sentence each, the readers that were skipped and the settings that were damaged. */
    public List<String> diagnostics() {
        return desktop.diagnostics();
    }

    /**
     * Returns this theme with an overlay above any earlier ones. Successors keep it.
     *
     * @throws ThemeException if the overlay holds a value that is out of range
     */
    public SystemTheme withOverlay(Theme theme) {
        return new SystemTheme(reading, desktop, overlay.merge(theme.data));
    }

    /**
     * Calls {@code listener} on a daemon thread whenever the desktop's theme comes to differ from the last one, starting
     * from this one. A burst of changes gives one call.
     */
    public Subscription onChange(Consumer<SystemTheme> listener) {
        return ChangeLoop.start(new Follower(this, listener));
    }

    ThemeData data() {
        ThemeData own = desktop.data().copy();
        own.isDesktopTheme = true;
        return own.merge(overlay);
    }

    Host host() {
        return desktop.host();
    }

    private static final class Follower implements ChangeLoop.Task {
        private final Consumer<SystemTheme> listener;
        private SystemTheme last;

        Follower(SystemTheme start, Consumer<SystemTheme> listener) {
            this.last = start;
            this.listener = listener;
        }

        @Override
        public void arm(ChangeLoop loop) {
            last.reading.watch(loop);
        }

        @Override
        public void check(ChangeLoop loop) {
            Reading reading = last.reading.again(loop);
            SystemTheme next = new SystemTheme(reading, Desktop.of(reading), last.overlay);
            boolean same = next.mode() == last.mode()
                    && next.host().dpi() == last.host().dpi()
                    && next.light.equals(last.light)
                    && next.dark.equals(last.dark);
            last = next;
            if (!same && loop.isOpen()) {
                listener.accept(next);
            }
        }
    }
}
