package dev.livery.shell.internal.plugin;

import dev.livery.shell.Failures;
import dev.livery.shell.plugin.Plugin;
import java.io.IOException;
import java.lang.module.FindException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The modules of one plugin's layer: its own jar first, then the libraries that the layers above do not supply. */
final class PluginModules implements ModuleFinder {
    private final Map<String, ModuleReference> modules = new LinkedHashMap<>();

    /** Copies the jars into {@code folder}. The last of {@code parents} is the program's layer. */
    PluginModules(PluginCandidate found, Path folder, List<ModuleLayer> parents, Consumer<String> warnings)
            throws IOException {
        List<ModuleReference> all = new ArrayList<>();
        for (Path jar : found.jars) {
            String legalName = nameFor(found.id());
            Path copy = Files.copy(jar, folder.resolve(all.isEmpty() ? legalName : libraryName(jar)));
            all.addAll(read(jar, copy, "library" + all.size() + "." + legalName));
        }
        // A plain jar reads every module above it, and the JDK lets it read only one of each name.
        boolean plain = all.stream().anyMatch(module -> module.descriptor().isAutomatic());
        for (ModuleReference module : all) {
            String name = module.descriptor().name();
            if (!modules.isEmpty() && (plain || name.startsWith("dev.livery.")) && isIn(parents, name)) {
                warnings.accept("its library " + name + " is not used, since the program or a dependency has one");
            } else if (modules.putIfAbsent(name, module) != null) {
                throw new IllegalArgumentException("it has the module " + name + " twice");
            }
        }
        if (plain) {
            Set<String> taken = exportedBy(parents.getLast());
            modules.replaceAll((name, module) -> without(taken, module, warnings));
        }
        if (!Plugin.class.getModule().isNamed()) {
            modules.replaceAll((name, module) -> forClassPath(module, parents));
        }
    }

    List<String> names() {
        return List.copyOf(modules.keySet());
    }

    @Override
    public Optional<ModuleReference> find(String name) {
        return Optional.ofNullable(modules.get(name));
    }

    @Override
    public Set<ModuleReference> findAll() {
        return Set.copyOf(modules.values());
    }

    /** A file name such as {@code scala_2.13.jar} makes no module name, so such a library gets another. */
    private static Set<ModuleReference> read(Path jar, Path copy, String legalName) throws IOException {
        try {
            return ModuleFinder.of(copy).findAll();
        } catch (FindException perhapsItsName) {
            Path renamed = Files.move(copy, copy.resolveSibling(legalName));
            try {
                return ModuleFinder.of(renamed).findAll();
            } catch (FindException e) {
                String cause = Failures.describe(Objects.requireNonNullElse(e.getCause(), e));
                throw new IllegalArgumentException(
                        jar.getFileName() + " is not a usable module: " + cause.replace(" " + legalName, ""), e);
            }
        }
    }

    /** A plain jar's module is named after its file, so the copy gets a name that is sure to be legal and its own. */
    private static String nameFor(String id) {
        return "plugin.P" + id.replace('.', 'D').replace('-', 'H').replace('_', 'U') + ".jar";
    }

    private static String libraryName(Path jar) {
        String name = String.valueOf(jar.getFileName());
        return name.substring(0, name.length() - ".jar".length()) + ".jar";
    }

    private static boolean isIn(List<ModuleLayer> layers, String module) {
        return layers.stream().anyMatch(layer -> layer.findModule(module).isPresent());
    }

    /** Where the program runs on the class path, its libraries are no modules, so a plugin cannot require them. */
    private ModuleReference forClassPath(ModuleReference module, List<ModuleLayer> parents) {
        ModuleDescriptor stated = module.descriptor();
        if (stated.isAutomatic()) {
            return module;
        }
        ModuleDescriptor.Builder relaxed =
                ModuleDescriptor.newModule(stated.name(), stated.modifiers()).packages(stated.packages());
        stated.requires().stream()
                .filter(other -> modules.containsKey(other.name()) || isIn(parents, other.name()))
                .forEach(relaxed::requires);
        stated.exports().forEach(relaxed::exports);
        stated.opens().forEach(relaxed::opens);
        stated.uses().forEach(relaxed::uses);
        stated.provides().forEach(relaxed::provides);
        return describedAs(relaxed.build(), module);
    }

    private static Set<String> exportedBy(ModuleLayer layer) {
        return layer.modules().stream()
                .flatMap(module -> module.getPackages().stream().filter(module::isExported))
                .collect(Collectors.toSet());
    }

    /** The JDK refuses a plain jar that unpacks a library of the program's, and a later program may have more. */
    private static ModuleReference without(Set<String> taken, ModuleReference module, Consumer<String> warnings) {
        ModuleDescriptor stated = module.descriptor();
        Set<String> own = new TreeSet<>(stated.packages());
        if (!stated.isAutomatic() || !own.removeAll(taken)) {
            return module;
        }
        Set<String> dropped = new TreeSet<>(stated.packages());
        dropped.removeAll(own);
        warnings.accept("its copy of " + String.join(", ", dropped) + " is not used, since the program has one");
        ModuleDescriptor.Builder rest =
                ModuleDescriptor.newAutomaticModule(stated.name()).packages(own);
        for (ModuleDescriptor.Provides service : stated.provides()) {
            List<String> providers = service.providers().stream()
                    .filter(type -> own.contains(type.substring(0, type.lastIndexOf('.'))))
                    .toList();
            if (!providers.isEmpty()) {
                rest.provides(service.service(), providers);
            }
        }
        return describedAs(rest.build(), module);
    }

    private static ModuleReference describedAs(ModuleDescriptor descriptor, ModuleReference module) {
        return new ModuleReference(descriptor, module.location().orElse(null)) {
            @Override
            public ModuleReader open() throws IOException {
                return module.open();
            }
        };
    }
}
