package dev.livery.bar.internal.tray;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The items that are known, once each, by however many names and watchers they were announced. */
final class Registry {
    static final int MAX_PER_PROGRAM = 32;
    static final int MAX_ITEMS = 256;

    private final TrayBus trayBus;
    private final Runnable changed;
    private final Map<String, RemoteItem> byKey = new LinkedHashMap<>();
    /** An item ends with any name by which it is known: giving up its name is how a program hides one. */
    private final Map<Address, RemoteItem> byAlias = new HashMap<>();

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
        return byAlias.containsKey(alias) && registered.containsKey(byAlias.get(alias));
    }

    void remove(Predicate<Address> ended) {
        byAlias.entrySet().stream()
                .filter(alias -> ended.test(alias.getKey()))
                .map(Map.Entry::getValue)
                .toList()
                .forEach(item -> {
                    byKey.values().remove(item);
                    byAlias.values().removeIf(item::equals);
                    registered.remove(item);
                    changed.run();
                });
    }

    Optional<RemoteItem> get(String key) {
        return Optional.ofNullable(byKey.get(key));
    }

    List<RemoteItem> ofProgram(String uniqueName) {
        return byKey.values().stream()
                .filter(item -> item.address.service().equals(uniqueName))
                .toList();
    }

    List<Item> items() {
        return byKey.values().stream().flatMap(item -> item.item().stream()).toList();
    }

    List<String> registered() {
        return registered.values().stream().map(Address::toString).toList();
    }

    private void add(Address alias, Consumer<RemoteItem> added, Consumer<String> refused) {
        trayBus.ownerOf(
                alias.service(),
                owner -> {
                    Address address = new Address(owner, alias.path());
                    if (!byKey.containsKey(address.toString())
                            && (byKey.size() >= MAX_ITEMS || ofProgram(owner).size() >= MAX_PER_PROGRAM)) {
                        String why = "there is room for " + MAX_ITEMS + " items, and for " + MAX_PER_PROGRAM
                                + " of one program";
                        trayBus.messages().warn("tray: an item of " + owner + " is left out: " + why);
                        refused.accept(why);
                        return;
                    }
                    RemoteItem item = byKey.computeIfAbsent(
                            address.toString(),
                            _ -> new RemoteItem(trayBus, address, changed, () -> remove(address::equals)));
                    byAlias.put(alias, item);
                    byAlias.put(address, item);
                    item.refresh();
                    added.accept(item);
                },
                () -> refused.accept("no program has the name " + alias.service()));
    }
}
