package dev.livery.theme;

import dev.livery.base.FileWatch;
import dev.livery.theme.internal.model.Host;
import dev.livery.theme.internal.model.Layer;
import dev.livery.theme.internal.model.PresetMerge;
import dev.livery.theme.internal.model.Resolver;
import dev.livery.theme.internal.model.ThemeData;
import dev.livery.theme.internal.model.Validation;
import dev.livery.theme.internal.system.ChangeLoop;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a user chose to see: the desktop's theme, a preset or a file, with overlays and perhaps a fixed mode. Whatever
 * the choice leaves open follows the desktop, and its files are read again when they are saved. The {@code with}
 * methods return a new choice.
 */
public final class ThemeChoice implements ThemeSource {
    private Map<String, String> environment = System.getenv();
    private @Nullable Theme base;
    private @Nullable Path file;
    /** Each is a {@link Path} or a {@link Theme}. */
    private List<Object> overlays = List.of();

    private @Nullable ColorMode mode;
    private @Nullable Rgba accent;
    private @Nullable Double dpi;
    private volatile @Nullable Seen seen;

    private record Seen(SystemTheme desktop, ResolvedTheme theme) {}

    private ThemeChoice() {}

    /** Chooses the desktop's theme. */
    public static ThemeChoice desktop() {
        return new ThemeChoice();
    }

    /** Chooses a bundled preset; see {@link Theme#preset}. */
    public static ThemeChoice preset(String name) {
        return desktop().withBase(name);
    }

    /** Chooses a theme that the application holds. */
    public static ThemeChoice of(Theme theme) {
        ThemeChoice choice = new ThemeChoice();
        choice.base = Objects.requireNonNull(theme);
        return choice;
    }

    /** Chooses a theme file. It must be complete, or in an older dialect, or be given a {@linkplain #withBase base}. */
    public static ThemeChoice file(Path file) {
        ThemeChoice choice = new ThemeChoice();
        choice.file = Objects.requireNonNull(file);
        return choice;
    }

    /** Chooses the theme that {@link Theme#fromAccent} derives. */
    public static ThemeChoice fromAccent(Rgba accent) {
        return of(Theme.fromAccent(accent));
    }

    /** Puts a preset under the file, or in place of the desktop's theme or the earlier preset or {@link Theme}. */
    public ThemeChoice withBase(String preset) {
        ThemeChoice choice = copy();
        choice.base = Theme.preset(preset);
        return choice;
    }

    /** Adds a sparse theme file above the earlier ones. */
    public ThemeChoice withOverlay(Path overlay) {
        return adding(overlay);
    }

    /** Adds a sparse theme above the earlier ones. */
    public ThemeChoice withOverlay(Theme overlay) {
        return adding(overlay);
    }

    /** Fixes the mode; null follows the desktop's. */
    public ThemeChoice withMode(@Nullable ColorMode mode) {
        ThemeChoice choice = copy();
        choice.mode = mode;
        return choice;
    }

    /** Replaces the accent, as {@link Theme#withAccent} does; null keeps the theme's. */
    public ThemeChoice withAccent(@Nullable Rgba accent) {
        ThemeChoice choice = copy();
        choice.accent = accent;
        return choice;
    }

    /** Fixes the DPI at which points become pixels. */
    public ThemeChoice withDpi(double dpi) {
        ThemeChoice choice = copy();
        choice.dpi = Host.checkDpi(dpi);
        return choice;
    }

    /** Follows the desktop that these environment variables describe. */
    public ThemeChoice withEnvironment(Map<String, String> environment) {
        ThemeChoice choice = copy();
        choice.environment = Map.copyOf(environment);
        return choice;
    }

    /**
     * Reads the desktop and the files, and resolves the choice.
     *
     * @throws ThemeException if a file is unreadable or the result is incomplete or out of range
     */
    @Override
    public ResolvedTheme current() {
        SystemTheme desktop = SystemTheme.read(environment);
        ResolvedTheme theme = resolve(desktop);
        seen = new Seen(desktop, theme);
        return theme;
    }

    /** As {@link #onChange(Consumer, Consumer)}, with failures logged as warnings. */
    @Override
    public Subscription onChange(Consumer<ResolvedTheme> listener) {
        return onChange(
                listener,
                failure -> System.getLogger(ThemeChoice.class.getName())
                        .log(System.Logger.Level.WARNING, failure.getMessage()));
    }

