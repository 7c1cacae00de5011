package dev.livery.cli.workbench;

import dev.livery.cli.console.Image;
import dev.livery.shell.Product;
import dev.livery.shell.plugin.PluginSources;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The flags that say which folder and which plugins the default workbench has. */
public final class ProductOptions {
    @Spec(Spec.Target.MIXEE)
    @SuppressWarnings("NullAway.Init")
    CommandSpec command;

    @Option(
            names = "--id",
            paramLabel = "ID",
            description =
                    "The folder in XDG_CONFIG_HOME for the layout, drafts and plugins. Default: livery-workbench.")
    @Nullable
    String id;

    @Option(names = "--plugin-dir", paramLabel = "DIR", description = "A directory of plugins; repeatable.")
    List<Path> directories = new ArrayList<>();

    @Option(names = "--plugin", paramLabel = "JAR", description = "One plugin's jar or folder; repeatable.")
    List<Path> plugins = new ArrayList<>();

    /** Adds the flags that stood before the subcommand's name. */
    void inherit() {
        ProductOptions outer = (ProductOptions)
                Objects.requireNonNull(command.parent().mixins().get("options")).userObject();
        id = id != null ? id : outer.id;
        directories.addAll(0, outer.directories);
        plugins.addAll(0, outer.plugins);
    }

    public Product.Builder describe(List<Path> files) {
        PluginSources sources = PluginSources.standard();
        for (Path plugin : plugins) {
            sources = sources.withPath(plugin);
        }
        for (Path directory : directories) {
            sources = sources.withDirectory(directory);
        }
        sources = Image.plugins().map(sources::withDirectory).orElse(sources);
        try {
            return DefaultWorkbench.describe(id != null ? id : "livery-workbench", files)
                    .plugins(sources);
        } catch (IllegalArgumentException e) {
            throw new ParameterException(command.commandLine(), "--id: " + e.getMessage());
        }
    }
}
