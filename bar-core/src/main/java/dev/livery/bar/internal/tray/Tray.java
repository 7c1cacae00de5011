package dev.livery.bar.internal.tray;

import dev.livery.bar.internal.bus.Bus;
import dev.livery.bar.internal.loop.Activation;
import dev.livery.bar.internal.loop.EventLoop;
import dev.livery.bar.internal.loop.Services;
import dev.livery.theme.Subscription;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * The one tray behind all tray widgets, which outlasts reloads. Any thread may call it, and no call waits. Callbacks run
 * on the tray's thread and must not block.
 */
public final class Tray implements AutoCloseable {
    private final TrayBus trayBus;
    private final Host host;
    private final Activation activation;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private volatile List<Item> items = List.of();

    private Tray(Services services) {
        trayBus = new TrayBus(
                Bus.session(services.environment()),
                new EventLoop("livery-tray", services.messages()::failed),
                services.messages());
        activation = Activation.of(services);
        host = new Host(trayBus, this::publish);
        trayBus.loop().post(host::start);
    }

    /** Returns the shared tray, which joins the bus on the first call. */
    public static Tray of(Services services) {
        return services.get(Tray.class, Tray::new);
    }

    public List<Item> items() {
        return items;
    }

    public Subscription watch(Runnable changed) {
        listeners.add(changed);
        return () -> listeners.remove(changed);
    }

    /** Takes a place on the screen. Runs {@code refused} if the item has no such action, as most AppIndicators have not. */
    public void activate(Item item, int x, int y, Runnable refused) {
        withToken(item, (remote, _) -> remote.call("Activate", refused, "ii", x, y));
    }

    public void activateSecondary(Item item, int x, int y) {
        withToken(item, (remote, _) -> remote.call("SecondaryActivate", () -> {}, "ii", x, y));
    }

    /** Asks the program to show a menu by itself. */
    public void askForContextMenu(Item item, int x, int y) {
        withToken(item, (remote, _) -> remote.call("ContextMenu", () -> {}, "ii", x, y));
    }

    /** Down and right are positive. */
    public void scroll(Item item, int notches, boolean vertical) {
        with(item, remote -> remote.call("Scroll", () -> {}, "is", notches, vertical ? "vertical" : "horizontal"));
    }

    /** Tells {@code viewer} the menu's lines, and again after each change until it is closed. With no menu there are none. */
    public Subscription openMenu(Item item, Consumer<List<MenuEntry>> viewer) {
        with(item, remote -> remote.menu.open(viewer));
        return () -> with(item, remote -> remote.menu.close(viewer));
    }

    /** Lets the program fill a submenu that is about to be shown. */
    public void enterSubmenu(Item item, int id) {
        with(item, remote -> remote.menu.aboutToShow(id));
    }

    public void leaveSubmenu(Item item, int id) {
        with(item, remote -> remote.menu.event(id, "closed"));
    }

    public void choose(Item item, MenuEntry entry) {
        withToken(item, (remote, token) -> remote.menu.choose(entry.id(), token));
    }

    @Override
    public void close() {
        trayBus.loop().close();
        trayBus.bus().close();
    }

    private void with(Item item, Consumer<RemoteItem> action) {
        trayBus.loop().post(() -> host.registry.get(item.key()).ifPresent(action));
    }

    /** On the front-end's thread the token is there at once, so that calls keep their order. */
    private void withToken(Item item, BiConsumer<RemoteItem, String> action) {
        var _ = activation
                .token()
                .thenAccept(token -> with(item, remote -> {
                    remote.provide(token);
                    action.accept(remote, token);
                }));
    }

    private void publish(List<Item> now) {
        if (!now.equals(items)) {
            items = now;
            listeners.forEach(Runnable::run);
        }
    }
}
