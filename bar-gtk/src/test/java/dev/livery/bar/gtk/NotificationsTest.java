package dev.livery.bar.gtk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.Program;
import dev.livery.testdesktop.Sway;
import dev.livery.testdesktop.TestDesktop;
import dev.livery.testdesktop.Wait;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The example and the default bar, on sway, with notify-send and a real pointer. */
@Tag("display")
class NotificationsTest {
    private static final Path EXAMPLE =
            Path.of(System.getProperty("livery.root"), "examples/bar/notifications/init.lua");
    private static final int MARGIN = 8;

    private final TestDesktop desktop = TestDesktop.create()
            .withEnv("XDG_CURRENT_DESKTOP", "GNOME")
            .withPortal()
            .withSway();
    private final Sway sway = desktop.sway();
    private RunningBar bar;

    @AfterEach
    void stop() {
        bar.close();
        // This desktop has no system bus, sound server or battery, and none of that is worth a word.
        assertThat(bar.program.err()).doesNotContain("init.lua", "style.css", "default.lua", "warning:", "error:");
    }

    @Test
    void popUpsOutlastAReloadAndAnswerClicks() {
        Program asking = showThreeInTheExample();
        bar.program.send("reload");
        bar.reads("test.reloads", "1");
        bar.seesTexts(".notification .strong", "Design review", "Battery low", "Copying 128 photos");
        bar.seesTexts(
                ".notification .text",
                "Starts in 5 minutes in the Q&A room. Bring the sketches of the new icons.",
                "8% left. Plug in soon.",
                "About a minute left");
        pictures("popups");

        clickInCorner(".card .action", 1);
        bar.seesTexts(".action");
        assertThat(asking.awaitExit().out()).isEqualTo("later\n");
        bar.seesTexts(".notification .strong", "Battery low", "Copying 128 photos");
        clickInCorner(".card .cross", 1);
        bar.seesTexts(".notification .strong", "Battery low");
        clickInCorner(".card .strong", 0);
        bar.seesTexts(".notification");
    }

    @Test
    void theCentreTakesThePlaceOfThePopUpsAndDeletesSilencesAndClears() {
        showThreeInTheExample();
        bar.click(".bell");
        bar.seesTexts(".past .strong", "Design review", "Battery low", "Copying 128 photos");
        bar.seesTexts(".notification.card");
        pictures("centre");
        clickInCorner(".past .cross", 2);
        bar.seesTexts(".past .strong", "Design review", "Battery low");
        bar.click(".bell");
        bar.seesTexts(".past");
        // A critical one would stay in spite of the switch.
        clickInCorner(".card .cross", 1);
        bar.seesTexts(".notification.card .strong", "Design review", "Copying 128 photos");

        bar.click(".bell");
        bar.seesTexts(".notification.card");
        clickInCorner(".quiet", 0);
        bar.reads("notification.dnd", "1");
        bar.reads("notification.active_count", "0");
        clickInCorner(".clear", 0);
        bar.sees(".nothing");
        bar.picture("notifications-empty");
    }

    @Test
    void aFloodLeavesTheBarAnsweringAndItsMemoryFlat() {
        showThreeInTheExample();
        // What the first showing of the centre costs is not the flood's doing.
        bar.click(".bell");
        bar.sees(".past");
        bar.click(".bell");
        bar.seesTexts(".past");

        flood(Integer.getInteger("livery.notifications.flood", 500));
        bar.click(".bell");
        bar.seesTexts(".notification.card");
        clickInCorner(".clear", 0);
        bar.sees(".nothing");
    }

