package dev.livery.shell.view;

/** Checks the arguments of elements. */
final class Checks {
    private Checks() {}

    static int between(String what, int value, int least, int greatest) {
        if (value < least || value > greatest) {
            throw new IllegalArgumentException(
                    what + " must lie between " + least + " and " + greatest + ", not " + value);
        }
        return value;
    }

    static double step(double size) {
        if (!(size > 0 && Double.isFinite(size))) {
            throw new IllegalArgumentException("a step must be above 0, not " + size);
        }
        return size;
    }
}
