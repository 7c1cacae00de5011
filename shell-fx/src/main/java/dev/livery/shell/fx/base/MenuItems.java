package dev.livery.shell.fx.base;

import dev.livery.shell.internal.frontend.MenuEntry;
import java.util.List;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** Turns the shell's menu entries into JavaFX's. */
public final class MenuItems {
    private MenuItems() {}

    public static List<MenuItem> of(List<MenuEntry> entries) {
        return entries.stream().map(MenuItems::item).toList();
    }

    public static void disarm(List<MenuItem> items) {
        for (MenuItem item : items) {
            item.setOnAction(null);
            if (item instanceof Menu menu) {
                disarm(menu.getItems());
            }
        }
    }

    private static MenuItem item(MenuEntry entry) {
        if (entry.label().isEmpty()) {
            return new SeparatorMenuItem();
        }
        MenuItem item;
        if (!entry.children().isEmpty()) {
            Menu menu = new Menu();
            menu.getItems().setAll(of(entry.children()));
            item = menu;
        } else {
            item = entry.checked() == null ? new MenuItem() : checkItem(entry.checked());
            item.setOnAction(event -> entry.action().run());
        }
        item.setMnemonicParsing(false);
        item.setText(entry.label());
        item.setDisable(!entry.enabled());
        if (entry.shortcut() != null) {
            item.setAccelerator(new ShownOnly(entry.shortcut().toString()));
        }
        return item;
    }

    private static MenuItem checkItem(boolean checked) {
        CheckMenuItem item = new CheckMenuItem();
        item.setSelected(checked);
        return item;
    }

    /** An accelerator that never fires, since the shell handles the key. */
    private static final class ShownOnly extends KeyCombination {
        private final String text;

        ShownOnly(String text) {
            this.text = text;
        }

        @Override
        public boolean match(KeyEvent event) {
            return false;
        }

        @Override
        public String getDisplayText() {
            return text;
        }

        @Override
        public String getName() {
            return text;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof ShownOnly that && text.equals(that.text);
        }

        @Override
        public int hashCode() {
            return text.hashCode();
        }
    }
}
