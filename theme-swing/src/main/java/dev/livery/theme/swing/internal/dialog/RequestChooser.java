package dev.livery.theme.swing.internal.dialog;

import com.formdev.flatlaf.util.UIScale;
import dev.livery.theme.dialog.FileRequest;
import dev.livery.theme.dialog.FileRequest.Kind;
import dev.livery.theme.dialog.NameFilter;
import dev.livery.theme.internal.dialog.FileChoice;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Window;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.filechooser.FileFilter;
import org.jspecify.annotations.Nullable;

/** A {@code JFileChooser} for a request. Like a desktop's dialog, it refuses what is missing and asks before replacing. */
final class RequestChooser extends JFileChooser {
    private final Kind kind;

    RequestChooser(FileRequest request) {
        super(request.folder().map(Path::toFile).orElse(null));
        kind = request.kind();
        // Its own size leaves room for only a few files.
        setPreferredSize(UIScale.scale(new Dimension(720, 480)));
        setDialogTitle(request.title());
        setDialogType(kind == Kind.SAVE ? SAVE_DIALOG : OPEN_DIALOG);
        setFileSelectionMode(kind == Kind.FOLDER ? DIRECTORIES_ONLY : FILES_ONLY);
        setMultiSelectionEnabled(kind == Kind.OPEN_SEVERAL);
        List<Filter> filters = request.filters().stream().map(Filter::new).toList();
        setAcceptAllFileFilterUsed(filters.isEmpty());
        filters.forEach(this::addChoosableFileFilter);
        filters.stream().findFirst().ifPresent(this::setFileFilter);
        request.name().ifPresent(name -> setSelectedFile(new File(getCurrentDirectory(), name)));
    }

    /** Returns at the dialog's end, and handles events until then. */
    void ask(@Nullable Window owner, CompletableFuture<List<Path>> answer) {
        FileChoice.whenDone(answer, () -> EventQueue.invokeLater(this::cancelSelection));
        boolean approved = showDialog(owner, null) == APPROVE_OPTION;
        answer.complete(approved ? chosen().stream().map(File::toPath).toList() : List.of());
    }

    @Override
    public void approveSelection() {
        if (!chosen().isEmpty() && chosen().stream().allMatch(this::isAccepted)) {
            super.approveSelection();
        }
    }

    private List<File> chosen() {
        return (isMultiSelectionEnabled() ? Stream.of(getSelectedFiles()) : Stream.ofNullable(getSelectedFile()))
                .toList();
    }

    private boolean isAccepted(File file) {
        File needed = kind == Kind.SAVE ? file.getAbsoluteFile().getParentFile() : file;
        if (needed != null && !needed.exists()) {
            String message = quoted(needed) + " does not exist.";
            JOptionPane.showMessageDialog(this, message, getDialogTitle(), JOptionPane.ERROR_MESSAGE);
            return false;
        }
        return kind != Kind.SAVE || !file.exists() || mayReplace(file);
    }

    private boolean mayReplace(File file) {
        String[] choices = {"Replace", "Cancel"};
        int choice = JOptionPane.showOptionDialog(
                this,
                quoted(file) + " already exists. Replace it?",
                "Replace File",
                JOptionPane.OK_CANCEL_OPTION,
                JOptionPane.WARNING_MESSAGE,
                null,
                choices,
                choices[1]);
        return choice == 0;
    }

    /** Swing would take a line that starts with {@code <html>} for markup. */
    private static String quoted(File file) {
        return "\u201c" + file.getName().replace('\n', ' ') + "\u201d";
    }

    private static final class Filter extends FileFilter {
        private final NameFilter names;

        Filter(NameFilter names) {
            this.names = names;
        }

        @Override
        public boolean accept(File file) {
            return names.accepts(file.getName()) || file.isDirectory();
        }

        @Override
        public String getDescription() {
            return names.label();
        }
    }
}
