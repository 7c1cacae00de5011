package dev.livery.shell.internal.frontend;

import dev.livery.shell.Shortcut;
import java.util.List;

/** The context menu of a text editor. It always has the same entries, of which some may be disabled. */
public final class EditMenu {
    private static final MenuEntry SEPARATOR = new MenuEntry("", null, false, null, List.of(), () -> {});

    /** The toolkit's text component, which has the selection and the clipboard. */
    public interface Target {
        boolean isEditable();

        boolean hasSelection();

        /** Returns false only if the clipboard is known to hold no text. */
        boolean clipboardHasText();

        void undo();

        void redo();

        void cut();

        void copy();

        void paste();

        void selectAll();
    }

    private EditMenu() {}

    /** Returns the entries as they are now; call it each time the menu opens. */
    public static List<MenuEntry> entries(Target target) {
        return List.of(
                entry("Undo", "Mod+Z", true, target::undo),
                entry("Redo", "Mod+Shift+Z", true, target::redo),
                SEPARATOR,
                entry("Cut", "Mod+X", target.isEditable() && target.hasSelection(), target::cut),
                entry("Copy", "Mod+C", target.hasSelection(), target::copy),
                entry("Paste", "Mod+V", target.isEditable() && target.clipboardHasText(), target::paste),
                SEPARATOR,
                entry("Select All", "Mod+A", true, target::selectAll));
    }

    private static MenuEntry entry(String label, String keys, boolean enabled, Runnable action) {
        return new MenuEntry(label, Shortcut.parse(keys), enabled, null, List.of(), action);
    }
}
