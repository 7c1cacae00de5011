package dev.livery.agent;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Loads Livery and its libraries from the folders under {@code LIVERY-INF} in the agent's jar. The program's loader is
 * not its parent, so neither side finds the other's FlatLaf, JNA, Livery or service providers.
 */
final class BundleClassLoader extends ClassLoader {
    private static final String BUNDLE = "LIVERY-INF/";
    private static final String VERSIONS = "/META-INF/versions/";
    private static final String AGENT = "dev.livery.agent.";
    private static final String ISOLATED = AGENT + "isolated.";

    /** What is missing from these must not be filled in from another version. */
    private static final List<String> PRIVATE = List.of("dev.livery.", "com.formdev.", "com.sun.jna.");

    private static volatile @Nullable ClassRewriter rewriter;

    static {
        registerAsParallelCapable();
    }

    private final ClassLoader program;
    private final boolean isolates;
    private final ZipFile jar;
    private final List<String> folders;

    private BundleClassLoader(ClassLoader program, boolean isolates) throws IOException {
        super("livery-agent", getPlatformClassLoader());
        this.program = program;
        this.isolates = isolates;
        jar = new ZipFile(agentJar());
        folders = foldersOf(jar);
    }

    /** Returns a new loader that asks {@code program} for JavaFX, and for the libraries that connectors recognise. */
    static BundleClassLoader over(ClassLoader program) throws IOException {
        return new BundleClassLoader(program, true);
    }

    /** Returns the rewriter, which has a loader to itself, since the others call it for their classes. */
    static ClassRewriter rewriter() throws IOException, ReflectiveOperationException {
        ClassRewriter known = rewriter;
        if (known == null) {
            known = new BundleClassLoader(getPlatformClassLoader(), false).create("AsmRewriter", ClassRewriter.class);
            rewriter = known;
        }
        return known;
    }

    static File agentJar() throws IOException {
        try {
            return new File(BundleClassLoader.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }

    /** Creates an object of a class in the package {@code isolated}. */
    <T> T create(String simpleName, Class<T> type) throws ReflectiveOperationException {
        return loadClass(ISOLATED + simpleName)
                .asSubclass(type)
                .getConstructor()
                .newInstance();
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (name.equals(AgentLookAndFeel.CLASS_NAME)) {
            synchronized (getClassLoadingLock(name)) {
                Class<?> loaded = findLoadedClass(name);
                return loaded != null ? loaded : defineLook(name);
            }
        }
        if (name.startsWith(AGENT) && !name.startsWith(ISOLATED)) {
            return Class.forName(name, false, BundleClassLoader.class.getClassLoader());
        }
        String path = name.replace('.', '/');
        ZipEntry entry = name.startsWith(ISOLATED) ? jar.getEntry(path + ".class") : first(path + ".classdata");
        if (entry != null) {
            synchronized (getClassLoadingLock(name)) {
                Class<?> loaded = findLoadedClass(name);
                return loaded != null ? loaded : define(name, entry);
            }
        }
        for (String prefix : PRIVATE) {
            if (name.startsWith(prefix)) {
                throw new ClassNotFoundException(name);
            }
        }
        // A program's loader may hide parts of the JDK.
        return (name.startsWith("java.") || name.startsWith("javax.") ? getParent() : program).loadClass(name);
    }

    @Override
    protected @Nullable URL findResource(String name) {
        ZipEntry entry = first(name);
        return entry == null ? null : url(entry);
    }

    @Override
    protected Enumeration<URL> findResources(String name) {
        List<URL> found = new ArrayList<>();
        for (String folder : folders) {
            ZipEntry entry = jar.getEntry(folder + name);
            if (entry != null) {
                found.add(url(entry));
            }
        }
        return Collections.enumeration(found);
    }

    private Class<?> define(String name, ZipEntry entry) throws ClassNotFoundException {
        try (InputStream in = jar.getInputStream(entry)) {
            byte[] bytes = in.readAllBytes();
            if (isolates && !name.startsWith(ISOLATED)) {
                bytes = rewriter().isolate(name, bytes);
            }
            return defineClass(name, bytes, 0, bytes.length, BundleClassLoader.class.getProtectionDomain());
        } catch (IOException | ReflectiveOperationException e) {
            throw new ClassNotFoundException(name, e);
        }
    }

    private Class<?> defineLook(String name) throws ClassNotFoundException {
        try {
            byte[] bytes = rewriter().lookSubclass();
            return defineClass(name, bytes, 0, bytes.length, BundleClassLoader.class.getProtectionDomain());
        } catch (IOException | ReflectiveOperationException e) {
            throw new ClassNotFoundException(name, e);
        }
    }

    private @Nullable ZipEntry first(String path) {
        for (String folder : folders) {
            ZipEntry entry = jar.getEntry(folder + path);
            if (entry != null) {
                return entry;
            }
        }
        return null;
    }

    private URL url(ZipEntry entry) {
        try {
            return URI.create("jar:" + agentJar().toURI().toASCIIString() + "!/" + entry.getName())
                    .toURL();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns each library's folder, after the folders of multi-release jars that apply, newest first. */
    private static List<String> foldersOf(ZipFile jar) {
        List<String> folders = new ArrayList<>();
        for (ZipEntry entry : Collections.list(jar.entries())) {
            String name = entry.getName();
            if (name.startsWith(BUNDLE) && name.indexOf('/', BUNDLE.length()) == name.length() - 1) {
                folders.add(name.substring(0, name.length() - 1));
            }
        }
        List<String> ordered = new ArrayList<>();
        for (String folder : folders) {
            if (jar.getEntry(folder + VERSIONS) != null) {
                for (int release = Runtime.version().feature(); release >= 9; release--) {
                    if (jar.getEntry(folder + VERSIONS + release) != null) {
                        ordered.add(folder + VERSIONS + release + "/");
                    }
                }
            }
            ordered.add(folder + "/");
        }
        return List.copyOf(ordered);
    }
}
