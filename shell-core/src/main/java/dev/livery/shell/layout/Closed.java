package dev.livery.shell.layout;

import java.util.Map;

/** A closed tab, and where it stood. */
record Closed(Tab tab, String groupId, int index, Map<String, ?> unknown) {
    static final int MAX_REMEMBERED = 20;
}
