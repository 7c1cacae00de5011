package dev.livery.shell.internal.launch;

import dev.livery.shell.Workbench;
import dev.livery.shell.internal.control.EventLoop;
import dev.livery.shell.internal.control.Reporter;
import dev.livery.shell.internal.instance.Instance;
import dev.livery.shell.internal.instance.Request;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/** Opens the files that a product was started with, and those that later starts hand over. */
record FileRequests(Workbench workbench, Reporter reporter, EventLoop loop) {
    Instance.Receiver receiver() {
        AtomicBoolean started = new AtomicBoolean();
        workbench.runLater(() -> started.set(true));
        return new Instance.Receiver(started::get, workbench::runLater, this::take);
    }

    void open(List<Path> files) {
        if (!files.isEmpty() && workbench.isLauncher()) {
            workbench.switchToWorkspace();
        }
        for (Path file : files) {
            reporter.guard("Opening " + file, () -> {
                if (!workbench.openFile(file)) {
                    reporter.error(file + " was not opened.");
                }
            });
        }
    }

    private void take(Request request) {
        open(request.files());
        // After the frame that shows the files, which may be in another window.
        workbench.runLater(() -> loop.host().raise(request.token()));
    }
}
