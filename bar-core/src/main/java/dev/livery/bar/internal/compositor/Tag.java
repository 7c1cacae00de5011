package dev.livery.bar.internal.compositor;

import dev.livery.bar.internal.compositor.model.Workspace;
import java.util.List;

/**
 * What one place in a workspaces widget shows.
 *
 * @param target where a click leads
 * @param spoken its accessible name
 */
public record Tag(Workspace target, String text, String spoken, List<String> classes, List<Client> clients) {
    /** A window on the workspace. {@code mark} is its glyph, or else the icon that a rule gave it, or empty. */
    public record Client(String appId, String mark, boolean focused) {}
}
