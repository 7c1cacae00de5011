package dev.livery.shell.internal.plugin;

import dev.livery.base.Text;
import dev.livery.shell.plugin.Plugin;
import java.io.IOException;
import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One plugin's classes, in a module layer of their own above those of its dependencies. */
final class PluginLayer {
    final List<PluginLayer> parents;
    final List<String> warnings = new ArrayList<>();
    private final @Nullable ModuleLayer layer;
    private final @Nullable Class<?> main;
    private final @Nullable Path folder;
    private final Callable<Plugin> factory;

    /** Loads the main class, and runs none of its code. */
    PluginLayer(PluginCandidate found, List<PluginLayer> parents, JarCopies copies) throws IOException {
        this.parents = parents;
        Supplier<Plugin> builtIn = found.builtIn;
        if (builtIn != null) {
            layer = null;
            main = null;
            folder = null;
            factory = builtIn::get;
            return;
        }
        folder = copies.newFolder();
        List<ModuleLayer> above = layersAbove(parents);
        PluginModules modules = new PluginModules(found, folder, above, warnings::add);
        Configuration graph = Configuration.resolve(
                modules, above.stream().map(ModuleLayer::configuration).toList(), ModuleFinder.of(), modules.names());
        Module host = Plugin.class.getModule();
        ModuleLayer.Controller controller = ModuleLayer.defineModulesWithOneLoader(graph, above, host.getClassLoader());
        layer = controller.layer();
        if (!host.isNamed()) {
            layer.modules().forEach(module -> controller.addReads(module, host));
        }
        Module own = layer.findModule(modules.names().getFirst()).orElseThrow();
        Class<? extends Plugin> type = mainClass(own, found.descriptor.main());
        controller.addOpens(own, type.getPackageName(), host);
        main = type;
        factory = () -> type.getDeclaredConstructor().newInstance();
    }

    Plugin instantiate() throws Exception {
        return factory.call();
    }

    /** Returns the plugin's own loader, or the program's for one that is built in. */
    ClassLoader loader() {
        return (main != null ? main : Plugin.class).getClassLoader();
    }

    /** Returns whether the object's code is this plugin's. */
    boolean owns(Object object) {
        return main != null && main.getClassLoader().equals(object.getClass().getClassLoader());
    }

    /** Returns whether the failure passed through this plugin's code. */
    boolean threw(Throwable failure) {
        String module = main == null ? null : main.getModule().getName();
        return module != null
                && Arrays.stream(failure.getStackTrace()).anyMatch(frame -> module.equals(frame.getModuleName()));
    }

    void discard() {
        if (folder != null) {
            JarCopies.delete(folder.toFile());
        }
    }

    private static List<ModuleLayer> layersAbove(List<PluginLayer> parents) {
        List<ModuleLayer> layers = new ArrayList<>();
        for (PluginLayer parent : parents) {
            if (parent.layer != null) {
                layers.add(parent.layer);
            }
        }
        layers.add(Objects.requireNonNullElse(Plugin.class.getModule().getLayer(), ModuleLayer.boot()));
        return layers;
    }

    private static Class<? extends Plugin> mainClass(Module module, String name) {
        Class<?> type = Class.forName(module, name);
        if (type == null) {
            throw new IllegalArgumentException(
                    "its jar has no class " + Text.excerpt(name) + ", which is its \"main\"");
        }
        if (!Plugin.class.isAssignableFrom(type)) {
            throw new IllegalArgumentException(name + " does not implement " + Plugin.class.getName());
        }
        if (Modifier.isAbstract(type.getModifiers()) || !Modifier.isPublic(type.getModifiers())) {
            throw new IllegalArgumentException(name + " must be public and not abstract");
        }
        if (Arrays.stream(type.getConstructors()).noneMatch(constructor -> constructor.getParameterCount() == 0)) {
            throw new IllegalArgumentException(name + " has no public constructor without arguments");
        }
        return type.asSubclass(Plugin.class);
    }
}
