package dev.livery.bar.internal.tray;

import static dev.livery.bar.internal.tray.PlayedProgram.ITEM;
import static dev.livery.bar.internal.tray.PlayedProgram.WATCHER;
import static dev.livery.bar.internal.tray.PlayedProgram.entry;
import static dev.livery.bar.internal.tray.PlayedProgram.label;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.livery.bar.internal.bus.BusInterface;
import dev.livery.bar.internal.loop.Activation;
import dev.livery.bar.internal.loop.Messages;
import dev.livery.bar.internal.loop.Services;
import dev.livery.dbus.Message;
import dev.livery.dbus.Variant;
import dev.livery.testdesktop.TestDesktop;
import dev.livery.testdesktop.Wait;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The watcher and the host on a real bus, with played programs. */
class TrayTest {
    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("livery.contract.patience", 30));
    private static final String LIST = "RegisteredStatusNotifierItems";
    /** An item whose first answer is larger than a connection takes, and than a played program can send. */
    private static final String OVERSIZED = """
            from gi.repository import Gio, GLib
            bus = Gio.bus_get_sync(Gio.BusType.SESSION)
            ids = ["x" * 17_000_000]
            face = Gio.DBusNodeInfo.new_for_xml('<node><interface name="org.kde.StatusNotifierItem">'
                '<property name="Id" type="s" access="read"/></interface></node>').interfaces[0]
            def identify(*_):
                if ids:
                    bus.emit_signal(None, "/StatusNotifierItem", face.name, "NewTitle", GLib.Variant("(s)", tuple(ids)))
                    bus.emit_signal(None, "/StatusNotifierItem", face.name, "NewTitle", None)
                return GLib.Variant("s", ids.pop() if ids else "recovered")
            bus.register_object("/StatusNotifierItem", face, None, identify, None)
            Gio.bus_own_name_on_connection(bus, face.name + "-1-1", 0, None, None)
            GLib.MainLoop().run()
            """;

    private final TestDesktop desktop = TestDesktop.create().withBus();
    private final List<String> said = new CopyOnWriteArrayList<>();
    private final Services services = new Services(desktop.environment(), new Messages(said::add));
    private final List<PlayedProgram> programs = new ArrayList<>();

    @AfterEach
    void leave() {
        services.close();
        programs.forEach(PlayedProgram::close);
        desktop.close();
        assertThat(said).noneMatch(line -> line.startsWith("error"));
    }

    @Test
    void itemsComeBackWithTheBus() {
        start();
        PlayedProgram before = program("before");
        before.register(WATCHER, Address.USUAL_PATH);
        shows("before");
        desktop.withoutBus();
        shows();
        desktop.withBus().awaitBusName(WATCHER);
        PlayedProgram after = program("after");
        after.register(WATCHER, Address.USUAL_PATH);
        shows("after");
        assertThat(after.ofWatcher(LIST)).isEqualTo(List.of(after.self + Address.USUAL_PATH));
    }

    @Test
    void everyWayOfRegisteringGivesOneItem() {
        PlayedProgram early = program("early");
        early.bus.own(ITEM + "-7-1").join();
        early.bus.match("type='signal',interface='" + WATCHER + "'");
        start();
        PlayedProgram named = program("named");
        named.bus.own("org.example.Named").join();
        named.register(WATCHER, "org.example.Named");
        named.register(WATCHER, Address.USUAL_PATH);
        PlayedProgram path = program("path", "/a/b", "org.ayatana.StatusNotifierItem");
        path.register("org.ayatana.StatusNotifierWatcher", "/a/b");
        PlayedProgram joined = program("joined", "/c", "org.freedesktop.StatusNotifierItem");
        joined.register("org.freedesktop.StatusNotifierWatcher", joined.self + "/c");
        shows("early", "joined", "named", "path");
        assertThat(early.ofWatcher(LIST))
                .isEqualTo(List.of("org.example.Named/StatusNotifierItem", path.self + "/a/b", joined.self + "/c"));
        assertThat(early.ofWatcher("IsStatusNotifierHostRegistered")).isEqualTo(true);

        named.ask(Message.busCall("ReleaseName").with("s", "org.example.Named"));
        path.close();
        shows("early", "joined");
        becomes(
                () -> List.of(
                        early.count("StatusNotifierItemRegistered"), early.count("StatusNotifierItemUnregistered")),
                List.of(3L, 2L));
    }

    @Test
    void anAddressThatIsNonsenseOrNobodysIsRefused() {
        start();
        PlayedProgram program = program("program");
        for (String nonsense : List.of("", "no name", "/a//b", "a.b/\u00e9", "a.b" + "/c".repeat(100_000))) {
            assertThatThrownBy(() -> program.register(WATCHER, nonsense)).hasMessageContaining("InvalidArgs");
        }
        assertThatThrownBy(() -> program.register(WATCHER, "org.example.Absent"))
                .hasMessageContaining("no program has the name");
        assertThat(program.ofWatcher(LIST)).isEqualTo(List.of());
    }

    @Test
    void oneProgramsItemsAreLimited() {
        start();
        PlayedProgram joined = program("joined");
        joined.register(WATCHER, joined.self);
        for (int i = 1; i < Registry.MAX_PER_PROGRAM; i++) {
            joined.register(WATCHER, "/more" + i);
        }
        assertThatThrownBy(() -> joined.register(WATCHER, "/last")).hasMessageContaining("32 of one program");
    }

    @Test
    void anotherWatcherIsFollowedAndSucceeded() {
        PlayedProgram first = program("first");
        PlayedProgram second = program("second", "/two", ITEM);
        PlayedProgram other = program("watcher");
        List<String> listed = new CopyOnWriteArrayList<>(List.of(first.self, "non sense"));
        other.bus.export(
                "/StatusNotifierWatcher",
                new BusInterface(WATCHER)
                        .method("RegisterStatusNotifierHost", "s service", "", call -> other.heard.add(call.text(0)))
                        .property(LIST, "as", () -> listed));
        other.bus.own(WATCHER).join();
        start();
        shows("first");
        assertThat(other.count("org.kde.StatusNotifierHost-")).isPositive();
        listed.set(0, second.self + "@/two");
        other.bus.send(Message.signal("/StatusNotifierWatcher", WATCHER, "StatusNotifierItemRegistered")
                .with("s", "/two"));
        shows("second");

        other.close();
        becomes(
                () -> first.ask(Message.busCall("GetNameOwner").with("s", WATCHER))
                        .body()
                        .contains(other.self),
                false);
        first.register(WATCHER, first.self);
        second.register(WATCHER, "/two");
        shows("first", "second");
        assertThat(first.ofWatcher(LIST)).isEqualTo(List.of(second.self + "/two", first.self + Address.USUAL_PATH));
    }

    @Test
    void aFrozenItemHoldsNothingUpAndIsOwedLittle() {
        Tray tray = start();
        PlayedProgram frozen = program("frozen");
        frozen.register(WATCHER, frozen.self);
        shows("frozen");
        frozen.freeze();
        for (int i = 0; i < 2000; i++) {
            frozen.change("Id", "s", "thawed " + i);
            tray.activate(tray.items().getFirst(), 1, 2, () -> {});
            tray.openMenu(tray.items().getFirst(), _ -> {}).close();
        }
        PlayedProgram lively = program("lively");
        lively.register(WATCHER, lively.self);
        shows("frozen", "lively");
        becomes(
                () -> List.of(frozen.count("GetAll"), frozen.count("GetLayout"), frozen.count("Activate[1, 2]")),
                List.of(2L, 1L, 8L));
        assertThat(said).containsExactly("warning: tray: frozen is not answering");
        frozen.thaw();
        shows("lively", "thawed 1999");
    }

    @Test
    void nonsenseCostsOnlyTheItemThatSentIt() {
        Tray tray = start();
        PlayedProgram odd = program("odd");
        PlayedProgram sound = program("sound");
        odd.register(WATCHER, odd.self);
        sound.register(WATCHER, sound.self);
        shows("odd", "sound");
        odd.change("Menu", "s", "not a path");
        odd.change("Id", "i", 7);
        shows("", "sound");
        AtomicReference<Object> menu = new AtomicReference<>("unread");
        tray.openMenu(tray.items().getFirst(), menu::set);
        becomes(() -> String.valueOf(menu.get()), "[]");
        desktop.start("/usr/bin/python3", "-c", OVERSIZED);
        shows("", "recovered", "sound");
        assertThat(said).noneMatch(line -> line.contains("no session bus"));
    }

    @Test
    void anOpenMenuIsFilledAndFollowed() {
        Tray tray = start();
        PlayedProgram program = program("menu");
        program.layout = entry(0, Map.of(), entry(4, label("_One")));
        program.register(WATCHER, program.self);
        shows("menu");
        Item item = tray.items().getFirst();
        List<String> seen = new CopyOnWriteArrayList<>(List.of(""));
        var menu = tray.openMenu(item, lines -> seen.add(lines.getFirst().label()));
        becomes(seen::getLast, "One");
        program.layout = entry(0, Map.of(), entry(4, label("Two")));
        program.bus.send(
                Message.signal("/menu", RemoteMenu.DBUS_MENU, "LayoutUpdated").with("ui", 2, 0));
        becomes(seen::getLast, "Two");
        tray.enterSubmenu(item, 4);
        menu.close();
        becomes(
                () -> List.of(
                        program.count("AboutToShow[0]"),
                        program.count("AboutToShow[4]"),
                        program.count("Event[0, closed")),
                List.of(1L, 1L, 1L));
    }

    @Test
    void itemsThatShareAPathAreEachCalledAtTheirOwnName() {
        Tray tray = start();
        // Chromium 150 does this, and answers nothing at its unique name.
        Map<String, String> ids = Map.of(
                "org.freedesktop.StatusNotifierItem-9-1", "one", "org.freedesktop.StatusNotifierItem-9-2", "two");
        PlayedProgram browser = program("unused", "/unused", ITEM);
        browser.bus.export(
                Address.USUAL_PATH,
                new BusInterface("org.freedesktop.DBus.Properties").method("GetAll", "s name", "a{sv} all", call -> {
                    String id = ids.get(call.message().destination());
                    call.reply(id == null ? Map.of() : Map.of("Id", new Variant("s", id)));
                }));
        browser.bus.export(Address.USUAL_PATH, new BusInterface(ITEM).method("Activate", "i x, i y", "", call -> {
                    browser.heard.add("clicked " + ids.get(call.message().destination()));
                    call.reply();
                }));
        for (String name : ids.keySet()) {
            browser.bus.own(name).join();
            browser.register(WATCHER, name);
        }
        shows("one", "two");
        tray.items().stream()
                .filter(item -> item.id().equals("two"))
                .forEach(item -> tray.activate(item, 0, 0, () -> {}));
        becomes(() -> browser.count("clicked two"), 1L);
        browser.ask(Message.busCall("ReleaseName").with("s", "org.freedesktop.StatusNotifierItem-9-2"));
        shows("one");
    }

    @Test
    void oneItemUnderTwoNamesShowsOnce() {
        start();
        PlayedProgram twice = program("twice");
        for (String name : List.of(ITEM + "-8-1", "org.example.Twice")) {
            twice.bus.own(name).join();
            twice.register(WATCHER, name);
        }
        twice.change("Id", "s", "changed");
        shows("changed");
    }

    @Test
    void anItemThatRegistersBeforeItIsReadyIsAskedAgain() {
        start();
        PlayedProgram late = program("late");
        late.properties.clear();
        late.register(WATCHER, late.self);
        becomes(() -> late.count("GetAll[org.ayatana") > 0, true);
        late.properties.put("Id", new Variant("s", "late"));
        shows("late");
    }

    @Test
    void aTokenGoesAheadOfTheClick() {
        Tray tray = start();
        Activation.of(services).askThrough(() -> CompletableFuture.completedFuture("granted"));
        PlayedProgram program = program("program");
        program.register(WATCHER, program.self);
        shows("program");
        tray.activate(tray.items().getFirst(), 1, 2, () -> {});
        becomes(() -> program.count("Activate"), 1L);
        assertThat(program.heard).containsSubsequence("ProvideXdgActivationToken[granted]", "Activate[1, 2]");
    }

    private Tray start() {
        Tray tray = Tray.of(services);
        desktop.awaitBusName("org.ayatana.StatusNotifierWatcher");
        return tray;
    }

    private PlayedProgram program(String id) {
        return program(id, Address.USUAL_PATH, ITEM);
    }

    private PlayedProgram program(String id, String path, String interfaceName) {
        programs.add(new PlayedProgram(desktop.environment(), id, path, interfaceName));
        Wait.until("a unique name", () -> !programs.getLast().self.isEmpty());
        return programs.getLast();
    }

    private void shows(String... ids) {
        becomes(() -> Tray.of(services).items().stream().map(Item::id).sorted().toList(), List.of(ids));
    }

    private static <T> void becomes(Supplier<T> actual, T expected) {
        if (!Wait.within(PATIENCE, () -> actual.get().equals(expected))) {
            assertThat(actual.get()).isEqualTo(expected);
        }
    }
}
