package dev.livery.cli.workbench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Decides which folder a start opens.
 *
 * @param paths those of the command line
 */
record StartFolder(List<Path> paths, Path workingDirectory, Path home) {
    Path choose(Optional<Path> last) {
        List<Path> given = paths.stream()
                .map(workingDirectory::resolve)
                .map(Path::normalize)
                .toList();
        return given.reversed().stream()
                .filter(Files::isDirectory)
                .findFirst()
                .or(() -> last.filter(folder -> !givesWay(folder, given)))
                .orElse(workingDirectory);
    }

    /** The last folder gives way to a shell's, if it was no project or if the files to open are only in the shell's. */
    private boolean givesWay(Path last, List<Path> files) {
        boolean worksHere = files.stream().anyMatch(file -> file.startsWith(workingDirectory))
                && files.stream().noneMatch(file -> file.startsWith(last));
        return isProject(workingDirectory) && (worksHere || !isProject(last));
    }

    /** A desktop starts programs in the home folder or in the root. */
    private boolean isProject(Path folder) {
        return !home.startsWith(folder);
    }
}
