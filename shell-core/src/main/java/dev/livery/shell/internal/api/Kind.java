package dev.livery.shell.internal.api;

import dev.livery.shell.appearance.Recipe;

/** The kinds of recipe, in the order of their rules: a later kind wins on a widget that has two. */
public enum Kind {
    SURFACE("surface", "workbench"),
    TAB_STRIP("tabstrip", "editor"),
    TEXT("text", "body"),
    BUTTON("button", "secondary"),
    INPUT("input", "field");

    private final String word;
    private final String fallbackId;

    Kind(String word, String fallbackId) {
        this.word = word;
        this.fallbackId = fallbackId;
    }

    static Kind of(Recipe recipe) {
        return switch (recipe) {
            case Recipe.Surface surface -> SURFACE;
            case Recipe.TabStrip strip -> TAB_STRIP;
            case Recipe.Text text -> TEXT;
            case Recipe.Button button -> BUTTON;
            case Recipe.Input input -> INPUT;
        };
    }

    public String word() {
        return word;
    }

    /** Returns the id that is used in place of an unknown one. */
    public String fallbackId() {
        return fallbackId;
    }

    public String styleClass(String id) {
        return "lv-" + word + "-" + id;
    }
}
