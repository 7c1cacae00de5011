package dev.livery.shell.internal.launch;

import dev.livery.shell.internal.frontend.Frame;
import dev.livery.shell.internal.frontend.Host;
import dev.livery.shell.internal.frontend.MenuEntry;
import dev.livery.shell.view.Element;
import dev.livery.theme.dialog.FileRequest;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Stands in for a front-end while plugins are tried without a window. It draws nothing, and no later work runs. */
final class NoWindow implements Host {
    @Override
    public void runLater(Runnable work) {}

    @Override
    public void render(Frame frame) {}

    @Override
    public void renderView(String tabId, Element content) {}

    @Override
    public void discardView(String tabId) {}

    @Override
    public void focusView(String tabId) {}

    @Override
    public void showMenu(String groupId, @Nullable String tabId, List<MenuEntry> entries) {}

    @Override
    public CompletableFuture<List<Path>> chooseFiles(FileRequest request) {
        return new CompletableFuture<>();
    }

    @Override
    public void exit() {}
}
