package dev.livery.shell.internal.frontend;

import dev.livery.shell.ToolbarPlacement;
import dev.livery.shell.layout.Layout;
import dev.livery.shell.view.Element;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the windows show apart from the views' contents. A part that has not changed is the same object as in
 * the frame before.
 *
 * @param epoch changes when another layout is loaded, after which the windows take the layout's bounds again
 * @param menus the menu bar, hidden if empty; F10 opens it
 * @param toolbar null if hidden
 * @param notices drawn above the status bar; null if there are none
 * @param status null if hidden
 * @param overlay the palette or a question, over a scrim near the top of the focused window, about 560 px wide and as tall as its content, a list showing at most ten rows; it holds
 *     the keyboard and gives it back when it goes
 * @param tabs what each tab's handle shows beyond the layout
 */
public record Frame(
        int epoch,
        String title,
        Style style,
        List<MenuRoot> menus,
        @Nullable Element toolbar,
        ToolbarPlacement toolbarPlacement,
        Layout layout,
        TabMarks tabs,
        @Nullable Element notices,
        @Nullable Element status,
        @Nullable Element overlay) {

    public record MenuRoot(String id, String label) {}

    /** The ids of the tabs that have unsaved changes, each view's icon by view id, and each file's place by tab id. */
    public record TabMarks(Set<String> dirty, Map<String, String> icons, Map<String, TabPlace> places) {
        public TabMarks(Set<String> dirty, Map<String, String> icons) {
            this(dirty, icons, Map.of());
        }

        public TabPlace placeOf(String tabId) {
            return places.getOrDefault(tabId, TabPlace.NONE);
        }
    }

    /** The path of a tab's file, and the part of it that tells the tab from others of its title. Either may be empty. */
    public record TabPlace(String path, String hint) {
        public static final TabPlace NONE = new TabPlace("", "");

        /** Returns a title with the hint, for a menu or a screen reader. */
        public String qualify(String title) {
            return hint.isEmpty() ? title : title + " \u2014 " + hint;
        }
    }
}
