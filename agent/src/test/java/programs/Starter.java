package programs;

import java.nio.file.Path;

/** Starts {@link SwingProgram} in another JVM, as updaters and launchers do. */
public final class Starter {
    private Starter() {}

    public static void main(String[] arguments) throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        System.exit(new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), "programs.SwingProgram")
                .inheritIO()
                .start()
                .waitFor());
    }
}
