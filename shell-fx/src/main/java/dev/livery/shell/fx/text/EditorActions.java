package dev.livery.shell.fx.text;

import dev.livery.shell.fx.base.Context;
import java.util.Map;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import jfx.incubator.scene.control.input.InputMap;
import jfx.incubator.scene.control.input.KeyBinding;
import jfx.incubator.scene.control.richtext.CodeArea;
import jfx.incubator.scene.control.richtext.RichTextArea.Tag;
import jfx.incubator.scene.control.richtext.SelectionSegment;

/** An editor's keys and menu: the history is the document's, and the clipboard carries plain text only. */
final class EditorActions {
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
        MenuItem cut = item("Cut", area::cut);
        MenuItem copy = item("Copy", area::copy);
        MenuItem paste = item("Paste", area::paste);
        ContextMenu menu = new ContextMenu(
                item("Undo", area::undo),
                item("Redo", area::redo),
                new SeparatorMenuItem(),
                cut,
                copy,
                paste,
                new SeparatorMenuItem(),
                item("Select All", area::selectAll));
        menu.setOnShowing(event -> {
            cut.setDisable(!area.isEditable() || !area.hasNonEmptySelection());
            copy.setDisable(!area.hasNonEmptySelection());
            paste.setDisable(
                    !area.isEditable() || !Clipboard.getSystemClipboard().hasString());
        });
        return menu;
    }

    private static MenuItem item(String label, Runnable action) {
        MenuItem item = new MenuItem(label);
        item.setOnAction(event -> action.run());
        return item;
    }

    private boolean copy() {
        SelectionSegment selection = area.getSelection();
        return area.hasNonEmptySelection()
                && Clipboard.getSystemClipboard()
                        .setContent(
                                Map.of(DataFormat.PLAIN_TEXT, text.between(selection.getMin(), selection.getMax())));
    }

    private void cut() {
        if (copy() && area.isEditable()) {
            replaceSelection("");
        }
    }

    private void paste() {
        String pasted = Clipboard.getSystemClipboard().getString();
        if (pasted != null && area.isEditable()) {
            replaceSelection(pasted.replace("\r\n", "\n").replace('\r', '\n'));
        }
    }

    private void replaceSelection(String replacement) {
        SelectionSegment selection = area.getSelection();
        area.replaceText(selection.getMin(), selection.getMax(), replacement);
    }
}
