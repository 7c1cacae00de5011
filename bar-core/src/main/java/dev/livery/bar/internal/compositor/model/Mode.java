package dev.livery.bar.internal.compositor.model;

/**
 * A set of key bindings, which Hyprland calls a submap.
 *
 * @param name empty for the usual one
 * @param markup whether the compositor says that the name is Pango markup
 */
public record Mode(String name, boolean markup) {
    public static final Mode DEFAULT = new Mode("", false);

    public Mode {
        name = Toplevel.oneLine(name);
    }
}
