package dev.livery.bar.internal.notification;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.Program;
import dev.livery.testdesktop.Result;
import dev.livery.testdesktop.Screenshot;
import dev.livery.testdesktop.TestDesktop;
import dev.livery.testdesktop.Wait;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Real clients on a private bus. */
class ServerTest {
    private final TestDesktop desktop = TestDesktop.create().withBus();
    private RunningServer server = new RunningServer(desktop.environment(), Map.of("timeout", "60000"));

    @AfterEach
    void stop() {
        server.close();
        desktop.close();
    }

    private String send(String... arguments) {
        return desktop.run(Stream.concat(Stream.of("notify-send", "-p"), Stream.of(arguments))
                        .toList())
                .orThrow()
                .out()
                .strip();
    }

    private Result call(String method, String... arguments) {
        return desktop.run(Stream.concat(
                        Stream.of(
                                "gdbus",
                                "call",
                                "-e",
                                "-d",
                                RunningServer.NAME,
                                "-o",
                                RunningServer.PATH,
                                "-m",
                                RunningServer.NAME + "." + method,
                                "--"),
                        Stream.of(arguments))
                .toList());
    }

    private Program monitor() {
        Program monitor = desktop.start("gdbus", "monitor", "-e", "-d", RunningServer.NAME);
        monitor.awaitOutput("is owned by");
        return monitor;
    }

    private void sendFour() {
        server.reads("state", "serving");
        send("-u", "critical", "one");
        List.of("two", "three", "four").forEach(this::send);
        server.reads("slot1.title", "four");
    }

    private void sendAResidentSong() {
        call(
                        "Notify",
                        "Player",
                        "77",
                        "''",
                        "Song",
                        "''",
                        "['default', '', 'next', 'Next', 'odd']",
                        "{'resident': <true>, 'urgency': <byte 2>}",
                        "-1")
                .orThrow();
    }

    private String iconOf(String title, String appIcon, String hints) {
        call("Notify", "app", "0", "'" + appIcon + "'", title, "''", "[]", hints, "0")
                .orThrow();
        server.reads("slot1.title", title);
        return server.get("slot1.icon");
    }

    @Test
    void itStartsEmptyAndDescribesItself() {
        server.reads("state", "serving", "active_count", "0", "history_count", "0", "slot1.visible", "0");
        assertThat(call("GetCapabilities").out()).contains("'actions'", "'body-markup'");
        assertThat(call("GetServerInformation").out()).contains("'lush', 'lush', '0.1.0', '1.2'");
    }

    @Test
    void aNotificationIsPublishedWithItsMarkupAndUrgency() {
        server.reads("state", "serving");
        assertThat(send("-u", "critical", "-a", "Mail", "one", "<b>R&amp;D</b> <ada@example.org>"))
                .isEqualTo("1");
        server.reads(
                "body",
                "R&D <ada@example.org>",
                "slot1.body_markup",
                "<b>R&amp;D</b> &lt;ada@example.org&gt;",
                "urgency_name",
                "critical",
                "history1.app_name",
                "Mail");
    }

    @Test
    void slotsShiftAndAreReplacedInPlace() {
        sendFour();
        server.reads("slot1.title", "four", "slot3.title", "two", "active_count", "3", "waiting_count", "1");
        assertThat(send("-r", "3", "-h", "int:value:0", "third")).isEqualTo("3");
        server.reads(
                "slot2.title",
                "third",
                "history2.title",
                "third",
                "history_count",
                "4",
                "slot2.progress",
                "0",
                "slot2.has_progress",
                "1");
        assertThat(server.events)
                .containsExactly("pushed one", "pushed two", "pushed three", "pushed four", "pushed third");
    }

    @Test
    void eachWayOfClosingGivesItsReason() {
        Program monitor = monitor();
        sendFour();
        call("CloseNotification", "4").orThrow();
        monitor.awaitOutput("NotificationClosed (uint32 4, uint32 3)");
        server.reads("slot3.title", "one", "history_count", "4");
        call("CloseNotification", "4").orThrow();
        send("-r", "3", "-t", "30", "brief");
        monitor.awaitOutput("NotificationClosed (uint32 3, uint32 1)");
        server.write("dismiss", "all");
        monitor.awaitOutput("NotificationClosed (uint32 1, uint32 2)");
        server.reads(
                "visible",
                "0",
                "title",
                "two",
                "slot1.id",
                "0",
                "slot1.title",
                "",
                "slot1.urgency",
                "1",
                "dismiss",
                "0");
        Wait.until("the last event", () -> server.events.contains("closed one dismissed"));
        assertThat(server.events)
                .containsExactly(
                        "pushed one",
                        "pushed two",
                        "pushed three",
                        "pushed four",
                        "closed four withdrawn",
                        "pushed brief",
                        "closed brief expired",
                        "closed two dismissed",
                        "closed one dismissed");
    }

