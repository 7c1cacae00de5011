package dev.livery.bar.internal.notification;

import dev.livery.bar.spi.ProviderContext;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Turns the inbox and its events into signals, and publishes those that have changed. */
final class SignalPublisher {
    private static final int MAX_EVENTS = 64;

    private record Numbered(long number, Event event) {}

    private final ProviderContext context;
    private final Inbox inbox;
    private final Times times;
    private final Map<String, String> published = new HashMap<>();
    private final Deque<Numbered> events = new ArrayDeque<>();
    private long sequence;
    private long changes;
    private boolean hasPushed;

    SignalPublisher(ProviderContext context, Inbox inbox, Times times) {
        this.context = context;
        this.inbox = inbox;
        this.times = times;
    }

    /** Notes one update. In a flood the oldest events are given up, which a gap in {@code event_seq} shows. */
    void add(List<Event> happened) {
        changes++;
        for (Event event : happened) {
            hasPushed |= event.kind().equals("pushed");
            events.add(new Numbered(++sequence, event));
            if (events.size() > MAX_EVENTS) {
                events.remove();
            }
        }
    }

    void publish() {
        Map<String, String> values = new LinkedHashMap<>();
        List<Notification> slots = inbox.slots();
        List<Notification> history = inbox.history();
        rows(values, "slot", slots, Inbox.SLOTS);
        rows(values, "history", history, Inbox.ROWS);
        // The mirror keeps its texts, so that a window can fade out with them.
        if (!slots.isEmpty() || published.isEmpty()) {
            row(values, "", slots.isEmpty() ? Notification.NONE : slots.getFirst());
        }
        put(values, "visible", flag(!slots.isEmpty()));
        put(values, "has", flag(hasPushed));
        put(values, "active_count", slots.size());
        put(values, "waiting_count", inbox.waiting());
        put(values, "history_count", history.size());
        put(values, "dnd", flag(inbox.isDoNotDisturb()));
        put(values, "changed", changes);
        if (published.isEmpty()) {
            put(values, "event_seq", 0);
        }
        do {
            if (!events.isEmpty()) {
                event(values, events.remove());
            }
            published.putAll(values);
            context.publish(values);
            values.clear();
        } while (!events.isEmpty());
    }

    /** Returns the images that the signals name, or soon will. */
    Stream<String> icons() {
        return Stream.concat(
                published.entrySet().stream()
                        .filter(entry -> entry.getKey().endsWith("icon"))
                        .map(Map.Entry::getValue),
                events.stream().map(each -> each.event().notification().icon()));
    }

    private void event(Map<String, String> values, Numbered numbered) {
        Event event = numbered.event();
        Event.Reason reason = event.reason();
        content(values, "event.", event.notification());
        put(values, "event.history_index", event.row());
        put(values, "event.reason", reason == null ? "" : reason.name().toLowerCase(Locale.ROOT));
        put(values, "event", event.kind());
        put(values, "event_seq", numbered.number());
    }

    private void rows(Map<String, String> values, String name, List<Notification> rows, int count) {
        for (int i = 0; i < count; i++) {
            String prefix = name + (i + 1) + ".";
            // A row that has never been used costs the start one key, not thirty.
            if (i < rows.size() || published.containsKey(prefix + "id")) {
                row(values, prefix, i < rows.size() ? rows.get(i) : Notification.NONE);
            }
            put(values, prefix + "visible", flag(i < rows.size()));
        }
    }

    private void row(Map<String, String> values, String prefix, Notification notification) {
        content(values, prefix, notification);
        Notification.Hints hints = notification.hints();
        put(values, prefix + "body_markup", notification.body().markup());
        put(values, prefix + "has_body", flag(!notification.body().text().isEmpty()));
        put(values, prefix + "time", notification.time());
        put(values, prefix + "time_text", times.text(notification.time()));
        put(values, prefix + "category", hints.category());
        put(values, prefix + "desktop_entry", hints.desktopEntry());
        put(values, prefix + "progress", hints.progress() < 0 ? "" : hints.progress());
        put(values, prefix + "has_progress", flag(hints.progress() >= 0));
        Optional<Behavior> behavior = inbox.behavior(notification.id());
        List<Behavior.Action> buttons = behavior.map(Behavior::buttons).orElse(List.of());
        put(
                values,
                prefix + "has_default_action",
                flag(behavior.filter(open -> open.offers(Behavior.DEFAULT_ACTION))
                        .isPresent()));
        put(values, prefix + "action_count", buttons.size());
        for (int i = 0; i < Behavior.MAX_BUTTONS; i++) {
            String action = prefix + "action" + (i + 1);
            put(values, action + ".key", i < buttons.size() ? buttons.get(i).key() : "");
            put(values, action + ".label", i < buttons.size() ? buttons.get(i).label() : "");
            put(values, action + ".visible", flag(i < buttons.size()));
        }
    }

    private void content(Map<String, String> values, String prefix, Notification notification) {
        put(values, prefix + "id", notification.id());
        put(values, prefix + "app_name", notification.appName());
        put(values, prefix + "summary", notification.summary());
        put(values, prefix + "title", notification.summary());
        put(values, prefix + "body", notification.body().text());
        put(values, prefix + "icon", notification.icon());
        put(values, prefix + "urgency", notification.urgency().number);
        put(values, prefix + "urgency_name", notification.urgency().word());
    }

    private void put(Map<String, String> values, String key, Object value) {
        if (!value.toString().equals(published.get(key))) {
            values.put(key, value.toString());
        }
    }

    static String flag(boolean on) {
        return on ? "1" : "0";
    }
}
