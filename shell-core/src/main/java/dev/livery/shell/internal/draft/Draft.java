package dev.livery.shell.internal.draft;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;

/** Unsaved work, with what it takes to carry on. */
public sealed interface Draft permits TextDraft, StreamDraft {
    /** Returns its tabs' instance key. */
    String key();

    String name();

    /** Returns the id of the view that can read it. All views of text share one. */
    String format();

    /** Returns the version of the file that the work began as, which is empty if there was none. */
    String base();

    /** Returns the fields that a later release wrote. */
    Map<String, ?> unknown();

    void writeTo(OutputStream out) throws IOException;
}
