package dev.livery.shell.gtk;

import dev.livery.gtk.GtkCssProvider;
import dev.livery.gtk.GtkStyleContext;
import dev.livery.gtk.GtkText;
import dev.livery.gtk.GtkTextView;
import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.gdk.GdkDisplay;
import dev.livery.gtk.glib.Loop;
import dev.livery.icons.FileType;
import dev.livery.shell.Shortcut;
import dev.livery.shell.gtk.element.RenderContext;
import dev.livery.shell.gtk.text.Editor;
import dev.livery.shell.gtk.window.WorkbenchWindows;
import dev.livery.shell.internal.frontend.ClipboardAction;
import dev.livery.shell.internal.frontend.Frame;
import dev.livery.shell.internal.frontend.Host;
import dev.livery.shell.internal.frontend.MenuEntry;
import dev.livery.shell.internal.frontend.Shell;
import dev.livery.shell.internal.frontend.TextColors;
import dev.livery.shell.view.Element;
import dev.livery.theme.dialog.FileRequest;
import dev.livery.theme.gtk.GtkFiles;
import dev.livery.theme.gtk.GtkTheme;
import dev.livery.theme.gtk.internal.display.Displays;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.gnome.gdk.Display;
import org.gnome.gtk.CssProvider;
import org.gnome.gtk.Editable;
import org.gnome.gtk.Gtk;
import org.gnome.gtk.Widget;
import org.jspecify.annotations.Nullable;

/** One run of a workbench on GTK's main loop. */
final class GtkHost implements Host {
    // Without a compositor, whatever is clear around a popup comes out black.
    private static final String OPAQUE_POPUPS =
            "\ntooltip.background, popover.background > contents { box-shadow: none; border-radius: 0; }\n";

    private final Shell shell;
    private final GtkTheme theme;
    private final CssProvider sheet = new CssProvider();
    private final RenderContext context;
    final WorkbenchWindows windows;
    private String css = "";
    private boolean ended;

    private GtkHost(Shell shell, GtkTheme theme) {
        this.shell = shell;
        this.theme = theme;
        context = new RenderContext(shell);
        windows = new WorkbenchWindows(shell, context);
    }

    static void run(Shell shell, @Nullable Path screenshot) throws IOException {
        if (screenshot == null) {
            Displays.connect(shell.productId());
        } else {
            Displays.connectForPicture(shell.productId());
        }
        Loop.acquire(failure -> shell.report("An action", failure));
        try (GtkTheme theme = GtkTheme.apply(shell.theme())) {
            new GtkHost(shell, theme).runUntilExit(screenshot);
        } finally {
            Loop.release();
        }
    }

    private void runUntilExit(@Nullable Path screenshot) throws IOException {
        GdkDisplay display = GdkDisplay.requireDefault();
        GtkStyleContext.addProviderForDisplay(
                display, GtkCssProvider.of(sheet), Gtk.STYLE_PROVIDER_PRIORITY_APPLICATION);
        theme.onChange(_ -> restyle());
        try {
            shell.attach(this);
            if (screenshot == null) {
                Loop.runUntil(() -> ended);
            } else {
                Files.write(screenshot, Screenshot.png(windows.mainWindow(), windows.mainContent()));
            }
        } finally {
            windows.close();
            GtkStyleContext.removeProviderForDisplay(display, GtkCssProvider.of(sheet));
            display.flush();
        }
    }

    @Override
    public void runLater(Runnable work) {
        Loop.later(work);
    }

    @Override
    public void render(Frame frame) {
        if (!context.hasStyle() || !context.style().equals(frame.style())) {
            context.setStyle(frame.style());
            restyle();
        }
        windows.render(frame);
    }

    @Override
    public void renderView(String tabId, Element content) {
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
        context.pendingEdit().commit();
    }

    @Override
    public boolean fieldHasKeyboard() {
        Widget focus = windows.focusedWindow().getFocus();
        return focus instanceof Editable || (focus != null && focus.hasCssClass("lv-textarea-text"));
    }

    @Override
    public void copyText(String text) {
        Objects.requireNonNull(Display.getDefault()).getClipboard().setText(text);
    }

    @Override
    public boolean canPerform(ClipboardAction action) {
        GtkWidget focus = windows.openedWindow() == null ? null : windows.keyboardWidget();
        if (focus != null && GtkTextView.isInstance(focus)) {
            GtkTextView text = GtkTextView.cast(focus);
            return action.appliesTo(text.getBuffer().getHasSelection(), text.getIntProperty("editable") != 0);
        }
        return focus != null
                && GtkText.isInstance(focus)
                && action.appliesTo(
                        focus.getIntProperty("cursor-position") != focus.getIntProperty("selection-bound"), true);
    }

    @Override
    public void perform(ClipboardAction action) {
        Widget focus = windows.focusedWindow().getFocus();
        if (focus != null) {
            focus.activateActionIfExists(
                    switch (action) {
                        case CUT -> "clipboard.cut";
                        case COPY -> "clipboard.copy";
                        case PASTE -> "clipboard.paste";
                        case SELECT_ALL -> "selection.select-all";
                    },
                    null);
        }
    }

    @Override
    public void showMenu(String groupId, @Nullable String tabId, List<MenuEntry> entries) {
        windows.showMenu(groupId, tabId, entries);
    }

    @Override
    public CompletableFuture<List<Path>> chooseFiles(FileRequest request) {
        return GtkFiles.choose(windows.openedWindow(), request);
    }

    @Override
    public boolean focusUnreadable() {
        return windows.focusUnreadable();
    }

    @Override
    public boolean widgetTakes(Shortcut key, Runnable passedOn) {
        return windows.widgetTakes(key, passedOn);
    }

    @Override
    public void raise(String token) {
        if (!token.isEmpty()) {
            windows.focusedWindow().setStartupId(token);
        }
        windows.focusedWindow().present();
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
        ended = true;
    }

    private static boolean isComposited() {
        return GdkDisplay.requireDefault().isComposited();
    }

    private void restyle() {
        context.setTheme(theme.theme());
        if (context.hasStyle()) {
            TextColors colors = TextColors.of(theme.theme());
            context.setTextColors(colors);
            String next = Editor.css(colors)
                    + context.style().css("gtk", theme.theme())
                    + (isComposited() ? "" : OPAQUE_POPUPS);
            if (!next.equals(css)) {
                css = next;
                sheet.loadFromString(next);
            }
            windows.setMinPanelSize((int) context.style().minPanelSize(theme.theme()));
        }
    }
}
