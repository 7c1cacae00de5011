package programs;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;

/** Runs {@link FxProgram} from a class path that the system's loader does not see. */
public final class PluginHost {
    private PluginHost() {}

    public static void main(String[] classPath) throws Exception {
        URL[] urls = new URL[classPath.length];
        for (int i = 0; i < urls.length; i++) {
            urls[i] = Path.of(classPath[i]).toUri().toURL();
        }
        ClassLoader loader = new URLClassLoader(urls, ClassLoader.getPlatformClassLoader());
        Thread.currentThread().setContextClassLoader(loader);
        loader.loadClass("programs.FxProgram").getMethod("main", String[].class).invoke(null, (Object) new String[0]);
    }
}
