package dev.livery.contract;

import java.awt.Rectangle;

/** A window of one toolkit's stock widgets, which knows nothing of Livery. */
interface Specimen {
    String TITLE = "Specimen";
    int WIDTH = 420;
    int HEIGHT = 760;
    int GAP = 16;

    /** Starts the toolkit and shows the window, with the keyboard focus on none of its parts. */
    void open();

    /** Runs work on the toolkit's thread. */
    void later(Runnable work);

    /** Returns the bounds of a part within the window, without any margin that the toolkit keeps for a focus ring. */
    Rectangle bounds(Part part);
}
