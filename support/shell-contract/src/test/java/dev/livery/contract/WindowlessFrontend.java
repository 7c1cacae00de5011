package dev.livery.contract;

import dev.livery.shell.internal.frontend.Frame;
import dev.livery.shell.internal.frontend.Frontend;
import dev.livery.shell.internal.frontend.Host;
import dev.livery.shell.internal.frontend.MenuEntry;
import dev.livery.shell.internal.frontend.Shell;
import dev.livery.shell.view.Element;
import dev.livery.theme.dialog.FileRequest;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;

/** An event loop that draws nothing, and so starts in a fraction of a toolkit's time. */
public final class WindowlessFrontend implements Frontend, Host {
    static final String NAME = "windowless";

    private final BlockingQueue<Runnable> queue = new LinkedBlockingQueue<>();
    private boolean exited;

    @Override
    public String toolkit() {
        return NAME;
    }

    @Override
    public Optional<String> obstacle() {
        return NAME.equals(System.getProperty("livery.toolkit"))
                ? Optional.empty()
                : Optional.of(NAME + " was not asked for");
    }

    @Override
    public void run(Shell shell, Path screenshot) {
        shell.attach(this);
        try {
            while (!exited) {
                queue.take().run();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void runLater(Runnable work) {
        queue.add(work);
    }

    @Override
    public void render(Frame frame) {}

    @Override
    public void renderView(String tabId, Element content) {}

    @Override
    public void discardView(String tabId) {}

    @Override
    public void focusView(String tabId) {}

    @Override
    public void showMenu(String groupId, String tabId, List<MenuEntry> entries) {}

    @Override
    public CompletableFuture<List<Path>> chooseFiles(FileRequest request) {
        return new CompletableFuture<>();
    }

    @Override
    public void exit() {
        exited = true;
    }
}
