package dev.livery.bar.gtk.toolkit;

import org.javagi.base.Enumeration;

/** What a widget is to a screen reader. */
public enum AccessibleRole implements Enumeration {
    ALERT(0),
    BUTTON(3),
    GENERIC(15),
    GROUP(18),
    IMG(20),
    MENU(34),
    MENU_ITEM(36),
    MENU_ITEM_CHECKBOX(37),
    MENU_ITEM_RADIO(38),
    PRESENTATION(43),
    TOOLBAR(71);

    private final int value;

    AccessibleRole(int value) {
        this.value = value;
    }

    @Override
    public int getValue() {
        return value;
    }
}