    @Test
    void theDefaultBarsPopUpsAnswerClicksAndItsHistoryAnswersKeys() {
        bar = new RunningBar(desktop);
        bar.reads("notification.state", "serving");
        send("-a", "Files", "-i", "folder-download", "-h", "int:value:64", "Copying 128 photos");
        desktop.start(
                "notify-send",
                "-u",
                "critical",
                "-A",
                "Sleep",
                "-A",
                "No",
                "Battery low",
                "<b>8%</b> left. Plug in soon, or save your work and let the computer sleep.");
        bar.seesTexts(".card .strong", "Battery low", "Copying 128 photos");
        pictures("default");
        clickInCorner(".card button.button", 2);
        bar.seesTexts(".card .strong", "Copying 128 photos");
        clickInCorner(".card button.flat", 0);
        bar.seesTexts(".card");
        bar.click(".notifications");
        bar.seesTexts(".history .strong", "Battery low", "Copying 128 photos");
        pictures("default-history");

        // The first stops are the two switches, and then each row's text and cross.
        sway.keys("Return");
        bar.reads("notification.dnd", "1");
        sway.keys("Return", "Tab", "Tab", "Tab", "Tab", "Tab", "Return");
        bar.seesTexts(".history .strong", "Battery low");
        sway.keys("Escape");
        bar.seesTexts(".history");
    }

    @Test
    void theDefaultBarsPopUpsAreAnsweredFromTheKeyboard() {
        bar = new RunningBar(desktop);
        bar.reads("notification.state", "serving");
        send("Older");
        Program asking = desktop.start("notify-send", "-t", "0", "-A", "yes=Yes", "-A", "no=No", "Restart?");
        bar.seesTexts(".card .strong", "Restart?", "Older");
        bar.program.send("focus notifications");
        bar.sees("window.active .card");
        bar.picture("notifications-default-focus");
        sway.keys("Tab", "Tab", "Tab", "Return");
        assertThat(asking.awaitExit().out()).isEqualTo("no\n");
        bar.seesTexts(".card .strong", "Older");
        sway.keys("Tab", "Return");
        bar.seesTexts(".card");
    }

    @Test
    void theDefaultBarsHistoryTakesThePlaceOfItsPopUpsAndSaysWhoAndWhen() {
        bar = new RunningBar(desktop);
        bar.reads("notification.state", "serving");
        List<String> command = new ArrayList<>(List.of("notify-send", "-t", "0", "-a", "Mail", "-i", "mail-unread"));
        List.of("Reply to everybody", "Mark as read", "Remind me tomorrow")
                .forEach(label -> command.addAll(List.of("-A", label)));
        command.addAll(List.of("Minutes of the meeting", "Three things were decided."));
        desktop.start(command);
        bar.seesTexts(".card .strong", "Minutes of the meeting");
        int right = (int) bar.sees(".card").area().getMaxX();
        assertThat(right).isEqualTo(380);
        assertThat(bar.all(".card scrolledwindow button"))
                .hasSize(3)
                .allMatch(each -> each.area().getMaxX() < right);
        assertThat(bar.all(".card scrollbar")).isEmpty();
        bar.picture("notifications-default-actions");

        bar.click(".notifications");
        bar.seesTexts(".notification-source label", "Mail", bar.signal("notification.history1.time_text"));
        bar.seesTexts(".card");
        bar.seesTexts(".history-empty");
        bar.picture("notifications-default-history-actions");
        sway.keys("Escape");
        bar.seesTexts(".card .strong", "Minutes of the meeting");
    }

    @Test
    void theDefaultBarsPopUpsMakeWayForItsCalendar() {
        bar = new RunningBar(desktop);
        bar.reads("notification.state", "serving");
        desktop.run("notify-send", "-t", "0", "Lunch").orThrow();
        bar.seesTexts(".card .strong", "Lunch");

        bar.click(".clock");

        bar.sees("calendar");
        bar.seesTexts(".card");
        sway.keys("Escape");
        bar.seesTexts(".card .strong", "Lunch");
    }

    /** Half are raw pixels of 14 MB, which pass through the heap, and half are files, which the C library holds. */
    @Test
    void theMemoryOfLargeImagesIsGivenBack() throws IOException {
        String launcher = Files.readString(Path.of(System.getProperty("livery.root"), "scripts/lib/launch.sh"));
        List<String> heapOptions = Pattern.compile("-Xm[sx]\\w+|-XX:(NewSize|M..HeapFreeRatio|-ShrinkHeap)\\S+")
                .matcher(launcher)
                .results()
                .map(MatchResult::group)
                .toList();
        bar = new RunningBar(desktop, heapOptions);
        bar.reads("notification.state", "serving");
        sendImages(2, 48);
        long before = residentMegabytes();
        sendImages(10, 1900);
        if (!Wait.within(Duration.ofSeconds(20), () -> residentMegabytes() < before + 30)) {
            assertThat(residentMegabytes()).isLessThan(before + 30);
        }
        System.out.printf(
                "Ten large images: %d MB resident before, %s at most, %d MB after%n",
                before, resident("VmHWM"), residentMegabytes());
    }

