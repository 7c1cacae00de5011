package dev.livery.shell.fx.text;

import dev.livery.shell.fx.base.Context;
import dev.livery.shell.fx.base.MenuItems;
import dev.livery.shell.internal.frontend.EditMenu;
import dev.livery.shell.internal.frontend.MenuEntry;
import java.util.List;
import java.util.Map;
import javafx.scene.control.ContextMenu;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import jfx.incubator.scene.control.input.InputMap;
import jfx.incubator.scene.control.input.KeyBinding;
import jfx.incubator.scene.control.richtext.CodeArea;
import jfx.incubator.scene.control.richtext.RichTextArea.Tag;
import jfx.incubator.scene.control.richtext.SelectionSegment;

/** An editor's keys and menu: the history is the document's, and the clipboard carries plain text only. */
final class EditorActions implements EditMenu.Target {
    private final CodeArea area;
    private final EditorText text;

    private EditorActions(CodeArea area, EditorText text) {
        this.area = area;
        this.text = text;
    }

    static void install(CodeArea area, EditorText text, Context context) {
        EditorActions actions = new EditorActions(area, text);
        InputMap keys = area.getInputMap();
        keys.registerFunction(Tag.UNDO, () -> context.call("Undo", text.document()::undo));
        keys.registerFunction(Tag.REDO, () -> context.call("Redo", text.document()::redo));
        keys.registerFunction(Tag.COPY, actions::copy);
        keys.registerFunction(Tag.CUT, actions::cut);
        keys.registerFunction(Tag.PASTE, actions::paste);
        keys.registerFunction(Tag.PASTE_PLAIN_TEXT, actions::paste);
        keys.registerKey(KeyBinding.shortcut(KeyCode.Y), Tag.REDO);
        keys.registerKey(KeyBinding.shiftShortcut(KeyCode.Z), Tag.REDO);
        keys.registerKey(KeyBinding.shift(KeyCode.DELETE), Tag.CUT);
        keys.registerKey(KeyBinding.shift(KeyCode.ENTER), Tag.INSERT_LINE_BREAK);
        area.setContextMenu(actions.menu());
    }

    private ContextMenu menu() {
        ContextMenu menu = new ContextMenu();
        menu.getItems().setAll(MenuItems.of(EditMenu.entries(this)));
        menu.setOnShowing(event -> {
            List<MenuEntry> entries = EditMenu.entries(this);
            for (int i = 0; i < entries.size(); i++) {
                menu.getItems().get(i).setDisable(!entries.get(i).enabled());
            }
        });
        return menu;
    }

    @Override
    public boolean isEditable() {
        return area.isEditable();
    }

    @Override
    public boolean hasSelection() {
        return area.hasNonEmptySelection();
    }

    @Override
    public boolean clipboardHasText() {
        // Asking another program for the clipboard can take long, so it waits until the menu opens.
        return area.getContextMenu() == null || Clipboard.getSystemClipboard().hasString();
    }

    @Override
    public void undo() {
        area.undo();
    }

    @Override
    public void redo() {
        area.redo();
    }

    @Override
    public void selectAll() {
        area.selectAll();
    }

    @Override
    public void copy() {
        copySelection();
    }

    @Override
    public void cut() {
        if (copySelection() && area.isEditable()) {
            replaceSelection("");
        }
    }

    @Override
    public void paste() {
        String pasted = Clipboard.getSystemClipboard().getString();
        if (pasted != null && area.isEditable()) {
            replaceSelection(pasted.replace("\r\n", "\n").replace('\r', '\n'));
        }
    }

    private boolean copySelection() {
        SelectionSegment selection = area.getSelection();
        return area.hasNonEmptySelection()
                && Clipboard.getSystemClipboard()
                        .setContent(
                                Map.of(DataFormat.PLAIN_TEXT, text.between(selection.getMin(), selection.getMax())));
    }

    private void replaceSelection(String replacement) {
        SelectionSegment selection = area.getSelection();
        area.replaceText(selection.getMin(), selection.getMax(), replacement);
    }
}
