package dev.livery.bar.internal.notification;

import java.util.List;

/**
 * How a notification behaves while it is open.
 *
 * @param timeout the milliseconds that it shows for, or 0 for ever
 * @param lingers whether it stays open in the history after that, so that its actions still work
 * @param resident whether it stays after an action
 * @param isTransient whether it is kept out of the history
 * @param remote whether its sender is on the bus
 */
record Behavior(
        long timeout, boolean lingers, List<Action> actions, boolean resident, boolean isTransient, boolean remote) {
    static final String DEFAULT_ACTION = "default";
    static final int MAX_BUTTONS = 4;

    record Action(String key, String label) {}

    /** Returns the actions but the default one, which is a click on the notification itself. */
    List<Action> buttons() {
        return actions.stream()
                .filter(action -> !action.key().equals(DEFAULT_ACTION))
                .toList();
    }

    boolean offers(String key) {
        return actions.stream().anyMatch(action -> action.key().equals(key));
    }
}
