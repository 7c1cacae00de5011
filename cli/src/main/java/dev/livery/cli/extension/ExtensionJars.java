package dev.livery.cli.extension;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.InvalidModuleDescriptorException;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** Finds the extensions, which the launcher puts on the class path so that its start-up caches stay valid. */
public final class ExtensionJars {
    private ExtensionJars() {}

    public static List<Path> all() {
        List<Path> jars = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path", "").split(File.pathSeparator, -1)) {
            File jar = new File(entry);
            File folder = jar.getParentFile();
            if (folder != null && folder.getName().equals("extensions") && jar.isFile()) {
                jars.add(jar.toPath());
            }
        }
        return jars;
    }

    /** Lets this thread, and those that it starts, find the services that extensions declare only with {@code provides}. */
    public static void offerProvidedServices() {
        List<ModuleDescriptor.Provides> declared = new ArrayList<>();
        for (Path jar : all()) {
            try {
                declared.addAll(provides(jar));
            } catch (IOException _) {
                // The JVM passes over a broken jar too, and `livery doctor` names it.
            }
        }
        if (!declared.isEmpty()) {
            Thread thread = Thread.currentThread();
            thread.setContextClassLoader(new ServiceFiles(declared, thread.getContextClassLoader()));
        }
    }

    /** Returns what the jar's module descriptor provides, or nothing if it has none. */
    public static Set<ModuleDescriptor.Provides> provides(Path jar) throws IOException {
        try (JarFile file = new JarFile(jar.toFile(), false, JarFile.OPEN_READ, Runtime.version())) {
            JarEntry entry = file.getJarEntry("module-info.class");
            if (entry == null) {
                return Set.of();
            }
            try (InputStream in = file.getInputStream(entry)) {
                return ModuleDescriptor.read(in).provides();
            }
        } catch (InvalidModuleDescriptorException e) {
            throw new IOException("its module-info.class is not valid: " + e.getMessage(), e);
        }
    }
}