    @Test
    void theHistoryIsDeletedFromAndCleared() {
        sendFour();
        server.write("dismiss", "all");
        server.reads("visible", "0");
        Wait.until("the last event", () -> server.events.contains("closed one dismissed"));
        server.events.clear();
        server.write("history.delete", "2");
        server.reads("history_count", "3", "event.history_index", "2", "history.delete", "0");
        assertThat(server.call("delete", Map.of("index", "33"))).isFalse();
        server.write("history_clear", "1");
        server.reads("event", "history_cleared", "history1.visible", "0");
        Wait.until("the last event", () -> server.events.contains("history_cleared"));
        assertThat(server.events).containsExactly("history_deleted three", "history_cleared");
    }

    @Test
    void doNotDisturbHidesNotificationsWhoseActionsStayInTheHistory() {
        server.reads("state", "serving");
        Program asking = desktop.start("notify-send", "-A", "yes=Yes", "-A", "no=No", "Restart?");
        server.reads("slot1.action2.label", "No", "slot1.action2.visible", "1", "slot1.action_count", "2");
        assertThat(server.call("invoke", Map.of("action", "maybe"))).isFalse();
        server.write("dnd", "on");
        server.reads("dnd", "1", "active_count", "0");
        server.write("invoke", "notification.history1.action2");
        assertThat(asking.awaitExit().out()).isEqualTo("no\n");
        server.reads("history1.action_count", "0");
        send("quiet");
        server.reads("history1.title", "quiet", "active_count", "0");
    }

    @Test
    void aCriticalResidentOnePassesDoNotDisturbAndOutlastsItsAction() {
        Program monitor = monitor();
        server.write("dnd", "on");
        server.reads("dnd", "1");
        sendAResidentSong();
        server.reads("slot1.id", "77", "slot1.has_default_action", "1", "slot1.action_count", "1");
        assertThat(server.call("invoke", Map.of("target", "77"))).isTrue();
        monitor.awaitOutput("ActionInvoked (uint32 77, 'default')");
        server.call("toggle_dnd", Map.of());
        server.reads("dnd", "0", "slot1.id", "77");
    }

    @Test
    void aTagReplacesItsLastOneAndATransientOneLeavesNoHistory() {
        Program monitor = monitor();
        sendAResidentSong();
        String first = send("-e", "-h", "string:x-dunst-stack-tag:volume", "40%");
        send("-e", "-h", "string:x-canonical-private-synchronous:volume", "45%");
        monitor.awaitOutput("NotificationClosed (uint32 " + first + ", uint32 4)");
        server.reads("slot1.title", "45%", "slot2.id", "77", "active_count", "2", "history1.title", "Song");
    }

    @Test
    void whatIsOpenClosesWithTheServer() {
        Program monitor = monitor();
        sendAResidentSong();
        server.reads("slot1.id", "77");
        server.close();
        monitor.awaitOutput("NotificationClosed (uint32 77, uint32 4)");
    }

    @Test
    void everyWayOfPassingAnImage() {
        String odd = "<(3, 2, 12, false, 8, 3, [byte 255,0,0, 0,255,0, 0,0,255, 9,9,9, 1,2,3, 4,5,6, 7,8,9])>";
        String tooShort = "<(3, 2, 12, false, 8, 3, [byte 1,2,3])>";
        String drawn = iconOf("odd", "mail", "{'image-path': <'folder'>, 'image-data': " + odd + "}");
        Screenshot image = Screenshot.read(Path.of(drawn));
        assertThat(List.of(image.width(), image.height(), image.rgb(2, 0), image.rgb(0, 1), image.rgb(2, 1)))
                .containsExactly(3, 2, 0xff, 0x010203, 0x070809);
        assertThat(iconOf("old", "mail", "{'image_data': " + odd + "}")).isEqualTo(drawn);
        assertThat(iconOf("oldest", "", "{'icon_data': " + odd + "}")).isEqualTo(drawn);
        assertThat(iconOf("app", "mail", "{'icon_data': " + odd + "}")).isEqualTo("mail");
        assertThat(iconOf("path", "mail", "{'image_path': <'folder'>}")).isEqualTo("folder");
        assertThat(iconOf("short", "", "{'image-data': " + tooShort + "}")).isEmpty();
        assertThat(server.warnings.toString()).contains("3 bytes in rows of 12 do not make 3 by 2 pixels");
        assertThat(iconOf(
                        "wrong",
                        "mail",
                        "{'image-data': <'x'>, 'image-path': <'" + desktop.home() + "'>, 'urgency': <[1]>}"))
                .isEqualTo("mail");

        Path file = desktop.write("a b+é.svg", "<svg/>");
        Path copy = Path.of(iconOf("uri", "", "{'image-path': <'" + file.toUri() + "'>}"));
        assertThat(copy).isNotEqualTo(file).hasContent("<svg/>").hasExtension("svg");
        assertThat(iconOf("file", file.toString(), "{}")).isEqualTo(copy.toString());
        iconOf("last", "", "{}");
        server.call("dismiss", Map.of("target", "all"));
        server.call("clear", Map.of());
        Wait.until("unused images to go", () -> !Files.exists(copy) && !Files.exists(Path.of(drawn)));
        assertThat(file).exists();
    }

