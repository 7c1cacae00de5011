package dev.livery.bar.gtk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.testdesktop.Program;
import dev.livery.testdesktop.TestDesktop;
import dev.livery.testdesktop.Wait;
import java.awt.Rectangle;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A bar on a desktop of its own, and someone in front of it with a real pointer and keyboard. */
final class RunningBar implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("livery.contract.patience", 30));
    /** The bar does not watch a file that is run with dofile, so each case is loaded exactly once. */
    private static final String LOADER = "lush = require('lush') ui = lush.ui ui.css('style.css') dofile('case.lua')";

    /**
     * A widget that shows.
     *
     * @param path its CSS node and classes after those of its ancestors, as in {@code window.lush-window box.hbox label}
     * @param area relative to its window
     * @param text a label's or an entry's text, with | for a line break, or an icon's name
     */
    record Shown(String path, Rectangle area, String text) {
        /** Takes nodes and classes with spaces between, each somewhere below the one before. */
        boolean matches(String selector) {
            List<String> wanted = new ArrayList<>(List.of(selector.split(" ", -1)));
            List<String> nodes = List.of(path.split(" ", -1)).reversed();
            if (!fits(nodes.getFirst(), wanted.getLast())) {
                return false;
            }
            for (String node : nodes) {
                if (!wanted.isEmpty() && fits(node, wanted.getLast())) {
                    wanted.removeLast();
                }
            }
            return wanted.isEmpty();
        }

        private static boolean fits(String node, String selector) {
            List<String> has = List.of(node.split("\\.", -1));
            List<String> needs = List.of(selector.split("\\.", -1));
            return (needs.getFirst().isEmpty() || needs.getFirst().equals(has.getFirst()))
                    && has.subList(1, has.size()).containsAll(needs.subList(1, needs.size()));
        }
    }

    final TestDesktop desktop;
    final Program program;
    private final Path report;
    private int reloads;

    /** Starts the bar on a desktop, which it then owns. With no file, the default configuration runs. */
    RunningBar(TestDesktop desktop, Path... configuration) {
        this(desktop, List.of(), configuration);
    }

    RunningBar(TestDesktop desktop, List<String> jvmOptions, Path... configuration) {
        this.desktop = desktop;
        report = desktop.home().resolve("report");
        String[] arguments = Stream.concat(Stream.of(report), Arrays.stream(configuration))
                .map(Path::toString)
                .toArray(String[]::new);
        program = desktop.start(TestDesktop.java(jvmOptions, BarProgram.class, arguments));
        await("the bar to start", () -> !signal("theme.mode").isEmpty());
    }

    /** Starts a bar whose configuration {@link #load} replaces. */
    static RunningBar on(TestDesktop desktop) {
        desktop.write("style.css", "");
        desktop.write("case.lua", "ui.windows({ui.window({root = ui.label({})})})");
        return new RunningBar(desktop, desktop.write("init.lua", LOADER));
    }

    /** Runs Lua in which {@code lush} and {@code ui} are at hand, with a style sheet. */
    void load(String lua, String css) {
        desktop.write("case.lua", lua);
        desktop.write("style.css", css);
        program.send("reload");
        reads("test.reloads", Integer.toString(++reloads));
    }

    /** Shows these widgets, given as Lua, in a bar of 40 pixels along the top. */
    void show(String widgets, String css) {
        load(
                "ui.windows({ui.window({name = 'bar', height = 40, root = ui.hbox({children = {" + widgets + "}})})})",
                css);
        sees(".lush-window");
    }

    void set(String key, String value) {
        program.send("set " + key + " " + value);
    }

    /** Returns a signal's value, or empty. */
    String signal(String key) {
        return rows("signal")
                .filter(row -> row[1].equals(key))
                .map(row -> row[2])
                .findFirst()
                .orElse("");
    }

    void reads(String key, String value) {
        await(key + " to be " + value, () -> signal(key).equals(value));
    }

    List<Shown> all(String selector) {
        return rows("widget")
                .map(row -> {
                    int[] box =
                            Arrays.stream(row, 2, 6).mapToInt(Integer::parseInt).toArray();
                    return new Shown(row[1], new Rectangle(box[0], box[1], box[2], box[3]), row[6]);
                })
                .filter(shown -> shown.matches(selector))
                .toList();
    }

    /** Waits for a widget that has been laid out. */
    Shown sees(String selector) {
        AtomicReference<Shown> found = new AtomicReference<>();
        await(
                selector,
                () -> found.updateAndGet(_ -> all(selector).stream()
                                .filter(shown -> !shown.area().isEmpty())
                                .findFirst()
                                .orElse(null))
                        != null);
        return found.get();
    }

    /** Waits for exactly these texts; with none, for no such widget. */
    void seesTexts(String selector, String... texts) {
        await(
                selector + " to show " + List.of(texts),
                () -> all(selector).stream().map(Shown::text).toList().equals(List.of(texts)));
    }

    /** Waits for a colour on the screen, and returns where it is. */
    Rectangle seesColour(int rgb) {
        AtomicReference<Rectangle> found = new AtomicReference<>();
        await(
                "the colour " + Integer.toHexString(rgb),
                () -> !found.updateAndGet(_ -> desktop.screen().screenshot().boundsOf(rgb))
                        .isEmpty());
        return found.get();
    }

    /** Waits for a colour to fill exactly this rectangle. */
    void seesColourAt(int rgb, int x, int y, int width, int height) {
        Rectangle wanted = new Rectangle(x, y, width, height);
        await(
                Integer.toHexString(rgb) + " at " + wanted,
                () -> desktop.screen().screenshot().boundsOf(rgb).equals(wanted));
    }

    void seesNoColour(int rgb) {
        await(
                "no " + Integer.toHexString(rgb),
                () -> desktop.screen().screenshot().count(rgb) == 0);
    }

    /** Points at a widget of a window that starts at the screen's corner. */
    void pointAt(String selector) {
        pointAt(sees(selector).area());
    }

    void pointAt(Rectangle area) {
        desktop.screen().moveTo((int) area.getCenterX() - 1, (int) area.getCenterY());
        desktop.screen().moveTo((int) area.getCenterX(), (int) area.getCenterY());
    }

    /** Clicks where the pointer is: 1 is the left button, 2 the middle and 3 the right. */
    void click(int button) {
        desktop.screen().press(button);
        desktop.screen().release(button);
    }

    void click(String selector) {
        pointAt(selector);
        click(1);
    }

    /** Saves the screen in {@code target/pictures}. */
    void picture(String name) {
        desktop.screen().screenshot().save(Path.of("target", "pictures", name + ".png"));
    }

    void await(String what, BooleanSupplier condition) {
        if (!Wait.within(PATIENCE, () -> !program.isAlive() || condition.getAsBoolean()) || !program.isAlive()) {
            picture("failed-" + what.replaceAll("\\W+", "-"));
            String seen = Stream.concat(rows("signal").filter(row -> !row[1].startsWith("theme.")), rows("widget"))
                    .map(row -> String.join(" ", row).replaceFirst("^widget window\\S* ", ""))
                    .collect(Collectors.joining("\n"));
            throw new AssertionError("Waited in vain for " + what + "\n" + seen + "\n" + program.err());
        }
    }

    /** Also fails if GTK has complained. */
    @Override
    public void close() {
        String errors = program.err();
        // A JVM that is asked to end waits a third of a second for its threads in C.
        ProcessHandle.of(program.pid()).filter(_ -> program.isAlive()).ifPresent(process -> {
            List<ProcessHandle> commands = process.descendants().toList();
            process.destroyForcibly();
            commands.forEach(ProcessHandle::destroyForcibly);
        });
        desktop.close();
        assertThat(errors).doesNotContain("-CRITICAL", "Gtk-WARNING", "Exception");
    }

    private Stream<String[]> rows(String kind) {
        try {
            return Files.readAllLines(report).stream()
                    .map(line -> line.split("\t", -1))
                    .filter(row -> row[0].equals(kind));
        } catch (NoSuchFileException e) {
            return Stream.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
