package dev.livery.gallery;

import java.util.List;

/** The gallery's pages, in order. */
public enum Page {
    OVERVIEW("Overview", "Stock controls, in the chosen theme.", ""),
    BUTTONS("Buttons", "Actions, in each of their states.", "button segmented_control link"),
    INPUTS("Inputs", "Fields for text, numbers, dates and choices.", "input combo_box"),
    TOGGLES("Toggles", "Options that are on or off.", "checkbox switch"),
    RANGES("Ranges", "Values along a line, and work in progress.", "slider progress_bar spinner scrollbar"),
    DATA("Data", "Lists, trees, tables and charts.", "list"),
    CONTAINERS("Containers", "Ways to divide a window.", "tab expander splitter card separator"),
    WINDOWS("Windows", "A window's bars, menus and sidebar.", "window menu toolbar sidebar status_bar"),
    POPUPS("Popups", "What opens above a window.", "dialog popover tooltip"),
    TEXT("Text", "The type scale and the colours that carry meaning.", ""),
    ICONS("Icons", "The roles in the chosen set, then every name of the icon theme.", ""),
    COLORS("Colours", "Every colour of the theme, and where it came from.", "");

    private final String title;
    private final String summary;
    private final String widgets;

    Page(String title, String summary, String widgets) {
        this.title = title;
        this.summary = summary;
        this.widgets = widgets;
    }

    public String title() {
        return title;
    }

    public String summary() {
        return summary;
    }

    /** Returns the widgets that the page is about, named as their tables in a theme file. */
    public List<String> widgets() {
        return widgets.isEmpty() ? List.of() : List.of(widgets.split(" "));
    }
}
