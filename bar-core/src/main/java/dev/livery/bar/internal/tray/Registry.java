package dev.livery.bar.internal.tray;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The items that are known, once each, by however many names and watchers they were announced. */
final class Registry {
    static final int MAX_PER_PROGRAM = 32;
    static final int MAX_ITEMS = 256;

    private final TrayBus trayBus;
    private final Runnable changed;
    private final List<RemoteItem> known = new ArrayList<>();
    private final Map<RemoteItem, Address> registered = new LinkedHashMap<>();

    Registry(TrayBus trayBus, Runnable changed) {
        this.trayBus = trayBus;
        this.changed = changed;
    }

    /** Adds an item that has asked for it, and tells why it was refused, or an empty text. */
    void register(Address address, Consumer<String> outcome) {
        add(
                address,
                item -> {
                    registered.putIfAbsent(item, address);
                    changed.run();
                    outcome.accept("");
                },
                outcome);
    }

    /** Adds an item that gives itself away by its bus name. */
    void discover(String name) {
        if (Address.PREFIXES.stream().anyMatch(prefix -> name.startsWith(prefix + "StatusNotifierItem-"))) {
            add(new Address(name, Address.USUAL_PATH), _ -> {}, _ -> {});
        }
    }

    boolean knows(Address alias) {
        return registered.keySet().stream().anyMatch(item -> item.isAt(alias::equals));
    }

    /** An item ends with either name by which it is known: giving up its name is how a program hides one. */
    void remove(Predicate<Address> ended) {
        known.stream().filter(item -> item.isAt(ended)).toList().forEach(this::forget);
    }

    void forget(RemoteItem item) {
        item.close();
        known.remove(item);
        registered.remove(item);
        changed.run();
    }

    /** Tells that an item looks different. */
    void changed() {
        changed.run();
    }

    boolean isRegistered(RemoteItem item) {
        return registered.containsKey(item);
    }

    Optional<RemoteItem> get(String key) {
        return known.stream().filter(item -> item.key.equals(key)).findFirst();
    }

    List<RemoteItem> ofProgram(String uniqueName) {
        return known.stream()
                .filter(item -> item.origin.service().equals(uniqueName))
                .toList();
    }

    List<RemoteItem> at(Address origin) {
        return known.stream().filter(item -> item.origin.equals(origin)).toList();
    }

    /** Two names for one object are two items only if they answer with different ids. */
    List<Item> items() {
        Set<List<Object>> seen = new HashSet<>();
        List<Item> items = new ArrayList<>();
        for (RemoteItem remote : known) {
            remote.item()
                    .filter(item -> seen.add(List.of(remote.origin, item.id())))
                    .ifPresent(items::add);
        }
        return List.copyOf(items);
    }

    List<String> registered() {
        return registered.values().stream().map(Address::toString).toList();
    }

    private void add(Address alias, Consumer<RemoteItem> added, Consumer<String> refused) {
        trayBus.ownerOf(
                alias.service(),
                owner -> {
                    Address origin = new Address(owner, alias.path());
                    RemoteItem item = at(origin).stream()
                            .filter(each -> each.isAt(alias::equals))
                            .findFirst()
                            .or(() -> at(origin).stream()
                                    .filter(each -> !each.hasName())
                                    .findFirst())
                            .orElse(null);
                    if (item == null) {
                        if (known.size() >= MAX_ITEMS || ofProgram(owner).size() >= MAX_PER_PROGRAM) {
                            String why = "there is room for " + MAX_ITEMS + " items, and for " + MAX_PER_PROGRAM
                                    + " of one program";
                            trayBus.messages().warn("tray: an item of " + owner + " is left out: " + why);
                            refused.accept(why);
                            return;
                        }
                        item = new RemoteItem(trayBus, this, origin, alias);
                        known.add(item);
                    }
                    item.announcedAs(alias);
                    added.accept(item);
                },
                () -> refused.accept("no program has the name " + alias.service()));
    }
}
