package dev.livery.contract;

/** The widgets that every toolkit's specimen shows, from top to bottom. */
enum Part {
    LABEL,
    BUTTON,
    PRIMARY_BUTTON,
    TOGGLED_BUTTON,
    INPUT,
    CHECKED_BOX,
    HALF_SLIDER,
    HALF_PROGRESS,
    /** The toolkit's own sign of work without an end, which moves. */
    BUSY;

    /** Full blocks, whose pixels have the text's colour whatever the anti-aliasing. */
    static final String TEXT = "████";
}
