package dev.livery.bar.internal.tray;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.bar.internal.loop.Messages;
import dev.livery.bar.internal.loop.Services;
import dev.livery.testdesktop.Program;
import dev.livery.testdesktop.TestDesktop;
import dev.livery.testdesktop.Wait;
import dev.livery.theme.Subscription;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A menu that GIO itself exports, at its item's path, as libayatana-appindicator-glib has it do. */
class GioMenuTest {
    private static final String PROGRAM = """
            from gi.repository import Gio, GLib
            bus, path, V = Gio.bus_get_sync(Gio.BusType.SESSION), "/StatusNotifierItem", GLib.Variant
            actions, menu, section, speeds = Gio.SimpleActionGroup(), Gio.Menu(), Gio.Menu(), Gio.Menu()
            for action in (Gio.SimpleAction.new("grow"), Gio.SimpleAction(name="off", enabled=False),
                           Gio.SimpleAction.new_stateful("pause", None, V("b", False)),
                           Gio.SimpleAction.new_stateful("speed", GLib.VariantType("i"), V("i", 1))):
                actions.add_action(action)
            actions.lookup_action("grow").connect("activate", lambda *_: menu.prepend("New", "indicator.absent"))
            grow, hidden = Gio.MenuItem.new("_Grow", "indicator.grow"), Gio.MenuItem.new("Hidden", "indicator.off")
            grow.set_icon(Gio.ThemedIcon.new("list-add"))
            hidden.set_attribute_value("hidden-when", V("s", "action-disabled"))
            menu.append_item(grow)
            menu.append_item(hidden)
            menu.append_section("Sync", section)
            section.append("Pause", "indicator.pause")
            section.append("Off", "indicator.off")
            menu.append_submenu("Speed", speeds)
            speeds.append("Slow", "indicator.speed(1)")
            speeds.append("Fast", "indicator.speed(2)")
            face = Gio.DBusNodeInfo.new_for_xml('<node><interface name="org.kde.StatusNotifierItem">'
                '<property name="Menu" type="o" access="read"/></interface></node>').interfaces[0]
            bus.register_object(path, face, None, lambda *_: V("o", path), None)
            bus.export_action_group(path, actions)
            bus.export_menu_model(path, menu)
            def overhear(_, message, incoming):
                if incoming and message.get_member() in ("Start", "End"):
                    for group in message.get_body()[0]:
                        print(message.get_member(), flush=True)
                return message
            bus.add_filter(overhear)
            Gio.bus_own_name_on_connection(bus, face.name + "-1-1", 0, None, None)
            GLib.MainLoop().run()
            """;
    private static final String FIRST =
            "Grow, -, (Sync), Pause CHECK OFF, (Off), -, Speed, Slow RADIO ON, Fast RADIO OFF";

    private final TestDesktop desktop = TestDesktop.create().withBus();
    private final List<String> said = new CopyOnWriteArrayList<>();
    private final Services services = new Services(desktop.environment(), new Messages(said::add));
    private final Tray tray = Tray.of(services);
    private final Program program = desktop.start("/usr/bin/python3", "-c", PROGRAM);
    private volatile List<MenuEntry> lines = List.of();
    private Subscription menu = () -> {};

    @BeforeEach
    void openTheMenu() {
        program.await("the item", () -> !tray.items().isEmpty());
        menu = tray.openMenu(tray.items().getFirst(), now -> lines = now);
        reads(FIRST);
    }

    @AfterEach
    void leave() {
        services.close();
        desktop.close();
        assertThat(said).isEmpty();
    }

    @Test
    void choicesReachTheirActionsAndTheOpenMenuFollows() {
        assertThat(lines.getFirst().icon().name()).isEqualTo("list-add");
        MenuEntry pause = line("Pause");
        choose(line("Grow"));
        reads("(New), " + FIRST);
        // It was read before the menu grew.
        choose(pause);
        choose(line("Fast"));
        reads("(New), Grow, -, (Sync), Pause CHECK ON, (Off), -, Speed, Slow RADIO OFF, Fast RADIO ON");
    }

    @Test
    void aClosedMenuHoldsNoSubscriptionAndOpensAgain() {
        choose(line("Grow"));
        menu.close();
        program.await("each Start to have its End", () -> {
            List<String> calls = program.lines();
            return calls.contains("End")
                    && 2 * calls.stream().filter("End"::equals).count() == calls.size();
        });
        menu = tray.openMenu(tray.items().getFirst(), now -> lines = now);
        reads("(New), " + FIRST);
    }

    @Test
    void aMenuThatContainsItselfIsCut() {
        List<Long> top = List.of(0L, 0L);
        Map<String, Object> again = Map.of("label", "Again", GioLayout.SUBMENU, top);
        Map<List<?>, List<?>> menus = Map.of(top, List.of(again, again, Map.of(GioLayout.SECTION, top)));
        MenuReader reader = new MenuReader("");
        assertThat(reader.read(new GioLayout(menus, new Properties(Map.of()), _ -> 1).root()))
                .isNotEmpty();
        assertThat(reader.hasLeftOut()).isTrue();
    }

    private void choose(MenuEntry line) {
        tray.choose(tray.items().getFirst(), line);
    }

    private MenuEntry line(String label) {
        return flattened(lines)
                .filter(line -> line.label().equals(label))
                .findFirst()
                .orElseThrow();
    }

    private void reads(String wanted) {
        Wait.within(Duration.ofSeconds(Long.getLong("livery.contract.patience", 30)), () -> shown().equals(wanted));
        assertThat(shown()).as("%s %s", said, program.err()).isEqualTo(wanted);
    }

    private String shown() {
        return String.join(", ", flattened(lines).map(GioMenuTest::describe).toList());
    }

    private static String describe(MenuEntry line) {
        return switch (line.kind()) {
            case SEPARATOR -> "-";
            case CHECK, RADIO -> line.label() + " " + line.kind() + " " + line.mark();
            case PLAIN, SUBMENU -> line.enabled() ? line.label() : "(" + line.label() + ")";
        };
    }

    private static Stream<MenuEntry> flattened(List<MenuEntry> lines) {
        return lines.stream().flatMap(line -> Stream.concat(Stream.of(line), flattened(line.children())));
    }
}
