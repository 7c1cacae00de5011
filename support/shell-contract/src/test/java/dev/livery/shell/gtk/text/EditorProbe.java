package dev.livery.shell.gtk.text;

import dev.livery.gtk.GtkTextIter;
import dev.livery.probe.Probe;

/** Describes an editor by what its widget holds, and not by its model. */
public final class EditorProbe {
    private static final GtkTextIter START = new GtkTextIter();
    private static final GtkTextIter END = new GtkTextIter();

    private EditorProbe() {}

    public static Probe.Thing describe(Editor editor) {
        editor.buffer.handle.getIterAtOffset(START, 0);
        editor.buffer.handle.getIterAtOffset(END, Probe.MAX_FIELD_LENGTH);
        return new Probe.Thing("editor", editor.name, START.getSlice(END));
    }
}
