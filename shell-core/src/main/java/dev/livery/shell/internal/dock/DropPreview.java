package dev.livery.shell.internal.dock;

/** What shows where a tab would land, in the window's coordinates: an area that it would fill, or a mark between tabs. */
public record DropPreview(Rect area, boolean betweenTabs) {
    public String styleClass() {
        return betweenTabs ? "lv-drop-marker" : "lv-drop-preview";
    }
}
