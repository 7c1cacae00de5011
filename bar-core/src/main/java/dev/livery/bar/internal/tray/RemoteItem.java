package dev.livery.bar.internal.tray;

import dev.livery.dbus.ErrorReply;
import dev.livery.dbus.Message;
import dev.livery.theme.Subscription;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One program's item, followed on the tray's thread. */
final class RemoteItem {
    static final int MAX_UNANSWERED = 8;
    private static final int MAX_RETRIES = 7;
    private static final long FIRST_RETRY_MILLIS = 125;

    private record Reading(Item item, String interfaceName, Optional<Address> menu, String iconFolder) {}

    final String key;
    /** Where it is by its program's unique name, which is what its signals carry. */
    final Address origin;

    final RemoteMenu menu;
    private final TrayBus trayBus;
    private final Registry registry;
    private final Refresh<Reading> properties;
    private final Map<String, Integer> unanswered = new HashMap<>();
    /** Where it is called. Chromium serves all its items at one path, and tells them apart by the name that is called. */
    private Address address;

    private @Nullable Reading reading;
    private Subscription retry = () -> {};
    private int retries;
    private boolean closed;

    RemoteItem(TrayBus trayBus, Registry registry, Address origin, Address alias) {
        this.trayBus = trayBus;
        this.registry = registry;
        this.origin = origin;
        address = alias;
        key = origin + " " + alias.service();
        properties = new Refresh<>(trayBus, () -> ask(address, 0), this::answered, this::failed);
        menu = new RemoteMenu(trayBus, this);
    }

    /** Is empty until the program has answered. */
    Optional<Item> item() {
        return Optional.ofNullable(reading).map(Reading::item);
    }

    boolean hasName() {
        return !address.equals(origin);
    }

    boolean isAt(Predicate<Address> place) {
        return place.test(origin) || place.test(address);
    }

    void announcedAs(Address alias) {
        if (!hasName()) {
            address = alias;
        }
        retries = 0;
        refresh();
    }

    void refresh() {
        retry.close();
        properties.request();
    }

    void close() {
        closed = true;
        retry.close();
        menu.release();
    }

    void call(String member, Runnable refused, String types, Object... arguments) {
        if (reading != null) {
            send(address.call(reading.interfaceName(), member).with(types, arguments), _ -> {}, refused);
        }
    }

    /** Lets the program raise a window in answer to the next call. One that knows no tokens refuses, which does no harm. */
    void provide(String token) {
        if (!token.isEmpty()) {
            call("ProvideXdgActivationToken", () -> {}, "s", token);
        }
    }

    Optional<Address> menuAddress() {
        return Optional.ofNullable(reading).flatMap(Reading::menu);
    }

    String iconFolder() {
        return reading == null ? "" : reading.iconFolder();
    }

    String name() {
        return item().map(Item::title).orElse(address.toString());
    }

    /** Clicks that pile up before a frozen program are dropped. */
    void send(Message call, Consumer<Message> replied, Runnable refused) {
        if (unanswered.getOrDefault(call.member(), 0) >= MAX_UNANSWERED) {
            trayBus.messages().warn("tray: " + name() + " is not answering");
            return;
        }
        unanswered.merge(call.member(), 1, Integer::sum);
        trayBus.call(
                call,
                reply -> {
                    unanswered.merge(call.member(), -1, Integer::sum);
                    replied.accept(reply);
                },
                _ -> {
                    unanswered.merge(call.member(), -1, Integer::sum);
                    refused.run();
                });
    }

    private void answered(Reading read) {
        Reading before = reading;
        reading = read;
        retries = 0;
        if (!read.equals(before)) {
            registry.changed();
            menu.changed();
        }
    }

    /** Programs register before they export their item, and send no signal once they have. */
    private void failed(Throwable failure) {
        reading = null;
        if (closed || (TrayBus.causeOf(failure) instanceof ErrorReply error && error.isServiceMissing())) {
            registry.forget(this);
            return;
        }
        registry.changed();
        if (retries < MAX_RETRIES) {
            retry.close();
            retry = trayBus.loop().after(FIRST_RETRY_MILLIS << retries++, this::refresh);
        } else if (registry.isRegistered(this)) {
            trayBus.warn("the item " + address + " cannot be read", failure);
        }
    }

    /** Tries each name of the interface in turn. Answers are read on a thread of their own, since icons are looked up on disk. */
    private CompletableFuture<Reading> ask(Address at, int prefix) {
        String interfaceName = Address.PREFIXES.get(prefix) + "StatusNotifierItem";
        CompletableFuture<Reading> answer = trayBus.bus()
                .call(at.call("org.freedesktop.DBus.Properties", "GetAll").with("s", interfaceName))
                .thenComposeAsync(
                        reply -> read(at, interfaceName, Properties.of(Properties.at(reply.body(), 0))),
                        Thread::startVirtualThread);
        return prefix + 1 < Address.PREFIXES.size() ? answer.exceptionallyCompose(_ -> ask(at, prefix + 1)) : answer;
    }

    private CompletableFuture<Reading> read(Address at, String interfaceName, Properties sent) {
        if (sent.values().isEmpty()) {
            return CompletableFuture.failedFuture(new IOException("it has no properties"));
        }
        // Qt and KDE have these two ways of saying that there is no menu.
        Optional<Address> menuAt = Address.of(at.service(), sent.text("Menu"))
                .filter(place -> !List.of("/", "/NO_DBUSMENU").contains(place.path()));
        return CompletableFuture.completedFuture(
                new Reading(Item.read(key, sent), interfaceName, menuAt, sent.text("IconThemePath")));
    }
}
