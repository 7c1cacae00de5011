package dev.livery.benchmarks.switching;

/** What differs between toolkits when a gallery's look is switched. */
interface Driver {
    static Driver of(String toolkit) {
        return switch (toolkit) {
            case "fx" -> new FxDriver();
            case "gtk" -> new GtkDriver();
            case "swing" -> new SwingDriver();
            default -> throw new IllegalArgumentException(toolkit);
        };
    }

    /** Makes a change on the toolkit's thread, and returns when the window's first frame after it is drawn. */
    void draw(Runnable change);

    /** Chooses one of the toolkit's own looks. For the toolkit's thread. */
    void useOwnLook(boolean dark);

    /** Undoes whatever of {@link #useOwnLook} would outlast a theme. For the toolkit's thread. */
    default void dropOwnLook() {}
}
