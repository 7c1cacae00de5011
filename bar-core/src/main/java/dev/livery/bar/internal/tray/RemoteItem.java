package dev.livery.bar.internal.tray;

import dev.livery.bar.internal.loop.Messages;
import dev.livery.dbus.ErrorReply;
import dev.livery.dbus.Message;
import dev.livery.dbus.Variant;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One program's item and its menu, followed on the tray's thread. */
final class RemoteItem {
    static final String MENU = "com.canonical.dbusmenu";
    static final int MAX_UNANSWERED = 8;

    private record Reading(Item item, String interfaceName, Optional<Address> menu, String iconFolder) {}

    final Address address;
    private final TrayBus trayBus;
    private final Refresh<Reading> properties;
    private final Refresh<List<MenuEntry>> layout;
    private final List<Consumer<List<MenuEntry>>> openMenus = new ArrayList<>();
    private final Map<String, Integer> unanswered = new HashMap<>();
    private @Nullable Reading reading;

    /** Takes the address by the program's unique name, which is what its signals carry. */
    RemoteItem(TrayBus trayBus, Address address, Runnable changed, Runnable gone) {
        this.trayBus = trayBus;
        this.address = address;
        properties = new Refresh<>(
                trayBus,
                () -> ask(0),
                read -> {
                    Reading before = reading;
                    reading = read;
                    if (!read.equals(before)) {
                        changed.run();
                        menuChanged();
                    }
                },
                failure -> {
                    reading = null;
                    boolean left = failure.getCause() instanceof ErrorReply error && error.isServiceMissing();
                    (left ? gone : changed).run();
                });
        layout = new Refresh<>(trayBus, this::askLayout, this::showMenu, failure -> {
            trayBus.messages()
                    .warn("tray: the menu of " + name() + " cannot be read: "
                            + Messages.describe(failure.getCause() == null ? failure : failure.getCause()));
            showMenu(List.of());
        });
    }

    /** Is empty until the program has answered. */
    Optional<Item> item() {
        return Optional.ofNullable(reading).map(Reading::item);
    }

    void refresh() {
        properties.request();
    }

    void call(String member, Runnable refused, String types, Object... arguments) {
        if (reading != null) {
            send(address.call(reading.interfaceName(), member).with(types, arguments), _ -> {}, refused);
        }
    }

    void openMenu(Consumer<List<MenuEntry>> viewer) {
        if (menu().isEmpty()) {
            viewer.accept(List.of());
        } else {
            openMenus.add(viewer);
            aboutToShow(0);
            layout.request();
        }
    }

    void closeMenu(Consumer<List<MenuEntry>> viewer) {
        if (openMenus.remove(viewer)) {
            event(0, "closed");
        }
    }

    /** A closed menu is not followed: it is read when it opens. */
    void menuChanged() {
        if (!openMenus.isEmpty()) {
            layout.request();
        }
    }

    void aboutToShow(int id) {
        menu().ifPresent(menu -> send(
                menu.call(MENU, "AboutToShow").with("i", id),
                reply -> {
                    if (Properties.at(reply.body(), 0) instanceof Boolean changed && changed) {
                        menuChanged();
                    }
                },
                () -> {}));
        event(id, "opened");
    }

    void event(int id, String what) {
        long time = System.currentTimeMillis() / 1000 & 0xffff_ffffL;
        menu().ifPresent(menu ->
                send(menu.call(MENU, "Event").with("isvu", id, what, new Variant("i", 0), time), _ -> {}, () -> {}));
    }

    private Optional<Address> menu() {
        return Optional.ofNullable(reading).flatMap(Reading::menu);
    }

    private String name() {
        return item().map(Item::title).orElse(address.toString());
    }

    private void showMenu(List<MenuEntry> lines) {
        List.copyOf(openMenus).forEach(viewer -> viewer.accept(lines));
    }

    /** Clicks that pile up before a frozen program are dropped. */
    private void send(Message call, Consumer<Message> replied, Runnable refused) {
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

    /** Tries each name of the interface in turn. Answers are read on a thread of their own, since icons are looked up on disk. */
    private CompletableFuture<Reading> ask(int prefix) {
        String interfaceName = Address.PREFIXES.get(prefix) + "StatusNotifierItem";
        CompletableFuture<Reading> answer = trayBus.bus()
                .call(address.call("org.freedesktop.DBus.Properties", "GetAll").with("s", interfaceName))
                .thenComposeAsync(
                        reply -> read(interfaceName, Properties.of(Properties.at(reply.body(), 0))),
                        Thread::startVirtualThread);
        return prefix + 1 < Address.PREFIXES.size() ? answer.exceptionallyCompose(_ -> ask(prefix + 1)) : answer;
    }

    private CompletableFuture<Reading> read(String interfaceName, Properties sent) {
        if (sent.values().isEmpty()) {
            return CompletableFuture.failedFuture(new IOException("it has no properties"));
        }
        // Qt and KDE have these two ways of saying that there is no menu.
        Optional<Address> menu = Address.of(address.service(), sent.text("Menu"))
                .filter(at -> !List.of("/", "/NO_DBUSMENU").contains(at.path()));
        return CompletableFuture.completedFuture(
                new Reading(Item.read(address.toString(), sent), interfaceName, menu, sent.text("IconThemePath")));
    }

    private CompletableFuture<List<MenuEntry>> askLayout() {
        if (reading == null || reading.menu().isEmpty()) {
            return CompletableFuture.completedFuture(List.of());
        }
        MenuReader reader = new MenuReader(reading.iconFolder());
        String name = name();
        // Asking for no more levels than are shown keeps the answer within the nesting that a bus allows.
        Message question =
                reading.menu().get().call(MENU, "GetLayout").with("iias", 0, MenuReader.MAX_DEPTH + 1, List.of());
        return trayBus.bus()
                .call(question)
                .thenApplyAsync(
                        reply -> {
                            List<MenuEntry> lines = reader.read(Properties.at(reply.body(), 1));
                            if (reader.hasLeftOut()) {
                                trayBus.messages()
                                        .warn("tray: the menu of %s is cut to %d levels, %d lines in each and %d in all"
                                                .formatted(
                                                        name,
                                                        MenuReader.MAX_DEPTH,
                                                        MenuReader.MAX_LINES,
                                                        MenuReader.MAX_ENTRIES));
                            }
                            return lines;
                        },
                        Thread::startVirtualThread);
    }
}
