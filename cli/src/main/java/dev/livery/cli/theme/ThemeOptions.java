package dev.livery.cli.theme;

import dev.livery.theme.ColorMode;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Rgba;
import dev.livery.theme.ThemeChoice;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The flags that choose a theme. With none of them, it is the desktop's. */
@Command(sortOptions = false, abbreviateSynopsis = true)
public final class ThemeOptions {
    @Spec(Spec.Target.MIXEE)
    @SuppressWarnings("NullAway.Init")
    CommandSpec command;

    @Option(names = "--preset", paramLabel = "NAME", description = "A bundled preset in place of the desktop's theme.")
    @Nullable
    String preset;

    @Option(names = "--file", paramLabel = "F", description = "A TOML theme in place of the desktop's.")
    @Nullable
    Path file;

    @Option(names = "--base", paramLabel = "NAME", description = "The preset that fills in what --file leaves out.")
    @Nullable
    String base;

    @Option(names = "--overlay", paramLabel = "F", description = "A sparse TOML theme to lay on top; repeatable.")
    List<Path> overlays = new ArrayList<>();

    @Option(
            names = "--accent",
            paramLabel = "COLOUR",
            converter = Values.Color.class,
            description = "An accent, such as '#3584e4', in place of the theme's.")
    @Nullable
    Rgba accent;

    @Option(
            names = "--mode",
            paramLabel = "light|dark",
            converter = Values.Mode.class,
            description = "The variant. Default: the desktop's.")
    @Nullable
    ColorMode mode;

    @Option(
            names = "--dpi",
            paramLabel = "N",
            converter = Values.Dpi.class,
            description = "For point sizes. Default: the desktop's, else 96.")
    @Nullable
    Double dpi;

    /** Returns what the flags chose. */
    public ThemeChoice choice() {
        ThemeChoice choice = start();
        for (Path overlay : overlays) {
            choice = choice.withOverlay(overlay);
        }
        if (accent != null) {
            choice = choice.withAccent(accent);
        }
        if (mode != null) {
            choice = choice.withMode(mode);
        }
        return dpi == null ? choice : choice.withDpi(dpi);
    }

    /** Returns whether any flag changes the desktop's colours. */
    public boolean isGiven() {
        return preset != null || file != null || !overlays.isEmpty() || accent != null || mode != null;
    }

    /** Returns the flags that were given, by their names without dashes, for a process in any folder. */
    public List<Map.Entry<String, String>> asPairs() {
        List<Map.Entry<String, String>> pairs = new ArrayList<>();
        add(pairs, "preset", preset);
        add(pairs, "file", file == null ? null : file.toAbsolutePath());
        add(pairs, "base", base);
        overlays.forEach(overlay -> add(pairs, "overlay", overlay.toAbsolutePath()));
        add(pairs, "accent", accent);
        add(pairs, "mode", mode == null ? null : mode.name().toLowerCase(Locale.ROOT));
        add(pairs, "dpi", dpi);
        return pairs;
    }

    /** Returns the chosen theme as it is now. */
    public ResolvedTheme resolve() {
        return choice().current();
    }

    private static void add(List<Map.Entry<String, String>> pairs, String name, @Nullable Object value) {
        if (value != null) {
            pairs.add(Map.entry(name, value.toString()));
        }
    }

    private ThemeChoice start() {
        if (file != null && preset != null) {
            throw new ParameterException(
                    command.commandLine(), "--preset and --file exclude each other; --base puts a preset under a file");
        }
        if (file != null) {
            return base == null
                    ? ThemeChoice.file(file)
                    : ThemeChoice.file(file).withBase(base);
        }
        if (base != null) {
            throw new ParameterException(command.commandLine(), "--base needs --file");
        }
        return preset == null ? ThemeChoice.desktop() : ThemeChoice.preset(preset);
    }
}
