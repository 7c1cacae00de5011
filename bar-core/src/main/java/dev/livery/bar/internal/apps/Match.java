package dev.livery.bar.internal.apps;

import dev.livery.bar.internal.format.Markup;
import java.util.BitSet;

/**
 * A program, or one of its actions, that a search has found.
 *
 * @param action empty for the program itself
 * @param marks the characters of the name that were typed
 */
public record Match(Application app, String action, String name, int uses, BitSet marks) {
    /** Returns the name as Pango markup, with the typed characters in bold. */
    public String markup() {
        StringBuilder markup = new StringBuilder();
        for (int at = 0; at < name.length(); ) {
            boolean bold = marks.get(at);
            int end = at;
            while (end < name.length() && (marks.get(end) == bold || Character.isLowSurrogate(name.charAt(end)))) {
                end++;
            }
            String part = Markup.escape(name.substring(at, end));
            markup.append(bold ? "<b>" + part + "</b>" : part);
            at = end;
        }
        return markup.toString();
    }
}
