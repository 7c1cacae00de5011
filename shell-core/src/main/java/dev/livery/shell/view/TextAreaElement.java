package dev.livery.shell.view;

import java.util.function.Consumer;

/** Several lines of input, which wrap. It follows its model as an {@link Element.Field} does, and Tab leaves it. */
public final class TextAreaElement implements Element.Other {
    private final String name;
    private final String text;
    private final Consumer<String> onChange;
    private final int lines;
    private final boolean strict;

    TextAreaElement(String name, String text, Consumer<String> onChange, int lines, boolean strict) {
        this.name = name;
        this.text = text;
        this.onChange = onChange;
        this.lines = lines;
        this.strict = strict;
    }

    /** Sets how many lines show unless the element grows; 4 at first. */
    public TextAreaElement withLines(int count) {
        return new TextAreaElement(name, text, onChange, Checks.between("the number of lines", count, 1, 100), strict);
    }

    /** See {@link Element.Field#strict}. */
    public TextAreaElement strict() {
        return new TextAreaElement(name, text, onChange, lines, true);
    }

    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    public Consumer<String> onChange() {
        return onChange;
    }

    public int lines() {
        return lines;
    }

    public boolean isStrict() {
        return strict;
    }
}
