package dev.livery.shell.gtk.text;

import dev.livery.gtk.GtkPopover;
import dev.livery.gtk.GtkPopoverMenu;
import dev.livery.gtk.GtkPopoverMenuFlags;
import dev.livery.gtk.GtkTextView;
import dev.livery.gtk.GtkTextWindowType;
import dev.livery.gtk.base.IntRef;
import dev.livery.gtk.gdk.GdkRectangle;
import dev.livery.gtk.glib.GMenuModel;
import dev.livery.gtk.glib.Signals;
import dev.livery.shell.Shortcut;
import dev.livery.shell.gtk.base.Make;
import dev.livery.shell.gtk.base.MenuModel;
import dev.livery.shell.gtk.base.Widgets;
import dev.livery.shell.internal.frontend.EditMenu;
import dev.livery.shell.internal.frontend.TextModel;
import java.lang.foreign.Arena;
import org.gnome.gdk.Gdk;
import org.gnome.gtk.Align;
import org.gnome.gtk.EventSequenceState;
import org.gnome.gtk.GestureClick;
import org.gnome.gtk.PopoverMenu;
import org.gnome.gtk.TextView;
import org.gnome.gtk.Widget;
import org.jspecify.annotations.Nullable;

/** The context menu and the keys for undo. GTK's own would use the buffer's history, which is off. */
final class EditorMenu implements EditMenu.Target, AutoCloseable {
    private final Widget owner;
    private final TextView view;
    private final Buffer buffer;
    private final TextModel model;
    private final Signals signals = new Signals();
    private @Nullable MenuModel menu;
    private @Nullable PopoverMenu popover;

    /** The view fills {@code owner}, which can hold a popover. */
    EditorMenu(Widget owner, TextView view, Buffer buffer, TextModel model) {
        this.owner = owner;
        this.view = view;
        this.buffer = buffer;
        this.model = model;
        EditorInput.install(view, model, this::press, signals);
        GestureClick click = Widgets.capturing(view, new GestureClick());
        click.setButton(Gdk.BUTTON_SECONDARY);
        signals.on(click, "pressed", at -> {
            click.setState(EventSequenceState.CLAIMED);
            view.grabFocus();
            open((int) at.decimal(1), (int) at.decimal(2));
        });
    }

    @Override
    public boolean isEditable() {
        return !model.isListing();
    }

    @Override
    public boolean hasSelection() {
        return buffer.handle.getHasSelection();
    }

    @Override
    public boolean clipboardHasText() {
        // Pasting does nothing if it holds none.
        return true;
    }

    @Override
    public void undo() {
        ifOpen(model::undo);
    }

    @Override
    public void redo() {
        ifOpen(model::redo);
    }

    @Override
    public void cut() {
        ifOpen(view::emitCutClipboard);
    }

    @Override
    public void copy() {
        ifOpen(view::emitCopyClipboard);
    }

    @Override
    public void paste() {
        ifOpen(view::emitPasteClipboard);
    }

    @Override
    public void selectAll() {
        ifOpen(() -> view.emitSelectAll(true));
    }

    @Override
    public void close() {
        signals.close();
        if (menu != null && popover != null) {
            menu.close();
            popover.unparent();
        }
        menu = null;
    }

    /** An entry's action runs a moment after the click, when the editor may be gone. */
    private void ifOpen(Runnable action) {
        if (menu != null) {
            action.run();
        }
    }

    private boolean press(Shortcut key) {
        if (key.alt() || key.meta()) {
            return false;
        }
        switch ((key.ctrl() ? "Ctrl+" : "") + (key.shift() ? "Shift+" : "") + key.key()) {
            case "Ctrl+Z" -> model.undo();
            case "Ctrl+Shift+Z", "Ctrl+Y" -> model.redo();
            case "Menu", "Shift+F10" -> openAtCaret();
            default -> {
                return false;
            }
        }
        return true;
    }

    private void openAtCaret() {
        try (Arena arena = Arena.ofConfined()) {
            GtkTextView text = GtkTextView.of(view);
            GdkRectangle caret = new GdkRectangle(arena);
            text.getCursorLocations(null, caret, null);
            IntRef x = new IntRef(arena);
            IntRef y = new IntRef(arena);
            text.bufferToWindowCoords(GtkTextWindowType.WIDGET, caret.x(), caret.y() + caret.height(), x, y);
            open(Math.clamp(x.get(), 0, view.getWidth()), Math.clamp(y.get(), 0, view.getHeight()));
        }
    }

    private void open(int x, int y) {
        if (menu == null) {
            menu = new MenuModel("editor");
        }
        menu.fill(EditMenu.entries(this), owner);
        if (popover == null) {
            popover = Make.widget(
                    GtkPopoverMenu.createFromModelFull(GMenuModel.of(menu.model()), GtkPopoverMenuFlags.NESTED)
                            .proxy());
            popover.setHasArrow(false);
            popover.setHalign(Align.START);
            popover.setParent(owner);
            signals.on(popover, "closed", _ -> view.grabFocus());
        }
        try (Arena arena = Arena.ofConfined()) {
            GtkPopover.of(popover).setPointingTo(new GdkRectangle(arena).set(x, y, 1, 1));
        }
        popover.popup();
    }
}