    @Test
    void itOutlastsTheBus() {
        server.reads("state", "serving");
        send("Before");
        desktop.withoutBus();
        server.reads("state", "unavailable", "slot1.title", "Before");
        desktop.withBus();
        server.reads("state", "serving");
        assertThat(send("After")).isEqualTo("2");
        server.reads("slot1.title", "After", "slot2.title", "Before");
    }

    @Test
    void itFindsABusThatStartsLate() {
        sendFour();
        server.close();
        desktop.withoutBus().withoutEnv("DBUS_SESSION_BUS_ADDRESS");
        desktop.run("sh", "-c", "rm -f \"$XDG_RUNTIME_DIR/bus\"").orThrow();
        server = new RunningServer(desktop.environment(), Map.of());
        server.reads("state", "unavailable");
        desktop.withBus();
        server.reads("state", "serving", "history_count", "4");
    }

    @Test
    void itWaitsForTheNameAndTakesOver() {
        server.reads("state", "serving");
        try (RunningServer second = new RunningServer(desktop.environment(), Map.of())) {
            second.reads("state", "waiting");
            assertThat(second.warnings.toString()).contains("another program owns", "another bar is using");
            second.call("send", Map.of("title", "own", "timeout", "0"));
            second.reads("slot1.id", "10000");
            server.close();
            second.reads("state", "serving");
            send("taken over");
            second.reads("slot1.title", "taken over", "slot2.title", "own");
        }
    }

    @Test
    void theHistorySurvivesARestart() throws IOException {
        server.reads("state", "serving");
        send("-i", desktop.write("face.png", "pixels").toString(), "kept", "<i>text</i>");
        send("-e", "passing");
        server.reads("slot1.title", "passing");
        server.close();
        Path file = desktop.home().resolve(".local/state/livery/notifications/history.json");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");

        server = new RunningServer(Map.of("HOME", desktop.home().toString()), Map.of("timeout", "20"));
        server.reads(
                "state",
                "unavailable",
                "history_count",
                "1",
                "history1.body_markup",
                "<i>text</i>",
                "active_count",
                "0");
        assertThat(Path.of(server.get("history1.icon"))).hasContent("pixels");
    }

    @Test
    void aRowFromAnEarlierDayShowsItsDate() throws IOException {
        server.reads("state", "serving");
        send("earlier");
        server.reads("history1.title", "earlier");
        assertThat(server.get("history1.time_text")).matches("(.* )?\\d\\d:\\d\\d");
        String time = server.get("history1.time");
        server.close();
        Path file = desktop.home().resolve(".local/state/livery/notifications/history.json");
        Files.writeString(file, Files.readString(file).replace(time, "1000000000"));
        server = new RunningServer(
                Map.of("HOME", desktop.home().toString(), "TZ", "/usr/share/zoneinfo/Asia/Tokyo"), Map.of());
        server.reads("history1.time_text", "9 Sep 10:46");
    }

    @Test
    void luaNeedsNoBus() {
        server.close();
        server = new RunningServer(Map.of("HOME", desktop.home().toString()), Map.of("timeout", "20"));
        server.call("send", Map.of("title", "urgent", "body", "<b>as typed", "urgency", "2"));
        server.call("send", Map.of("title", "x".repeat(100_000)));
        server.reads(
                "event.reason", "expired", "active_count", "1", "slot1.app_name", "lush", "slot1.body", "<b>as typed");
        assertThat(server.get("history1.title")).hasSize(256);
    }
}
