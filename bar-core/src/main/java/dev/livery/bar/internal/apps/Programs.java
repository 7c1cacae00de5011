package dev.livery.bar.internal.apps;

import dev.livery.bar.internal.loop.Services;
import java.io.File;
import java.util.List;

/** The executable files on the {@code PATH}. */
final class Programs {
    private final List<String> folders;

    Programs(Services services) {
        folders = List.of(services.variable("PATH").orElse("/bin:/usr/bin").split(":", -1));
    }

    /** Takes a name or a path, and the folder in which the program would run, or empty. */
    boolean has(String program, String workingFolder) {
        if (program.contains("/")) {
            return isExecutable(program, workingFolder);
        }
        return folders.stream()
                .anyMatch(folder -> isExecutable(folder.isEmpty() ? program : folder + "/" + program, workingFolder));
    }

    private static boolean isExecutable(String path, String workingFolder) {
        File file = path.startsWith("/") || workingFolder.isEmpty() ? new File(path) : new File(workingFolder, path);
        return file.isFile() && file.canExecute();
    }
}
