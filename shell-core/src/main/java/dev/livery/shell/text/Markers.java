package dev.livery.shell.text;

import dev.livery.theme.Subscription;
import java.util.List;

/** The markers of one source, such as a checker, in any number of documents. The workbench implements it. */
public interface Markers extends Subscription {
    /** The most markers that one source has in one document. Further ones are dropped. */
    int MAX_COUNT = 10_000;

    /** Replaces this source's markers in a document. They follow its edits, and one goes when its text is deleted. */
    void set(TextDocument document, List<Marker> markers);

    /** Takes the markers out of every document. After that, {@link #set} does nothing. */
    @Override
    void close();
}
