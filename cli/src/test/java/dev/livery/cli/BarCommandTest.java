package dev.livery.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.Program;
import dev.livery.testdesktop.Result;
import dev.livery.testdesktop.TestDesktop;
import dev.livery.testdesktop.Wait;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The bar's commands and its D-Bus interface, against a bar on headless sway. */
class BarCommandTest {
    private static final String NAME = "xyz.yrwq.lush.control";
    private static final int BAR = 0x102030;
    private static final int MENU = 0x405060;
    private static final String CONFIGURATION = """
            local lush = require("lush")
            local ui = lush.ui
            ui.css("style.css")
            lush.state.watch("said", function(value) if value then lush.state.set("echo", value .. "!") end end)
            lush.state.watch("stall", function(value) if value then lush.process.capture("touch stalled; cat gate") end end)
            ui.windows({
              ui.window({name = "bar", height = 30, class = "bar", root = ui.label({bind = "said"})}),
              ui.window({name = "menu", visible = false, position = "bottom", height = 30, class = "menu", root = ui.entry({input_bind = "typed"})}),
            })
            """;

    private final TestDesktop desktop = TestDesktop.create();

    @AfterEach
    void closeTheDesktop() {
        desktop.close();
    }

    @Test
    @Tag("display")
    void oneBarRunsFromItsStartUntilItIsToldToQuit() {
        desktop.withBus();
        assertFails(bar("ping"), "no bar is running");
        Program running = startTheBar();
        assertThat(bar("list").orThrow().out()).isEqualTo("bar\nmenu\n");
        assertFails(bar("-c", "init.lua"), "already running");

        bar("quit").orThrow();
        assertFails(bar("ping"), "no bar is running");
        assertThat(running.awaitExit().status()).isZero();
    }

    @Test
    @Tag("display")
    void findsAnAbstractBusAgainAfterItRestartsAndEndsCleanlyOnASignal() {
        String address = "unix:abstract=" + desktop.home().resolve("bus");
        desktop.withSway().withEnv("DBUS_SESSION_BUS_ADDRESS", address);
        Path file = desktop.write(
                "init.lua", "local ui = require('lush').ui ui.windows({ui.window({root = ui.label({})})})");
        Program running = desktop.start(command("--preset", "nord", "--mode", "dark", "-c", file.toString()));
        running.await("a word about the bus", () -> running.err().contains("no session bus"));

        Path rules = Path.of(System.getProperty("livery.root"), "scripts/lib/training-bus.conf");
        for (int start = 0; start < 2; start++) {
            try (Program bus = desktop.start(
                    "dbus-daemon", "--nofork", "--print-address", "--address=" + address, "--config-file=" + rules)) {
                bus.awaitOutput("guid=");
                running.await("an answer", () -> gdbus("Ping").status() == 0);
                assertThat(bar("get", "theme.mode").orThrow().out()).isEqualTo("dark\n");
            }
        }

        desktop.run("sh", "-c", "kill -TERM " + running.pid()).orThrow();
        assertThat(running.awaitExit().status()).isZero();
    }

    @Test
    void initWritesAConfigurationThatPassesTheCheckAndKeepsWhatExists() throws IOException {
        Path folder = desktop.configHome().resolve("lush");
        Files.writeString(Files.createDirectories(folder).resolve("style.css"), "/* mine */");

        Result written = bar("init").orThrow();

        assertThat(written.lines())
                .contains(folder + "/init.lua", folder + "/types/lush.d.lua", folder + "/.luarc.json");
        assertThat(written.err()).contains("style.css exists");
        assertThat(folder.resolve("style.css")).hasContent("/* mine */");
        assertThat(bar("check").orThrow().out()).isEmpty();
    }

    @Test
    void checkWarnsOfAnUnknownField() {
        Path odd = desktop.write(
                "odd.lua", "local ui = require('lush').ui\nui.windows({ui.window({root = ui.label({txet = 'a'})})})");
        assertThat(bar("check", "-c", odd.toString()).orThrow().err()).contains("odd.lua:2", "txet");
    }

