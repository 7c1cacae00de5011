package dev.livery.bar.internal.compositor.model;

import dev.livery.bar.internal.format.Markup;
import dev.livery.bar.spi.CompositorState;

/**
 * An application's window.
 *
 * @param workspace the key of its workspace, or empty if it has none or the compositor does not tell
 * @param output likewise the name of its output
 */
public record Toplevel(
        String id,
        String appId,
        String title,
        String workspace,
        String output,
        boolean focused,
        boolean urgent,
        boolean minimized)
        implements CompositorState.Window {
    public Toplevel {
        appId = oneLine(appId);
        title = oneLine(title);
    }

    /** Returns what to call it. */
    public String label() {
        return title.isBlank() ? appId : title;
    }

    /** An application chooses its own title, and a line break in it would make the whole bar taller. */
    static String oneLine(String text) {
        return Markup.plain(text)
                .replace('\n', ' ')
                .replace('\t', ' ')
                .replace('\u2028', ' ')
                .replace('\u2029', ' ');
    }
}
