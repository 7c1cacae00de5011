package dev.livery.agent;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Passes the agent on, since many programs are launchers or updaters that start the real one in another JVM. */
final class ChildJvms {
    private ChildJvms() {}

    /** Returns the command with the agent, or null if it does not start a JVM that can take one. */
    static String @Nullable [] withAgent(String[] command) throws IOException {
        File java = command.length == 0 ? null : findJava(command[0]);
        if (java == null || !takesAgents(java.getCanonicalFile())) {
            return null;
        }
        for (String word : command) {
            if (word.startsWith("-Djava.system.class.loader=")) {
                Messages.notThemed(
                        "the program sets java.system.class.loader, and a JVM whose loader takes no agent does not start");
                return null;
            }
        }
        String options = Agent.options().text();
        List<String> words = new ArrayList<>(List.of(command));
        words.add(1, "-javaagent:" + BundleClassLoader.agentJar() + (options.isEmpty() ? "" : "=" + options));
        return words.toArray(new String[0]);
    }

    private static @Nullable File findJava(String word) {
        File file = new File(word);
        if (!List.of("java", "java.exe", "javaw", "javaw.exe").contains(file.getName())) {
            return null;
        }
        if (file.getParent() != null) {
            // A relative path is the child's to resolve, in a folder that is not known here.
            return file.isAbsolute() ? file : null;
        }
        for (String folder :
                Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator, -1)) {
            if (new File(folder, word).isFile() || new File(folder, word + ".exe").isFile()) {
                return new File(folder, word);
            }
        }
        return null;
    }

    private static boolean takesAgents(File java) {
        String library = System.mapLibraryName("instrument");
        File bin = java.getParentFile();
        return new File(bin, library).isFile() || new File(bin, "../lib/" + library).isFile();
    }
}
