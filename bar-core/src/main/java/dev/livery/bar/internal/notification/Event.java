package dev.livery.bar.internal.notification;

import org.jspecify.annotations.Nullable;

/**
 * A step in a notification's life.
 *
 * @param kind as the signal {@code notification.event} names it
 * @param row the history's row that was deleted, from 1, or else 0
 * @param reason why it closed, or null if it did not
 * @param remote whether a sender on the bus is to be told
 */
record Event(
        String kind,
        Notification notification,
        int row,
        @Nullable Reason reason,
        boolean remote) {
    enum Reason {
        EXPIRED(1),
        DISMISSED(2),
        WITHDRAWN(3),
        DISPLACED(4);

        final int code;

        Reason(int code) {
            this.code = code;
        }
    }

    Event(String kind, Notification notification, int row) {
        this(kind, notification, row, null, false);
    }
}
