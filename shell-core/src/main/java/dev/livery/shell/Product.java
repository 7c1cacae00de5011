package dev.livery.shell;

import dev.livery.base.Text;
import dev.livery.shell.appearance.Appearance;
import dev.livery.shell.document.DocumentType;
import dev.livery.shell.internal.api.ProductData;
import dev.livery.shell.plugin.PluginSources;
import dev.livery.shell.view.ViewType;
import dev.livery.theme.ThemeSource;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** An application, described once for every toolkit. It is immutable. */
public final class Product {
    final ProductData data;

    private Product(ProductData data) {
        this.data = data;
    }

    /**
     * Starts a description.
     *
     * @param id names the folder under {@code $XDG_CONFIG_HOME} that holds the product's layouts and keys
     */
    public static Builder builder(String id, String title) {
        if (id.isBlank() || id.startsWith(".") || id.chars().anyMatch(c -> c < ' ' || "/\\:".indexOf(c) >= 0)) {
            throw new IllegalArgumentException("the id " + Text.excerpt(id) + " must be a plain folder name");
        }
        return new Builder(new ProductData(id, title, Mode.workspace().data));
    }

    public String id() {
        return data.id;
    }

    public String title() {
        return data.title;
    }

    /** Returns the folder that holds what the product stores. It may not exist yet. */
    public Path configDirectory() {
        return data.directory();
    }

    /** Collects a product's parts. */
    public static final class Builder {
        private final ProductData data;

        private Builder(ProductData data) {
            this.data = data;
        }

        /** Adds a command. One with the id of a built-in command replaces it. */
        public Builder command(Command command) {
            if (data.commands.putIfAbsent(command.id(), command) != null) {
                throw new IllegalArgumentException("the command " + command.id() + " is added twice");
            }
            return this;
        }

        public Builder view(ViewType view) {
            if (data.views.putIfAbsent(view.id(), view) != null) {
                throw new IllegalArgumentException("the view " + view.id() + " is added twice");
            }
            return this;
        }

        /** Adds a view of files, and with it the commands that open and save. */
        public Builder documentType(DocumentType<?> type) {
            if (data.documentTypes.stream().anyMatch(other -> other.id().equals(type.id()))) {
                throw new IllegalArgumentException("the view " + type.id() + " is added twice");
            }
            data.documentTypes.add(type);
            return this;
        }

        /** Adds the text editor, with its commands, menus and toolbar items. Each front-end brings {@code shell-editor}, which has it. */
        public Builder editor() {
            data.editor = true;
            return this;
        }

        public Builder workspace(Mode mode) {
            data.workspace = mode.data.require(false);
            return this;
        }

        /** Gives the product a launcher, and says whether it starts there. */
        public Builder launcher(Mode mode, boolean startThere) {
            data.launcher = mode.data.require(true);
            data.startsInLauncher = startThere;
            return this;
        }

        public Builder appearance(Appearance appearance) {
            data.appearance = appearance;
            return this;
        }

        /** Sets the theme to use, in place of the desktop's. */
        public Builder theme(ThemeSource theme) {
            data.theme = theme;
            return this;
        }

        /** Sets a theme that applies whatever the user has chosen in Settings before, as a flag's should be. */
        public Builder overridingTheme(ThemeSource theme) {
            data.themeOverrides = true;
            return theme(theme);
        }

        /** Loads plugins from these sources, and the base plugin with About, the plugin manager and Settings. */
        public Builder plugins(PluginSources sources) {
            data.plugins = sources;
            return this;
        }

        /** Chooses {@code fx} or {@code gtk} where both are installed, as the property {@code livery.toolkit} does. */
        public Builder toolkit(String name) {
            data.toolkit = name;
            return this;
        }

        /** Sets the folder for stored files, in place of the one that the id names. */
        public Builder configDirectory(Path directory) {
            data.directory = directory;
            return this;
        }

        /**
         * Stores the {@linkplain Workbench#folder folder} of a workspace that has no project, for the next start.
         *
         * @param choice returns the folder to start in, given the last run's if that still exists
         */
        public Builder restoreFolder(Function<Optional<Path>, Path> choice) {
            data.firstFolder = choice;
            return this;
        }

        /** Adds a step that runs after the layout is loaded and before the first frame. */
        public Builder onStart(Consumer<Workbench> step) {
            data.onStart.add(step);
            return this;
        }

        /**
         * Keeps the product to one window for each user and display. If it is running already, that window opens the
         * files and is raised, and {@link Workbench#run} returns without starting a toolkit. Otherwise this run opens
         * them after its {@linkplain #onStart steps}, and {@linkplain #acceptFiles accepts files}.
         *
         * @param files those of the command line, perhaps none
         */
        public Builder singleInstance(List<Path> files) {
            data.handsOver = files.stream().map(Path::toAbsolutePath).toList();
            return acceptFiles();
        }

        /** Lets {@linkplain #singleInstance single-instance} starts use this run's window, which opens in any case. */
        public Builder acceptFiles() {
            data.acceptsFiles = true;
            return this;
        }

        public Product build() {
            return new Product(data.copy());
        }
    }
}
