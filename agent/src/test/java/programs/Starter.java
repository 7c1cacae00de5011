package programs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts {@link SwingProgram}, or its arguments, in another JVM, as updaters and launchers do. */
public final class Starter {
    private Starter() {}

    /** A system class loader that takes no agent. */
    public static final class Loader extends ClassLoader {
        public Loader(ClassLoader parent) {
            super(parent);
        }
    }

    public static void main(String[] arguments) throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(java, "-cp", System.getProperty("java.class.path")));
        command.addAll(arguments.length == 0 ? List.of("programs.SwingProgram") : List.of(arguments));
        System.exit(new ProcessBuilder(command).inheritIO().start().waitFor());
    }
}
