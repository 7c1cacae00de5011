package dev.livery.shell.fx;

import dev.livery.icons.FileType;
import dev.livery.shell.Shortcut;
import dev.livery.shell.fx.base.Clipboards;
import dev.livery.shell.fx.base.Context;
import dev.livery.shell.fx.window.WorkbenchWindows;
import dev.livery.shell.internal.frontend.ClipboardAction;
import dev.livery.shell.internal.frontend.Frame;
import dev.livery.shell.internal.frontend.Host;
import dev.livery.shell.internal.frontend.MenuEntry;
import dev.livery.shell.internal.frontend.Shell;
import dev.livery.shell.view.Element;
import dev.livery.theme.dialog.FileRequest;
import dev.livery.theme.fx.FxFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** One run of a workbench on JavaFX's thread. */
final class FxHost implements Host {
    private final Context context;
    private final Stylesheets stylesheets;
    private final WorkbenchWindows windows;
    private final boolean onScreen;
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private int changes;

    FxHost(Shell shell, boolean onScreen) {
        this.onScreen = onScreen;
        context = new Context(shell);
        stylesheets = new Stylesheets(context);
        windows = new WorkbenchWindows(context, stylesheets.sheets(), onScreen, this::runLater);
    }

    FxHost attach() {
        context.shell.attach(this);
        return this;
    }

    @Override
    public void runLater(Runnable work) {
        if (!ended.isDone()) {
            Platform.runLater(work);
        }
    }

    @Override
    public void render(Frame frame) {
        changes++;
        stylesheets.setStyle(frame.style());
        windows.render(frame);
    }

    @Override
    public void renderView(String tabId, Element content) {
        changes++;
        windows.renderView(tabId, content);
    }

    @Override
    public void discardView(String tabId) {
        windows.discardView(tabId);
    }

    @Override
    public void focusView(String tabId) {
        windows.focusView(tabId);
    }

    @Override
    public void commitEdit() {
        context.pendingEdit.commit();
    }

    @Override
    public boolean fieldHasKeyboard() {
        Node owner = focusOwner();
        return owner instanceof TextInputControl || owner instanceof Spinner<?>;
    }

    @Override
    public void copyText(String text) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    }

    @Override
    public boolean canPerform(ClipboardAction action) {
        Node owner = focusOwner();
        return owner != null && Clipboards.canPerform(action, owner);
    }

    @Override
    public void perform(ClipboardAction action) {
        Node owner = focusOwner();
        if (owner != null) {
            Clipboards.perform(action, owner);
        }
    }

    private @Nullable Node focusOwner() {
        Stage front = windows.frontStage();
        return front == null ? null : front.getScene().getFocusOwner();
    }

    @Override
    public void showMenu(String groupId, @Nullable String tabId, List<MenuEntry> entries) {
        windows.showMenu(groupId, tabId, entries);
    }

    @Override
    public CompletableFuture<List<Path>> chooseFiles(FileRequest request) {
        Stage owner = windows.frontStage();
        return onScreen && owner != null ? FxFiles.choose(owner, request) : new CompletableFuture<>();
    }

    @Override
    public boolean focusUnreadable() {
        return windows.focusUnreadable();
    }

    @Override
    public boolean widgetTakes(Shortcut key, Runnable passedOn) {
        return windows.widgetTakes(key);
    }

    @Override
    public void raise(String token) {
        // JavaFX has no way to pass the token on.
        windows.raise();
    }

    @Override
    public String mimeType(Path file) {
        return FileType.of(file).mimeType();
    }

    @Override
    public boolean isSubtype(String type, String parent) {
        return FileType.ofMimeType(type).isA(parent);
    }

    @Override
    public void exit() {
        try {
            windows.close();
            stylesheets.close();
        } finally {
            ended.complete(true);
        }
    }

    WorkbenchWindows windows() {
        return windows;
    }

    /** Returns how often something has been drawn anew. */
    int changes() {
        return changes;
    }

    CompletableFuture<Boolean> ended() {
        return ended;
    }
}