    /**
     * Calls {@code listener} on a daemon thread with each new theme. When a saved file is bad, it calls {@code failed}
     * instead, and {@code listener} once the file is mended.
     */
    public Subscription onChange(Consumer<ResolvedTheme> listener, Consumer<ThemeException> failed) {
        return ChangeLoop.start(new Follower(listener, failed));
    }

    private ResolvedTheme resolve(SystemTheme desktop) {
        ThemeData data;
        if (file != null) {
            ThemeData stated = load(file);
            data = base == null ? stated : base.data.merge(stated).namedAfter(stated);
        } else {
            data = base == null ? desktop.data() : base.data;
        }
        ColorMode wanted = mode == null ? desktop.mode() : mode;
        ColorMode other = wanted == ColorMode.DARK ? ColorMode.LIGHT : ColorMode.DARK;
        boolean hasOnlyOther = data.variant(wanted) == null && data.variant(other) != null;
        for (Object overlay : overlays) {
            data = data.merge(load(overlay));
        }
        // A sparse overlay for both modes does not give a theme the variant that it lacks.
        Layer added = data.variant(wanted);
        if (hasOnlyOther && added != null && Validation.lacksRequired(added)) {
            wanted = other;
        }
        if (accent != null) {
            data = PresetMerge.withAccent(data, accent);
        }
        if (data.isDesktopTheme && (accent != null || dpi != null)) {
            data = data.copy();
            data.isDesktopTheme = false;
        }
        Host host = dpi == null ? desktop.host() : desktop.host().withDpi(dpi);
        return new ResolvedTheme(Resolver.resolve(data, wanted, host));
    }

    private static ThemeData load(Object fileOrTheme) {
        return (fileOrTheme instanceof Path path ? Theme.read(path) : (Theme) fileOrTheme).data;
    }

    private ThemeChoice adding(Object overlay) {
        ThemeChoice choice = copy();
        choice.overlays = new ArrayList<>(overlays);
        choice.overlays.add(Objects.requireNonNull(overlay));
        return choice;
    }

    private ThemeChoice copy() {
        ThemeChoice choice = new ThemeChoice();
        choice.environment = environment;
        choice.base = base;
        choice.file = file;
        choice.overlays = overlays;
        choice.mode = mode;
        choice.accent = accent;
        choice.dpi = dpi;
        return choice;
    }

    private final class Follower implements ChangeLoop.Task {
        private final Consumer<ResolvedTheme> listener;
        private final Consumer<ThemeException> failed;
        private volatile SystemTheme desktop;
        private @Nullable ResolvedTheme last;
        private @Nullable String lastFailure;

        Follower(Consumer<ResolvedTheme> listener, Consumer<ThemeException> failed) {
            this.listener = listener;
            this.failed = failed;
            Seen start = seen;
            desktop = start != null ? start.desktop() : SystemTheme.read(environment);
            try {
                last = start != null ? start.theme() : resolve(desktop);
            } catch (ThemeException e) {
                // The first check meets the same failure and reports it.
                last = null;
            }
        }

        @Override
        public void arm(ChangeLoop loop) {
            loop.own(desktop.onChange(next -> {
                desktop = next;
                loop.wakeNow();
            }));
            List<Path> files = Stream.concat(Stream.ofNullable(file), overlays.stream())
                    .filter(Path.class::isInstance)
                    .map(Path.class::cast)
                    .toList();
            if (!files.isEmpty()) {
                loop.own(FileWatch.watch(files, loop)::close);
            }
        }

        @Override
        public void check(ChangeLoop loop) {
            ResolvedTheme next;
            try {
                next = resolve(desktop);
            } catch (ThemeException e) {
                boolean repeated = Objects.equals(e.getMessage(), lastFailure);
                last = null;
                lastFailure = e.getMessage();
                if (!repeated && loop.isOpen()) {
                    failed.accept(e);
                }
                return;
            }
            boolean same = next.equals(last);
            last = next;
            lastFailure = null;
            if (!same && loop.isOpen()) {
                listener.accept(next);
            }
        }
    }
}
