package dev.livery.bar.internal.tray;

import java.util.List;

/**
 * A line of an item's menu, or the menu itself.
 *
 * @param label the text as it is shown
 * @param accessKey where in the label the letter is that chooses it, or -1
 */
public record MenuEntry(
        int id,
        Kind kind,
        String label,
        int accessKey,
        boolean enabled,
        Mark mark,
        Icon icon,
        List<MenuEntry> children) {
    public enum Kind {
        PLAIN,
        CHECK,
        RADIO,
        SUBMENU,
        SEPARATOR
    }

    /** The state of a check or radio entry. */
    public enum Mark {
        OFF,
        ON,
        MIXED
    }

    public boolean answersTo(int letter) {
        return enabled
                && accessKey >= 0
                && Character.toLowerCase(label.codePointAt(accessKey)) == Character.toLowerCase(letter);
    }
}
