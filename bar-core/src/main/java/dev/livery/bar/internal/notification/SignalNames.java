package dev.livery.bar.internal.notification;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The keys that {@link SignalPublisher} writes and {@link Controls} listens to. */
final class SignalNames {
    private static final String CONTENT = "id app_name summary title body icon urgency urgency_name";
    private static final String ROW = CONTENT + " visible body_markup has_body time time_text category desktop_entry"
            + " progress has_progress has_default_action action_count action?.key action?.label action?.visible";
    private static final String OTHERS = "state has active_count waiting_count history_count dnd changed event"
            + " event_seq event.history_index event.reason dismiss invoke toggle_dnd"
            + " history_clear history.clear history_delete history.delete";

    private SignalNames() {}

    static Set<String> all() {
        Set<String> names = new HashSet<>(List.of(OTHERS.split(" ", -1)));
        for (String field : ROW.split(" ", -1)) {
            for (String row : List.of("", "slot?.", "history?.", "history??.")) {
                names.add(row + field);
            }
        }
        for (String field : CONTENT.split(" ", -1)) {
            names.add("event." + field);
        }
        return names;
    }
}