    @Test
    void aStrictCheckFailsOnAnErrorInTheStyleSheet() {
        desktop.write("style.css", "\nlabel { colr: red; }");
        Result checked = bar(
                "check",
                "--strict",
                "-c",
                desktop.write("init.lua", CONFIGURATION).toString());
        assertFails(checked, "style.css:2: No property named \"colr\"");
    }

    @Test
    @Tag("display")
    void userSignalsHideShowAndReloadTheBar() {
        Program running = startTheBar();
        assertThat(Path.of("/proc/" + running.pid() + "/comm")).hasContent("livery-bar");
        for (boolean shown : List.of(false, true)) {
            desktop.run("sh", "-c", "kill -USR1 " + running.pid()).orThrow();
            sees(BAR, shown);
            assertThat(desktop.screen().screenshot().count(MENU)).isZero();
        }

        gdbus("SetSignal", "said", "hi").orThrow();
        desktop.run("sh", "-c", "kill -USR2 " + running.pid()).orThrow();
        Wait.until("the reload", () -> gdbus("GetSignal", "said").err().contains("has no value"));
    }

    @Test
    @Tag("display")
    void userSignalsDoNotEndABarThatWaitsForItsDisplay() throws IOException {
        Path socket = desktop.home().resolve("silent");
        Program running;
        try (ServerSocketChannel silent = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
            silent.bind(UnixDomainSocketAddress.of(socket));
            running = desktop.withEnv("WAYLAND_DISPLAY", socket.toString())
                    .start(command(
                            "-c",
                            desktop.write("init.lua", "io.stderr:write('loading\\n')\n" + CONFIGURATION)
                                    .toString()));
            running.await("its configuration", () -> running.err().contains("loading"));

            desktop.run("sh", "-c", "kill -USR1 $0 && kill -USR2 $0", Long.toString(running.pid()))
                    .orThrow();
        }

        assertThat(running.awaitExit().status()).as(running.err()).isEqualTo(1);
        assertThat(running.err()).contains("display");
    }

    @Test
    @Tag("display")
    void keepRunningOutlastsABrokenConfiguration() {
        desktop.withBus().withSway();
        desktop.write("style.css", ".bar { background: #102030; }");
        desktop.start(command(
                "--keep-running", "-c", desktop.write("init.lua", "\nlocal = 1").toString()));
        Wait.until("the error", () -> gdbus("GetSignal", "bar.error").out().contains("init.lua:2"));

        desktop.write("init.lua", CONFIGURATION);

        sees(BAR, true);
    }

    @Test
    void aBrokenConfigurationIsNamedWithItsLine() {
        Path broken = desktop.write("broken.lua", "\n\nlocal = 1");
        assertFails(bar("-c", broken.toString(), "check"), "broken.lua:3");
        Result started = bar("-c", broken.toString());
        assertThat(started.status()).isEqualTo(1);
        assertThat(started.err()).contains("config error", "broken.lua:3");
    }

    @Test
    void aMissingConfigurationIsNamed() {
        assertFails(bar("-c", "absent.lua"), "absent.lua: no such file");
    }

    @Test
    void toggleNeedsAWindowsName() {
        assertThat(bar("toggle").status()).isEqualTo(2);
    }

    @Test
    @Tag("display")
    void opensAndClosesWindows() {
        startTheBar();
        for (String[] pair : new String[][] {{"open", "close"}, {"show", "hide"}, {"toggle", "toggle"}}) {
            assertThat(bar(pair[0], "menu").orThrow().out()).isEmpty();
            sees(MENU, true);
            bar(pair[1], "menu").orThrow();
            sees(MENU, false);
        }
        assertFails(bar("toggle", "mneu"), "no window is called mneu; the names are bar, menu");
    }

    @Test
    @Tag("display")
    void focusOpensAWindowAndGivesItTheKeyboard() {
        startTheBar();
        bar("focus", "menu").orThrow();
        sees(MENU, true);
        desktop.screen().type("hi");
        Wait.until("the typed text", () -> gdbus("GetSignal", "typed").out().contains("'hi'"));
    }

