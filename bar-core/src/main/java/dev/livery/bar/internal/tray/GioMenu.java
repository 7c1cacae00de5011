package dev.livery.bar.internal.tray;

import dev.livery.bar.internal.bus.Bus;
import dev.livery.bar.internal.loop.Activation;
import dev.livery.dbus.Message;
import dev.livery.dbus.Variant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/**
 * A menu as GIO exports it, with {@code org.gtk.Menus} and {@code org.gtk.Actions} at one path. Its parts come in groups,
 * and a program tells of changes only in those that someone has subscribed to. Any thread may use it.
 */
final class GioMenu {
    static final String MENUS = "org.gtk.Menus";
    static final String ACTIONS = "org.gtk.Actions";
    private static final int MAX_GROUPS = 1000;

    final Address address;
    private final Bus bus;
    /** Every GTK program sends these signals, so only this one's are asked for, and only while its menu is open. */
    private final String rule;
    /** A line keeps its id through changes, so that a click never lands on the line that has taken its place. */
    private final Map<Object, Integer> ids = new HashMap<>();

    private final List<Long> subscribed = new ArrayList<>();
    private boolean answered;

    GioMenu(Bus bus, Address address) {
        this.bus = bus;
        this.address = address;
        rule = "type='signal',member='Changed',sender='" + address.service() + "',path='" + address.path() + "'";
    }

    synchronized boolean hasAnswered() {
        return answered;
    }

    /** Reads all of it, in the shape of a DBusMenu layout, and stays subscribed until {@link #release}. */
    CompletableFuture<List<?>> layout() {
        bus.match(rule);
        Set<Long> groups = new LinkedHashSet<>();
        Map<List<?>, List<?>> menus = new HashMap<>();
        return start(List.of(0L), 0, groups, menus)
                .thenCompose(_ -> bus.call(address.call(ACTIONS, "DescribeAll"))
                        .thenApply(reply -> Properties.of(Properties.at(reply.body(), 0)))
                        .exceptionally(_ -> new Properties(Map.of())))
                .thenApplyAsync(actions -> translate(groups, menus, actions), Thread::startVirtualThread);
    }

    /** Returns the call that chooses a line, if that has an action. */
    synchronized Optional<Message> activation(int id, String token) {
        Map<String, Variant> platform = Activation.platformData(token);
        for (Map.Entry<Object, Integer> line : ids.entrySet()) {
            if (line.getValue() == id && line.getKey() instanceof GioLayout.Action action) {
                return Optional.of(
                        address.call(ACTIONS, "Activate").with("sava{sv}", action.name(), action.target(), platform));
            }
        }
        return Optional.empty();
    }

    synchronized void release() {
        bus.unmatch(rule);
        unsubscribe();
        ids.clear();
    }

    private CompletableFuture<Boolean> start(
            List<Long> wanted, int depth, Set<Long> groups, Map<List<?>, List<?>> menus) {
        if (wanted.isEmpty() || depth > MenuReader.MAX_DEPTH) {
            return CompletableFuture.completedFuture(true);
        }
        groups.addAll(wanted);
        return bus.call(address.call(MENUS, "Start").with("au", wanted)).thenCompose(reply -> {
            Set<Long> linked = new LinkedHashSet<>();
            for (Object sent : Properties.asList(Properties.at(reply.body(), 0))) {
                List<?> menu = Properties.asList(sent);
                List<?> lines = Properties.asList(Properties.at(menu, 2));
                menus.put(menu.subList(0, Math.min(2, menu.size())), lines);
                lines.forEach(line -> addLinks(Properties.of(line), linked));
            }
            linked.removeAll(groups);
            return start(linked.stream().limit(MAX_GROUPS - groups.size()).toList(), depth + 1, groups, menus);
        });
    }

    private static void addLinks(Properties line, Set<Long> linked) {
        for (String link : List.of(GioLayout.SECTION, GioLayout.SUBMENU)) {
            if (Properties.at(Properties.asList(line.get(link)), 0) instanceof Long group && group >>> 32 == 0) {
                linked.add(group);
            }
        }
    }

    private synchronized List<?> translate(Set<Long> groups, Map<List<?>, List<?>> menus, Properties actions) {
        answered = true;
        // Subscriptions are counted, so ending those of the last reading leaves no gap.
        unsubscribe();
        subscribed.addAll(groups);
        return new GioLayout(menus, actions, line -> ids.computeIfAbsent(line, _ -> ids.size() + 1)).root();
    }

    private void unsubscribe() {
        if (!subscribed.isEmpty()) {
            bus.send(address.call(MENUS, "End").with("au", List.copyOf(subscribed)));
            subscribed.clear();
        }
    }
}
