package dev.livery.contract.scale;

/** What each window shows, side by side, each in a frame of its own colour. */
enum Piece {
    TEXT,
    ICON,
    CHECK_BOX,
    RADIO_BUTTON,
    SLIDER,
    SCROLL_BAR,
    BUTTON;

    static final String SAMPLE = "H".repeat(20);
}
