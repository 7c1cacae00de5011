package dev.livery.bar.internal.waybar.sheet;

/** A statement that is left out. The message says why. */
final class Unsupported extends Exception {
    private static final long serialVersionUID = 1;

    Unsupported(String why) {
        super(why, null, false, false);
    }
}
