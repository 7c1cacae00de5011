package dev.livery.theme.gtk.internal.dialog;

import dev.livery.theme.dialog.FileRequest;
import dev.livery.theme.dialog.FileRequest.Kind;
import dev.livery.theme.dialog.NameFilter;
import dev.livery.theme.gtk.internal.GtkThread;
import dev.livery.theme.internal.dialog.FileChoice;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.gnome.gio.AsyncReadyCallback;
import org.gnome.gio.AsyncResult;
import org.gnome.gio.Cancellable;
import org.gnome.gio.File;
import org.gnome.gio.ListModel;
import org.gnome.gio.ListStore;
import org.gnome.gtk.DialogError;
import org.gnome.gtk.FileDialog;
import org.gnome.gtk.FileFilter;
import org.gnome.gtk.Window;
import org.javagi.base.GErrorException;
import org.jspecify.annotations.Nullable;

/** GTK's own dialog for a request. */
final class RequestDialog {
    private RequestDialog() {}

    static void ask(@Nullable Window owner, FileRequest request, CompletableFuture<List<Path>> answer) {
        FileDialog dialog = of(request);
        Cancellable closer = new Cancellable();
        FileChoice.whenDone(answer, () -> GtkThread.later(closer::cancel));
        AsyncReadyCallback finished = (_, result, _) -> {
            try {
                answer.complete(paths(chosen(dialog, request.kind(), result)));
            } catch (GErrorException e) {
                if (isDismissal(e)) {
                    answer.complete(List.of());
                } else {
                    answer.completeExceptionally(new IOException(e.getMessage(), e));
                }
            } catch (IOException | RuntimeException e) {
                answer.completeExceptionally(e);
            }
        };
        switch (request.kind()) {
            case OPEN -> dialog.open(owner, closer, finished);
            case OPEN_SEVERAL -> dialog.openMultiple(owner, closer, finished);
            case SAVE -> dialog.save(owner, closer, finished);
            case FOLDER -> dialog.selectFolder(owner, closer, finished);
        }
    }

    private static FileDialog of(FileRequest request) {
        FileDialog dialog = new FileDialog();
        dialog.setTitle(request.title());
        request.folder()
                .ifPresent(folder ->
                        dialog.setInitialFolder(File.newForUri(folder.toUri().toString())));
        request.name().ifPresent(dialog::setInitialName);
        if (!request.filters().isEmpty()) {
            ListStore<FileFilter> filters = new ListStore<>(Objects.requireNonNull(FileFilter.getType()));
            request.filters().forEach(filter -> filters.append(filter(filter)));
            dialog.setFilters(filters);
            dialog.setDefaultFilter(filters.getItem(0));
        }
        return dialog;
    }

    private static FileFilter filter(NameFilter names) {
        FileFilter filter = new FileFilter();
        filter.setName(names.label());
        for (String pattern : names.patterns()) {
            if (pattern.equals("*")) {
                filter.addPattern(pattern);
            } else {
                filter.addSuffix(pattern.substring("*.".length()));
            }
        }
        return filter;
    }

    private static List<File> chosen(FileDialog dialog, Kind kind, AsyncResult result) throws GErrorException {
        return switch (kind) {
            case OPEN -> List.of(dialog.openFinish(result));
            case SAVE -> List.of(dialog.saveFinish(result));
            case FOLDER -> List.of(dialog.selectFolderFinish(result));
            case OPEN_SEVERAL -> {
                ListModel<?> files = dialog.openMultipleFinish(result);
                yield files.stream().map(File.class::cast).toList();
            }
        };
    }

    private static List<Path> paths(List<File> files) throws IOException {
        List<Path> paths = new ArrayList<>();
        for (File file : files) {
            String mounted = file.getPath();
            if (mounted == null) {
                throw new IOException(file.getUri() + " is not a file on this computer");
            }
            // A URI keeps the bytes of a name that the locale cannot spell.
            paths.add(file.hasUriScheme("file") ? Path.of(URI.create(file.getUri())) : Path.of(mounted));
        }
        return List.copyOf(paths);
    }

    private static boolean isDismissal(GErrorException e) {
        return e.getDomain().getValue().equals(DialogError.quark().getValue())
                && e.getCode() != DialogError.FAILED.getValue();
    }
}
