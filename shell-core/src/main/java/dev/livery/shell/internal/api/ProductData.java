package dev.livery.shell.internal.api;

import dev.livery.base.XdgDirs;
import dev.livery.shell.Command;
import dev.livery.shell.Workbench;
import dev.livery.shell.appearance.Appearance;
import dev.livery.shell.document.DocumentType;
import dev.livery.shell.plugin.PluginSources;
import dev.livery.shell.view.ViewType;
import dev.livery.theme.Platform;
import dev.livery.theme.ThemeChoice;
import dev.livery.theme.ThemeSource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The contents of a product. Only its builder changes one. */
public final class ProductData {
    public final String id;
    public final String title;
    public final Map<String, Command> commands = new LinkedHashMap<>();
    public final Map<String, ViewType> views = new LinkedHashMap<>();
    public final List<DocumentType<?>> documentTypes = new ArrayList<>();
    public final List<Consumer<Workbench>> onStart = new ArrayList<>();
    public ModeData workspace;
    public @Nullable ModeData launcher;
    public boolean startsInLauncher;
    public boolean editor;
    public @Nullable PluginSources plugins;
    public boolean themeOverrides;
    public Appearance appearance = Appearance.defaults();
    public ThemeSource theme = ThemeChoice.desktop();
    public String toolkit = "";
    public @Nullable Path directory;
    public @Nullable Function<Optional<Path>, Path> firstFolder;
    public boolean acceptsFiles;
    /** The files for the running instance, or null if this run opens a window in any case. */
    public @Nullable List<Path> handsOver;

    public ProductData(String id, String title, ModeData workspace) {
        this.id = id;
        this.title = title;
        this.workspace = workspace;
    }

    public Path directory() {
        return directory != null ? directory : configHome().resolve(id);
    }

    public ProductData copy() {
        ProductData copy = new ProductData(id, title, workspace);
        copy.commands.putAll(commands);
        copy.views.putAll(views);
        copy.documentTypes.addAll(documentTypes);
        copy.onStart.addAll(onStart);
        copy.launcher = launcher;
        copy.startsInLauncher = startsInLauncher;
        copy.editor = editor;
        copy.plugins = plugins;
        copy.themeOverrides = themeOverrides;
        copy.appearance = appearance;
        copy.theme = theme;
        copy.toolkit = toolkit;
        copy.directory = directory;
        copy.firstFolder = firstFolder;
        copy.acceptsFiles = acceptsFiles;
        copy.handsOver = handsOver;
        return copy;
    }

    private static Path configHome() {
        XdgDirs folders = new XdgDirs(System::getenv);
        Platform platform = Platform.current();
        return folders.absolute("XDG_CONFIG_HOME")
                .or(() -> platform == Platform.WINDOWS ? folders.absolute("APPDATA") : Optional.empty())
                .map(Path::of)
                .orElseGet(() -> Path.of(
                        folders.homeOrDefault(),
                        platform == Platform.MACOS ? "Library/Application Support" : ".config"));
    }
}
