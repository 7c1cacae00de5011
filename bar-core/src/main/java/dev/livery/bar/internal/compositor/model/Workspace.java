package dev.livery.bar.internal.compositor.model;

import dev.livery.bar.spi.CompositorState;

/**
 * A workspace, or one of river's tags.
 *
 * @param key what the compositor knows it by, or empty for one that does not exist yet
 * @param number from 1 to 32, or 0 for one that only has a name
 * @param shown whether its output shows it
 */
public record Workspace(
        String key, int number, String name, String output, boolean shown, boolean occupied, boolean urgent)
        implements CompositorState.Workspace {
    public static final int MAX_NUMBER = 32;

    public Workspace {
        number = number >= 1 && number <= MAX_NUMBER ? number : 0;
        name = Toplevel.oneLine(name);
    }

    /** Returns a workspace that going there will create. */
    public static Workspace absent(int number, String output) {
        return new Workspace("", number, Integer.toString(number), output, false, false, false);
    }

    /** The same by name. As in sway, a name such as {@code 2:web} also gives a number. */
    public static Workspace absent(String name, String output) {
        String digits = name.split(":", 2)[0];
        return new Workspace(
                "", digits.matches("[0-9]{1,2}") ? Integer.parseInt(digits) : 0, name, output, false, false, false);
    }

    public boolean exists() {
        return !key.isEmpty();
    }
}
