package dev.livery.bar.internal.process;

import dev.livery.bar.internal.loop.Services;
import java.io.File;
import java.util.List;
import java.util.Optional;

/** The executable files on the {@code PATH}. */
public final class Programs {
    private final List<String> folders;

    public Programs(Services services) {
        folders = List.of(services.variable("PATH").orElse("/bin:/usr/bin").split(":", -1));
    }

    public boolean has(String program, String workingFolder) {
        return find(program, workingFolder).isPresent();
    }

    /** Takes a name or a path, and the folder in which the program would run, or empty. */
    public Optional<File> find(String program, String workingFolder) {
        for (String folder : program.contains("/") ? List.of("") : folders) {
            String path = folder.isEmpty() ? program : folder + "/" + program;
            File file =
                    path.startsWith("/") || workingFolder.isEmpty() ? new File(path) : new File(workingFolder, path);
            if (file.isFile() && file.canExecute()) {
                return Optional.of(file);
            }
        }
        return Optional.empty();
    }
}
