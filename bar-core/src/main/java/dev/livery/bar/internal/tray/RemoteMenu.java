package dev.livery.bar.internal.tray;

import dev.livery.dbus.ErrorReply;
import dev.livery.dbus.Message;
import dev.livery.dbus.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An item's menu, followed on the tray's thread while it is open. It is DBusMenu, or else {@link GioMenu}. */
final class RemoteMenu {
    static final String DBUS_MENU = "com.canonical.dbusmenu";

    private final TrayBus trayBus;
    private final RemoteItem item;
    private final Refresh<List<MenuEntry>> layout;
    private final List<Consumer<List<MenuEntry>>> viewers = new ArrayList<>();
    private @Nullable GioMenu gio;

    RemoteMenu(TrayBus trayBus, RemoteItem item) {
        this.trayBus = trayBus;
        this.item = item;
        layout = new Refresh<>(trayBus, this::ask, this::show, failure -> {
            trayBus.warn("the menu of " + item.name() + " cannot be read", failure);
            show(List.of());
        });
    }

    void open(Consumer<List<MenuEntry>> viewer) {
        if (item.menuAddress().isEmpty()) {
            viewer.accept(List.of());
        } else {
            viewers.add(viewer);
            aboutToShow(0);
            layout.request();
        }
    }

    void close(Consumer<List<MenuEntry>> viewer) {
        if (viewers.remove(viewer)) {
            event(0, "closed");
        }
        if (viewers.isEmpty()) {
            release();
        }
    }

    /** A closed menu is not followed: it is read when it opens. */
    void changed() {
        if (!viewers.isEmpty()) {
            layout.request();
        }
    }

    void aboutToShow(int id) {
        dbusMenu()
                .ifPresent(menu -> item.send(
                        menu.call(DBUS_MENU, "AboutToShow").with("i", id),
                        reply -> {
                            if (Properties.at(reply.body(), 0) instanceof Boolean changed && changed) {
                                changed();
                            }
                        },
                        () -> {}));
        event(id, "opened");
    }

    void choose(int id, String token) {
        if (gio != null && gio.hasAnswered()) {
            gio.activation(id, token).ifPresent(this::send);
        } else {
            event(id, "clicked");
        }
    }

    void event(int id, String what) {
        long time = System.currentTimeMillis() / 1000 & 0xffff_ffffL;
        dbusMenu()
                .ifPresent(
                        menu -> send(menu.call(DBUS_MENU, "Event").with("isvu", id, what, new Variant("i", 0), time)));
    }

    void release() {
        if (gio != null) {
            gio.release();
        }
    }

    private Optional<Address> dbusMenu() {
        return gio != null && gio.hasAnswered() ? Optional.empty() : item.menuAddress();
    }

    private void send(Message call) {
        item.send(call, _ -> {}, () -> {});
    }

    private void show(List<MenuEntry> lines) {
        List.copyOf(viewers).forEach(viewer -> viewer.accept(lines));
        if (viewers.isEmpty()) {
            release();
        }
    }

    private CompletableFuture<List<MenuEntry>> ask() {
        Address address = item.menuAddress().orElse(null);
        if (address == null) {
            return CompletableFuture.completedFuture(List.of());
        }
        if (gio == null || !gio.address.equals(address)) {
            release();
            gio = new GioMenu(trayBus.bus(), address);
        }
        MenuReader reader = new MenuReader(item.iconFolder());
        String name = item.name();
        return (gio.hasAnswered() ? gio.layout() : askEither(gio))
                .thenApplyAsync(sent -> read(reader, sent, name), Thread::startVirtualThread);
    }

    private CompletableFuture<List<?>> askEither(GioMenu other) {
        // Asking for no more levels than are shown keeps the answer within the nesting that a bus allows.
        Message question =
                other.address.call(DBUS_MENU, "GetLayout").with("iias", 0, MenuReader.MAX_DEPTH + 1, List.of());
        return trayBus.bus()
                .call(question)
                .<List<?>>thenApply(reply -> Properties.asList(Properties.at(reply.body(), 1)))
                .exceptionallyCompose(failure -> {
                    CompletableFuture<List<?>> failed = CompletableFuture.failedFuture(failure);
                    return TrayBus.causeOf(failure) instanceof ErrorReply error && error.isFromService()
                            ? other.layout().exceptionallyCompose(_ -> failed)
                            : failed;
                });
    }

    private List<MenuEntry> read(MenuReader reader, List<?> sent, String name) {
        List<MenuEntry> lines = reader.read(sent);
        if (reader.hasLeftOut()) {
            trayBus.messages()
                    .warn("tray: the menu of %s is cut to %d levels, %d lines in each and %d in all"
                            .formatted(name, MenuReader.MAX_DEPTH, MenuReader.MAX_LINES, MenuReader.MAX_ENTRIES));
        }
        return lines;
    }
}
