package dev.livery.shell.internal.plugin;

import dev.livery.shell.internal.control.LiveLayout;
import dev.livery.shell.internal.control.Reporter;
import dev.livery.shell.layout.Layout;
import dev.livery.shell.layout.Tab;
import dev.livery.shell.plugin.Event;
import dev.livery.theme.Subscription;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** Delivers events in order on the toolkit's thread, and derives the workbench's own from its layout. */
public final class Events {
    /** Events that listeners may cause in answer to one, so that two that answer each other do not hang the window. */
    private static final int MAX_ANSWERS = 10_000;

    private final Reporter reporter;
    private final LiveLayout layout;
    private final Map<String, List<Consumer<Event>>> listeners = new HashMap<>();
    private final Deque<Event> waiting = new ArrayDeque<>();
    private boolean delivering;
    private Map<String, String> titles = Map.of();
    private String focused = "";
    private String document = "";

    public Events(Reporter reporter, LiveLayout layout) {
        this.reporter = reporter;
        this.layout = layout;
    }

    /** Begins to publish the events of tabs. */
    void followLayout() {
        layoutChanged(layout.get());
        layout.onChange(this::layoutChanged);
    }

    Subscription subscribe(String topic, Consumer<Event> listener) {
        List<Consumer<Event>> ofTopic = listeners.computeIfAbsent(topic, key -> new CopyOnWriteArrayList<>());
        ofTopic.add(listener);
        return () -> ofTopic.remove(listener);
    }

    public void publish(String topic, String subject) {
        publish(new Event(topic, "", subject));
    }

    void publish(Event event) {
        waiting.add(event);
        if (delivering) {
            return;
        }
        delivering = true;
        for (int count = 0; !waiting.isEmpty(); count++) {
            Event next = waiting.remove();
            if (count > MAX_ANSWERS) {
                reporter.warn(
                        "Plugins keep answering each other's " + next.topic() + " events, so the rest are dropped.");
                waiting.clear();
                break;
            }
            for (Consumer<Event> listener : listeners.getOrDefault(next.topic(), List.of())) {
                reporter.guard("A listener for " + next.topic(), () -> listener.accept(next));
            }
        }
        delivering = false;
    }

    private void layoutChanged(Layout changed) {
        Map<String, String> before = titles;
        Map<String, String> now = new LinkedHashMap<>();
        changed.tabs().forEach(tab -> now.put(tab.id(), tab.title()));
        titles = now;
        before.keySet().stream().filter(id -> !now.containsKey(id)).forEach(id -> publish(Event.TAB_CLOSED, id));
        now.forEach((id, title) -> {
            if (!title.equals(before.get(id))) {
                publish(before.containsKey(id) ? Event.TAB_RETITLED : Event.TAB_OPENED, id);
            }
        });
        focused = announce(Event.TAB_FOCUSED, focused, layout.activeTab());
        document = announce(Event.DOCUMENT_CHANGED, document, layout.activeDocument());
    }

    private String announce(String topic, String before, Optional<Tab> tab) {
        String id = tab.map(Tab::id).orElse("");
        if (!id.equals(before)) {
            publish(topic, id);
        }
        return id;
    }
}