    @Test
    @Tag("display")
    void readsAndWritesSignals() {
        startTheBar();
        assertFails(bar("get", "echo"), "echo has no value");
        bar("set", "said", "-5\tand\nmore").orThrow();
        assertThat(bar("get", "echo").orThrow().out()).isEqualTo("-5\tand\nmore!\n");
        assertThat(bar("signals").orThrow().lines()).contains("echo\t-5\\tand\\nmore!", "window.bar.visible\t1");
    }

    @Test
    @Tag("display")
    void answersOtherClients() {
        startTheBar();
        assertThat(desktop.run("gdbus", "introspect", "--session", "--dest", NAME, "--object-path", "/", "--recurse")
                        .orThrow()
                        .out()
                        .replaceAll("\\s+", " "))
                .contains(
                        "node /xyz/yrwq/lush",
                        "interface xyz.yrwq.lush.Control",
                        "SetWindowVisible(in s name, in b visible)",
                        "ListWindows(out as names)");
        assertThat(gdbus("ListWindows").out()).isEqualTo("(['bar', 'menu'],)\n");
        gdbus("SetWindowVisible", "menu", "true").orThrow();
        sees(MENU, true);
        gdbus("SetWindowVisible", "menu", "false").orThrow();
        sees(MENU, false);
        assertThat(gdbus("Explode").err()).contains("UnknownMethod");
        assertThat(gdbus("OpenWindow").err()).contains("InvalidArgs");
        desktop.run("dbus-send", "--print-reply", "--dest=" + NAME, "/", "org.freedesktop.DBus.Peer.Ping")
                .orThrow();
    }

    @Test
    @Tag("display")
    void answersWhileLuaIsBusy() {
        startTheBar();
        desktop.run("mkfifo", "gate").orThrow();
        Program stalled = desktop.start(command("set", "stall", "1"));
        Wait.until("Lua to stall", () -> Files.exists(desktop.home().resolve("stalled")));

        assertThat(bar("ping").orThrow().out()).isEqualTo("pong\n");
        gdbus("OpenWindow", "menu").orThrow();
        sees(MENU, true);

        assertThat(stalled.isAlive()).isTrue();
        desktop.run("sh", "-c", ": >gate").orThrow();
        stalled.awaitExit().orThrow();
    }

    @Test
    @Tag("display")
    void aReloadForgetsSignalsAndAFailedOneKeepsTheBar() {
        startTheBar();
        bar("set", "said", "hi").orThrow();
        gdbus("GetSignal", "echo").orThrow();
        bar("reload").orThrow();
        assertThat(gdbus("GetSignal", "echo").err()).contains("has no value");
        bar("reload-css").orThrow();
        desktop.run("rm", "style.css").orThrow();
        assertThat(gdbus("ReloadCss").err()).contains("org.freedesktop.DBus.Error.Failed", "style.css");
        desktop.write("init.lua", "\nerror('boom')");
        assertFails(bar("reload"), "init.lua:2: boom");
        assertThat(gdbus("ListWindows").out()).contains("menu");
    }

    private Program startTheBar() {
        desktop.withBus().withSway();
        desktop.write("style.css", ".bar { background: #102030; } .menu { background: #405060; padding: 4px; }");
        Program running = desktop.start(
                command("-c", desktop.write("init.lua", CONFIGURATION).toString()));
        desktop.awaitBusName(NAME);
        sees(BAR, true);
        return running;
    }

    private void sees(int colour, boolean shown) {
        Wait.until(
                Integer.toHexString(colour) + " shown: " + shown,
                () -> (desktop.screen().screenshot().count(colour) > 0) == shown);
    }

    private static void assertFails(Result result, String words) {
        assertThat(result.status()).as(result.err()).isEqualTo(1);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains(words).hasLineCount(1);
    }

    private Result gdbus(String method, String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                "gdbus",
                "call",
                "--session",
                "--dest",
                NAME,
                "--object-path",
                "/xyz/yrwq/lush",
                "--method",
                "xyz.yrwq.lush.Control." + method));
        command.addAll(List.of(arguments));
        return desktop.run(command);
    }

    private Result bar(String... arguments) {
        return desktop.run(command(arguments));
    }

    private static List<String> command(String... arguments) {
        return TestDesktop.java(
                BarMain.class,
                Stream.concat(Stream.of("bar"), Stream.of(arguments)).toArray(String[]::new));
    }
}
