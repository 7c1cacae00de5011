package dev.livery.cli.commands;

import dev.livery.cli.console.Display;
import dev.livery.cli.console.Failure;
import dev.livery.cli.console.Image;
import dev.livery.cli.console.Subcommand;
import dev.livery.cli.theme.ThemeOptions;
import dev.livery.cli.workbench.PluginsCommand;
import dev.livery.cli.workbench.ProductOptions;
import dev.livery.shell.Product;
import dev.livery.shell.Workbench;
import dev.livery.theme.ThemeChoice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "workbench",
        description = "Open the workbench, with a file tree and the given files.",
        subcommands = PluginsCommand.class)
final class WorkbenchCommand extends Subcommand {
    enum Toolkit {
        FX,
        GTK
    }

    @Option(
            names = "--toolkit",
            paramLabel = "fx|gtk",
            description = "The toolkit that draws. Default: fx, if it is installed and has a display.")
    @Nullable
    Toolkit given;

    @Mixin
    ProductOptions options = new ProductOptions();

    @Option(names = "--screenshot", paramLabel = "F.png", description = "Write the first frame to a file and exit.")
    @Nullable
    Path screenshot;

    @Option(
            names = "--reuse-window",
            description = "Open the files in the running workbench of this ID, if there is one, and exit.")
    boolean reuseWindow;

    @Parameters(
            paramLabel = "FILE",
            description = "Files to open, the last one active. A folder replaces the last run's.")
    List<Path> files = new ArrayList<>();

    @Mixin
    ThemeOptions theme = new ThemeOptions();

    @Override
    public Integer call() {
        Display display = new Display(System.getenv());
        Toolkit toolkit = given != null ? given : usualToolkit(display);
        String name = toolkit.name().toLowerCase(Locale.ROOT);
        if (!Image.hasToolkit(name)) {
            throw new Failure(Image.lacks("--toolkit " + name));
        }
        ThemeChoice choice = theme.choice();
        // A bad theme is reported before a toolkit starts.
        choice.current();
        Product.Builder builder = describe();
        Product product = (theme.isGiven() ? builder.overridingTheme(choice) : builder.theme(choice))
                .toolkit(name)
                .build();
        if (screenshot != null) {
            try {
                Workbench.screenshot(product, screenshot);
            } catch (IOException e) {
                throw Failure.cannotWrite(screenshot, e);
            }
            return 0;
        }
        Optional<String> noDisplay = toolkit == Toolkit.GTK ? display.whyMissingWithWayland() : display.whyMissing();
        if (noDisplay.isPresent()) {
            throw new Failure("cannot open a window: " + noDisplay.get() + ". --screenshot F.png needs none.");
        }
        Workbench.run(product);
        return 0;
    }

    /** A running window keeps its tree, so a folder gets a window of its own. */
    private Product.Builder describe() {
        return reuseWindow && files.stream().noneMatch(Files::isDirectory)
                ? options.describe(List.of()).singleInstance(files)
                : options.describe(files).acceptFiles();
    }

    /** JavaFX cannot open a window on Wayland without Xwayland. */
    private Toolkit usualToolkit(Display display) {
        boolean onlyWayland = screenshot == null
                && display.whyMissing().isPresent()
                && display.whyMissingWithWayland().isEmpty();
        return Image.drawsOnlyWithGtk() || (onlyWayland && Image.hasToolkit("gtk")) ? Toolkit.GTK : Toolkit.FX;
    }
}
