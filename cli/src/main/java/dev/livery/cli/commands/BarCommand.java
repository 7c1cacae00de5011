package dev.livery.cli.commands;

import dev.livery.cli.bar.Check;
import dev.livery.cli.bar.ConfigOption;
import dev.livery.cli.bar.Control;
import dev.livery.cli.bar.Foreground;
import dev.livery.cli.bar.Import;
import dev.livery.cli.bar.Init;
import dev.livery.cli.console.Failure;
import dev.livery.cli.console.Subcommand;
import dev.livery.cli.theme.ThemeOptions;
import dev.livery.theme.ThemeChoice;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "bar",
        description = "Run the Wayland bar in the foreground, or control the running one.",
        subcommands = {Check.class, Import.class, Init.class})
final class BarCommand extends Subcommand {
    @Mixin
    ConfigOption config = new ConfigOption();

    @Mixin
    ThemeOptions theme = new ThemeOptions();

    @Option(
            names = "--keep-running",
            description =
                    "If the configuration fails at the start, show a minimal bar and the error instead of exiting.")
    boolean keepsRunning;

    @Override
    public Integer call() {
        ThemeChoice choice = theme.choice();
        // A bad theme is reported before the toolkit starts.
        choice.current();
        return Foreground.run(config.file, choice, keepsRunning);
    }

    @Command(description = "Print pong if a bar is running.")
    void ping() {
        control("ping");
    }

    @Command(description = "Print the names of the windows, closed ones too.")
    void list() {
        control("list");
    }

    @Command(description = "Open a window.", aliases = "show")
    void open(@Parameters(paramLabel = "WINDOW", description = "Its name.") String window) {
        control("open", window);
    }

    @Command(description = "Close a window.", aliases = "hide")
    void close(@Parameters(paramLabel = "WINDOW", description = "Its name.") String window) {
        control("close", window);
    }

    @Command(description = "Open a window that is closed, or close one that is open.")
    void toggle(@Parameters(paramLabel = "WINDOW", description = "Its name.") String window) {
        control("toggle", window);
    }

    @Command(description = "Open a window and give it the keyboard, until Escape.")
    void focus(@Parameters(paramLabel = "WINDOW", description = "Its name.") String window) {
        control("focus", window);
    }

    @Command(description = "Run the configuration again. After an error the old bar stays.")
    void reload() {
        control("reload");
    }

    @Command(name = "reload-css", description = "Read the style sheet again.")
    void reloadCss() {
        control("reload-css");
    }

    @Command(description = "Print a signal's value.")
    void get(@Parameters(paramLabel = "KEY", description = "Such as theme.mode.") String key) {
        control("get", key);
    }

    @Command(description = "Write a signal.")
    void set(
            @Parameters(paramLabel = "KEY", description = "The signal.") String key,
            @Parameters(paramLabel = "VALUE", description = "Any text.") String value) {
        control("set", key, value);
    }

    @Command(description = "Print every signal: its key, a tab and its value.")
    void signals() {
        control("signals");
    }

    @Command(description = "End the bar, and wait until it has gone.")
    void quit() {
        control("quit");
    }

    private void control(String command, String... arguments) {
        try {
            out().print(Control.run(command, arguments));
        } catch (IOException e) {
            throw new Failure(command + " failed: " + e.getMessage(), e);
        }
    }
}
