package dev.livery.theme.swing.internal.dialog;

import com.formdev.flatlaf.util.SystemFileChooser;
import dev.livery.theme.dialog.FileRequest;
import dev.livery.theme.dialog.FileRequest.Kind;
import dev.livery.theme.dialog.NameFilter;
import java.awt.Window;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The dialogs of Windows and macOS, through FlatLaf's native libraries. */
final class SystemChooser {
    private SystemChooser() {}

    /** Returns at the dialog's end, and handles events until then. */
    static List<Path> ask(@Nullable Window owner, FileRequest request) {
        SystemFileChooser chooser = of(request);
        if (chooser.showDialog(owner, null) != SystemFileChooser.APPROVE_OPTION) {
            return List.of();
        }
        Stream<File> chosen = chooser.isMultiSelectionEnabled()
                ? Stream.of(chooser.getSelectedFiles())
                : Stream.ofNullable(chooser.getSelectedFile());
        return chosen.map(File::toPath).toList();
    }

    private static SystemFileChooser of(FileRequest request) {
        SystemFileChooser chooser = new SystemFileChooser();
        chooser.setDialogTitle(request.title());
        chooser.setDialogType(
                request.kind() == Kind.SAVE ? SystemFileChooser.SAVE_DIALOG : SystemFileChooser.OPEN_DIALOG);
        chooser.setMultiSelectionEnabled(request.kind() == Kind.OPEN_SEVERAL);
        if (request.kind() == Kind.FOLDER) {
            chooser.setFileSelectionMode(SystemFileChooser.DIRECTORIES_ONLY);
        }
        request.folder().map(Path::toFile).ifPresent(chooser::setCurrentDirectory);
        request.name().ifPresent(name -> chooser.setSelectedFile(new File(chooser.getCurrentDirectory(), name)));
        chooser.setAcceptAllFileFilterUsed(request.filters().isEmpty());
        List<SystemFileChooser.FileFilter> filters = request.filters().stream()
                .map(filter -> filter.patterns().contains("*") ? chooser.getAcceptAllFileFilter() : byEnding(filter))
                .toList();
        filters.forEach(chooser::addChoosableFileFilter);
        filters.stream().findFirst().ifPresent(chooser::setFileFilter);
        return chooser;
    }

    /** macOS knows only the last part of an ending such as {@code tar.gz}. */
    private static SystemFileChooser.FileFilter byEnding(NameFilter filter) {
        return new SystemFileChooser.FileNameExtensionFilter(
                filter.label(),
                filter.patterns().stream()
                        .map(pattern -> pattern.substring(pattern.lastIndexOf('.') + 1))
                        .toArray(String[]::new));
    }
}
