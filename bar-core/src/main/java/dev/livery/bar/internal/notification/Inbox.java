package dev.livery.bar.internal.notification;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The open notifications and the history, both newest first. An open one shows in a slot, waits for one with its time
 * stopped, or is quiet: it shows only as a row of the history. Call {@link #settle} after each change.
 */
final class Inbox {
    static final int SLOTS = 3;
    static final int ROWS = 32;
    static final int MAX_POPUPS = 32;
    private static final long NEVER = Long.MAX_VALUE;
    private static final long MAX_ID = 0xffff_ffffL;

    private static final class Open {
        final Notification notification;
        final Behavior behavior;
        boolean quiet;
        long left;
        long due = NEVER;

        Open(Notification notification, Behavior behavior) {
            this.notification = notification;
            this.behavior = behavior;
            left = behavior.timeout() > 0 ? behavior.timeout() : NEVER;
        }
    }

    private final List<Open> open = new ArrayList<>();
    private final List<Notification> history;
    private final List<Event> events = new ArrayList<>();
    private boolean doNotDisturb;
    private long lastRemoteId;
    private long lastLocalId = 9999;

    Inbox(List<Notification> history, boolean doNotDisturb) {
        this.history = new ArrayList<>(history);
        this.doNotDisturb = doNotDisturb;
    }

    /** Returns an id that is not in use. As in lush, those for Lua start at 10000. */
    long newId(boolean remote) {
        long id = remote ? lastRemoteId : lastLocalId;
        do {
            id = id % MAX_ID + 1;
        } while (find(id).isPresent() || rowOf(id) >= 0);
        if (remote) {
            lastRemoteId = id;
        } else {
            lastLocalId = id;
        }
        return id;
    }

    /** Adds a notification, in the place of one with its id or its stacking tag. */
    void push(Notification notification, Behavior behavior) {
        Predicate<Notification> superseded = old -> old.id() == notification.id() || notification.stacksOn(old);
        Open added = new Open(notification, behavior);
        added.quiet = doNotDisturb && !notification.isCritical();
        Open showing = popups().stream()
                .filter(old -> superseded.test(old.notification))
                .findFirst()
                .orElse(null);
        int place = showing == null ? 0 : open.indexOf(showing);
        int row = showing == null ? 0 : Math.max(0, rowOf(showing.notification.id()));
        open.add(place, added);
        open.removeIf(old -> old != added && old.notification.id() == notification.id());
        closeAll(old -> old != added && superseded.test(old.notification), Event.Reason.DISPLACED);
        history.removeIf(superseded);
        if (!behavior.isTransient()) {
            history.add(Math.min(row, history.size()), notification);
        }
        events.add(new Event("pushed", notification, 0));
        if (history.size() > ROWS) {
            history.removeLast();
        }
        List<Open> popups = popups();
        if (popups.size() > MAX_POPUPS) {
            Open oldest = popups.reversed().stream()
                    .filter(old -> old != added && !old.notification.isCritical())
                    .findFirst()
                    .orElse(popups.getLast());
            close(oldest.notification.id(), Event.Reason.DISPLACED);
        }
        closeUnreachable(Event.Reason.DISPLACED);
    }

    /** Returns whether it was open. */
    boolean close(long id, Event.Reason reason) {
        return closeAll(each -> each.notification.id() == id, reason);
    }

    void closeEverything() {
        closeAll(_ -> true, Event.Reason.DISPLACED);
    }

    void dismissPopups() {
        closeAll(each -> !each.quiet, Event.Reason.DISMISSED);
    }

    void clearHistory() {
        history.clear();
        closeUnreachable(Event.Reason.DISMISSED);
        events.add(new Event("history_cleared", Notification.NONE, 0));
    }

    /** Takes a row from 1, and returns whether there is one. */
    boolean delete(int row) {
        if (row < 1 || row > history.size()) {
            return false;
        }
        Notification deleted = history.remove(row - 1);
        closeUnreachable(Event.Reason.DISMISSED);
        events.add(new Event("history_deleted", deleted, row));
        return true;
    }

    void setDoNotDisturb(boolean wanted) {
        doNotDisturb = wanted;
        open.forEach(each -> each.quiet |= wanted && !each.notification.isCritical());
        closeUnreachable(Event.Reason.DISPLACED);
    }

    /** Ends what is due, runs the clocks of all that do not wait, and returns the events since the last call. */
    List<Event> settle(long now) {
        for (Open each : open) {
            if (each.due <= now && each.behavior.lingers() && rowOf(each.notification.id()) >= 0) {
                each.quiet = true;
                each.left = NEVER;
                each.due = NEVER;
            }
        }
        closeAll(each -> each.due <= now, Event.Reason.EXPIRED);
        int slot = 0;
        for (Open each : open) {
            boolean runs = each.quiet || slot++ < SLOTS;
            if (runs && each.due == NEVER && each.left != NEVER) {
                each.due = now + each.left;
            } else if (!runs && each.due != NEVER) {
                each.left = each.due - now;
                each.due = NEVER;
            }
        }
        List<Event> happened = List.copyOf(events);
        events.clear();
        return happened;
    }

    /** Returns when {@link #settle} has work to do. */
    Optional<Long> nextDue() {
        return open.stream().map(each -> each.due).filter(due -> due != NEVER).min(Long::compare);
    }

    List<Notification> slots() {
        return popups().stream().limit(SLOTS).map(each -> each.notification).toList();
    }

    int waiting() {
        return Math.max(0, popups().size() - SLOTS);
    }

    List<Notification> history() {
        return List.copyOf(history);
    }

    boolean isDoNotDisturb() {
        return doNotDisturb;
    }

    /** Returns the terms of a notification that is still open. */
    Optional<Behavior> behavior(long id) {
        return find(id).map(each -> each.behavior);
    }

    Stream<Notification> all() {
        return Stream.concat(open.stream().map(each -> each.notification), history.stream());
    }

    private List<Open> popups() {
        return open.stream().filter(each -> !each.quiet).toList();
    }

    private Optional<Open> find(long id) {
        return open.stream().filter(each -> each.notification.id() == id).findFirst();
    }

    private int rowOf(long id) {
        for (int row = 0; row < history.size(); row++) {
            if (history.get(row).id() == id) {
                return row;
            }
        }
        return -1;
    }

    private void closeUnreachable(Event.Reason reason) {
        closeAll(each -> each.quiet && rowOf(each.notification.id()) < 0, reason);
    }

    private boolean closeAll(Predicate<Open> chosen, Event.Reason reason) {
        List<Open> closing = open.stream().filter(chosen).toList();
        closing.forEach(each -> events.add(new Event("closed", each.notification, 0, reason, each.behavior.remote())));
        return open.removeAll(closing);
    }
}
