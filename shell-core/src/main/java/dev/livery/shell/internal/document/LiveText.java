package dev.livery.shell.internal.document;

import dev.livery.shell.internal.text.TextBuffer;
import dev.livery.shell.internal.text.TextBuffers;
import dev.livery.shell.text.TextFile;

/** Keeps a document of text and the buffer that its editors show the same, whichever of them changes. */
final class LiveText {
    final TextBuffer buffer;

    private final OpenDocument<TextFile> document;
    private final TextBuffers buffers;
    private boolean following;

    LiveText(OpenDocument<TextFile> document, TextBuffers buffers) {
        this.document = document;
        this.buffers = buffers;
        buffer = buffers.create(
                document.name(),
                document.path().orElse(null),
                document.content().lines(),
                false);
        buffer.startAt(document.firstCaret());
        buffer.onChange(
                change -> unlessFollowing(() -> document.edit(document.content().withLines(buffer.snapshot()))));
    }

    /** Brings the buffer in line with a reload or a save. */
    void follow() {
        unlessFollowing(() -> {
            buffer.become(document.content().lines());
            buffer.endStep();
            if (!buffer.path().equals(document.path())) {
                buffers.rename(buffer, document.name(), document.path().orElse(null));
            }
        });
    }

    private void unlessFollowing(Runnable step) {
        if (!following) {
            following = true;
            try {
                step.run();
            } finally {
                following = false;
            }
        }
    }
}