    /** Shows each, and then clears them all. */
    private void sendImages(int count, int side) {
        desktop.run("/usr/bin/python3", "-c", """
                import os, sys
                from gi.repository import GdkPixbuf, Gio, GLib
                bus, name = Gio.bus_get_sync(Gio.BusType.SESSION), "org.freedesktop.Notifications"
                count, side = map(int, sys.argv[1:])
                for i in range(1, count + 1):
                    data, file = GLib.Bytes(bytes([20 * i, 90, 200, 255]) * side * side), os.path.abspath(f"{i}.png")
                    if i % 2:
                        pixels = GLib.Variant.new_from_bytes(GLib.VariantType("ay"), data, True)
                        sizes = map(GLib.Variant, "iiibii", (side, side, 4 * side, True, 8, 4))
                        hints = {"image-data": GLib.Variant.new_tuple(*sizes, pixels)}
                    else:
                        GdkPixbuf.Pixbuf.new_from_bytes(data, 0, True, 8, side, side, 4 * side).savev(file, "png", ["compression"], ["1"])
                        hints = {"image-path": GLib.Variant("s", file)}
                    words = GLib.Variant("(susssas)", ("Photos", 0, "", f"Photo {i}", "", []))
                    pairs = [GLib.Variant.new_dict_entry(GLib.Variant("s", k), GLib.Variant.new_variant(v)) for k, v in hints.items()]
                    arguments = GLib.Variant.new_tuple(
                        *map(words.get_child_value, range(6)), GLib.Variant.new_array(None, pairs), GLib.Variant("i", 0))
                    bus.call_sync(name, "/org/freedesktop/Notifications", name, "Notify", arguments, None, 0, -1, None)
                """, Integer.toString(count), Integer.toString(side))
                .orThrow();
        bar.seesColour(((20 * count) << 16) | (90 << 8) | 200);
        bar.set("notification.dismiss", "all");
        bar.set("notification.history_clear", "1");
        bar.reads("notification.history_count", "0");
        bar.seesTexts(".card");
    }

    private long residentMegabytes() {
        return Long.parseLong(resident("VmRSS").replace(" kB", "")) / 1024;
    }

    /** Returns the sender of the newest, which waits for an answer. */
    private Program showThreeInTheExample() {
        bar = new RunningBar(desktop, EXAMPLE);
        bar.reads("notification.state", "serving");
        send("-a", "Files", "-i", "folder-download", "-h", "int:value:64", "Copying 128 photos", "About a minute left");
        send(
                "-a",
                "Power",
                "-i",
                "battery-caution-symbolic",
                "-u",
                "critical",
                "Battery low",
                "8% left. Plug in soon.");
        Program asking = desktop.start(
                "notify-send",
                "-t",
                "0",
                "-a",
                "Calendar",
                "-i",
                "x-office-calendar",
                "-A",
                "join=Join",
                "-A",
                "later=Remind me later",
                "Design review",
                "Starts in <b>5 minutes</b> in the Q&amp;A room. Bring the sketches of the <i>new</i> icons.");
        bar.seesTexts(".notification .strong", "Design review", "Battery low", "Copying 128 photos");
        return asking;
    }

    private void send(String... arguments) {
        desktop.run(Stream.concat(Stream.of("notify-send", "-t", "0"), Stream.of(arguments))
                        .toList())
                .orThrow();
    }

