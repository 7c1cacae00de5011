package dev.livery.shell.appearance;

/** A part of the window that has one appearance id. */
public enum Part {
    /** The surface behind everything. */
    APP,
    /** The surface behind the menu bar and the toolbar. */
    TOPBAR,
    /** The menu bar's surface. */
    MENU,
    /** The toolbar's surface. */
    TOOLBAR,
    /** The toolbar's search input. */
    SEARCH,
    /** The status bar's surface. */
    STATUS
}
