package dev.livery.cli.bar;

import dev.livery.bar.internal.config.ConfigException;
import dev.livery.bar.internal.config.ConfigPath;
import dev.livery.bar.internal.loop.Messages;
import dev.livery.bar.internal.loop.Services;
import dev.livery.bar.internal.run.Bar;
import dev.livery.cli.console.Subcommand;
import dev.livery.cli.theme.ThemeOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "check",
        description = "Load a configuration and its style sheet without a display, and report their faults.")
public final class Check extends Subcommand {
    @Spec
    @SuppressWarnings("NullAway.Init")
    CommandSpec spec;

    @Mixin
    ConfigOption config = new ConfigOption();

    @Mixin
    ThemeOptions theme = new ThemeOptions();

    @Option(names = "--strict", description = "Give status 1 for a warning too.")
    boolean strict;

    @Override
    public Integer call() {
        Services services = Foreground.services();
        Optional<Path> file = Foreground.configuration(config.orThatOf(spec.parent()), services);
        if (file.isEmpty()) {
            note("there is no " + ConfigPath.usual(services) + ", so the built-in configuration is checked");
        }
        try (Bar bar = new Bar(services, theme.choice(), file.orElse(null))) {
            Messages messages = services.messages();
            bar.check().filter(Files::isRegularFile).ifPresent(sheet -> checkStyleSheet(sheet, messages));
            return messages.hasErred() || (strict && messages.hasWarned()) ? 1 : 0;
        } catch (ConfigException e) {
            throw Foreground.configError(e);
        }
    }

    private static void checkStyleSheet(Path sheet, Messages messages) {
        try {
            Foreground.frontend().checkStyleSheet(sheet, messages);
        } catch (IllegalStateException e) {
            messages.warn(sheet + " was not checked: " + Messages.describe(e));
        }
    }
}