    /** Sends without waiting for answers, each with an image of its own, while signals are written and awaited. */
    private void flood(int count) {
        long heapBefore = heapKilobytes();
        String residentBefore = resident("VmRSS");
        long began = System.nanoTime();
        Program sender = desktop.start("/usr/bin/python3", "-c", """
                import sys
                from gi.repository import Gio, GLib
                bus, name = Gio.bus_get_sync(Gio.BusType.SESSION), "org.freedesktop.Notifications"
                for i in range(1, int(sys.argv[1]) + 1):
                    pixels = GLib.Variant.new_from_bytes(GLib.VariantType("ay"), GLib.Bytes(i.to_bytes(3, "big") * 48 * 48), True)
                    image = GLib.Variant.new_tuple(*map(GLib.Variant, "iiibii", (48, 48, 144, False, 8, 3)), pixels)
                    arguments = GLib.Variant("(susssasa{sv}i)", ("Flood", 0, "", f"Number {i}", f"<b>{i}</b> words " * 40, [], {"image-data": image}, 0))
                    bus.call(name, "/org/freedesktop/Notifications", name, "Notify", arguments, None, 0, -1, None, None)
                bus.flush_sync()
                sys.stdin.read()
                """, Integer.toString(count));
        long slowest = 0;
        for (int probe = 0; !bar.signal("notification.slot1.title").equals("Number " + count); probe++) {
            assertThat(Duration.ofNanos(System.nanoTime() - began))
                    .as(sender.err())
                    .isLessThan(Duration.ofMinutes(2));
            long asked = System.nanoTime();
            bar.set("probe", "p" + probe);
            bar.reads("probe", "p" + probe);
            slowest = Math.max(slowest, System.nanoTime() - asked);
        }
        long took = System.nanoTime() - began;
        bar.seesTexts(".notification .strong", "Number " + count, "Number " + (count - 1), "Number " + (count - 2));
        bar.seesTexts(".more", "29 more");
        bar.picture("notifications-flood");
        Path images = desktop.home().resolve(".local/state/livery/notifications/images");
        bar.await(
                "only the history's images to be left",
                () -> Objects.requireNonNull(images.toFile().list()).length <= 33);
        long growth = heapKilobytes() - heapBefore;
        System.out.printf(
                "%d notifications: %d ms, slowest answer %d ms, live heap %+d kB, resident %s, at most %s%n",
                count, took / 1_000_000, slowest / 1_000_000, growth, residentBefore, resident("VmHWM"));
        assertThat(growth).isLessThan(4096);
    }

    private String resident(String field) {
        return desktop.run("grep", field, "/proc/" + bar.program.pid() + "/status")
                .orThrow()
                .out()
                .substring(field.length() + 1)
                .strip();
    }

    private long heapKilobytes() {
        String total = desktop.run(TestDesktop.jdkTool("jcmd"), Long.toString(bar.program.pid()), "GC.class_histogram")
                .orThrow()
                .lines()
                .getLast();
        return Long.parseLong(total.substring(total.lastIndexOf(' ') + 1)) / 1024;
    }

    /** Clicks a widget of the window that hangs under the bar's right end. */
    private void clickInCorner(String selector, int index) {
        desktop.screen().moveTo(400, 500);
        bar.sees(selector);
        Rectangle panel = bar.sees(".panel").area();
        bar.await("the screen to show the window as GTK has laid it out", () -> {
            Rectangle white = desktop.screen()
                    .screenshot()
                    .crop(new Rectangle(panel.width / 2, panel.height, panel.width, panel.width))
                    .boundsOf(0xffffff);
            return bar.all(".lush-window").size() == 2
                    && bar.all(selector).stream()
                            .noneMatch(shown -> shown.area().isEmpty())
                    && bar.all(".card").stream()
                                            .mapToInt(card -> card.area().y + card.area().height)
                                            .max()
                                            .orElse(0)
                                    + MARGIN
                                    - 1
                            == white.y + white.height;
        });
        Rectangle area = bar.all(selector).get(index).area();
        area.translate(panel.width - MARGIN - bar.sees(".card").area().width, panel.height + MARGIN);
        bar.pointAt(area);
        bar.click(1);
    }

    private void pictures(String name) {
        desktop.screen().moveTo(400, 500);
        for (String mode : List.of("dark", "light")) {
            desktop.gsettings("org.gnome.desktop.interface", "color-scheme", "prefer-" + mode);
            bar.reads("theme.mode", mode);
            int background =
                    Integer.parseInt(bar.signal("theme.background_color").substring(1), 16);
            bar.await("a " + mode + " bar", () -> desktop.screen().pixel(400, 5) == background);
            bar.picture("notifications-" + name + "-" + mode);
        }
    }
}
