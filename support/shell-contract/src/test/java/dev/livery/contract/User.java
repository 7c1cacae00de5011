package dev.livery.contract;

import dev.livery.contract.Snapshot.Thing;
import dev.livery.testdesktop.Program;
import dev.livery.testdesktop.Screen;
import dev.livery.testdesktop.Screenshot;
import dev.livery.testdesktop.TestDesktop;
import dev.livery.testdesktop.Wait;
import java.awt.Point;
import java.awt.Rectangle;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Someone in front of one running {@link TestProduct}, with a real pointer and keyboard. */
final class User implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("livery.contract.patience", 30));
    private static final int DRAG_STEPS = 4;

    final TestDesktop desktop;
    final Screen screen;
    final WindowSystem windows;
    final Program program;
    final Path folder;
    private final Path probe;
    private Point pointer = new Point();
    private int resets;

    /** Starts the product on a desktop, which it then owns. */
    User(TestDesktop desktop, String toolkit, Path folder) {
        this(desktop, toolkit, folder, TestProduct.class);
    }

    User(TestDesktop desktop, String toolkit, Path folder, Class<?> product) {
        this.desktop = desktop;
        this.folder = folder;
        probe = desktop.home().resolve("probe");
        windows = WindowSystem.of(desktop, toolkit, this::snapshot);
        screen = desktop.screen();
        String frontend = toolkit.equals(WindowSystem.GTK_WAYLAND) ? "gtk" : toolkit;
        List<String> options = List.of(
                "-Dlivery.toolkit=probed-" + frontend,
                "-Dlivery.contract.toolkit=" + frontend,
                "-Dlivery.shell.probe=" + probe);
        program = desktop.start(TestDesktop.java(options, product, folder.toString()));
        program.await("the first frame", () -> !snapshot().all("group").isEmpty());
    }

    /** Brings back the first layout with new views, and the keyboard in the first document. */
    void reset() {
        String token = "ready " + ++resets;
        program.send("reset " + token);
        sees("label", token);
        seesCentre("[alpha] beta gamma");
        await(
                "the first size",
                snapshot -> snapshot.all("window").size() == 1
                        && snapshot.all("window").getFirst().area().width == TestProduct.WIDTH);
        screen.focus("Contract");
        hasFocusIn("alpha");
        // GTK leaves placing to the window manager, and tests need bare desktop below the window.
        windows.moveActive(40, 60);
        until("the window in its place", () -> onScreen(seesOne("window")), area -> area.x < 50 && area.y < 100);
    }

    Snapshot snapshot() {
        return Snapshot.read(probe);
    }

    Snapshot await(String what, Predicate<Snapshot> accepted) {
        return until(what, this::snapshot, accepted);
    }

    <T> T until(String what, Supplier<T> look, Predicate<T> accepted) {
        AtomicReference<T> last = new AtomicReference<>();
        if (!Wait.within(PATIENCE, () -> accepted.test(last.updateAndGet(before -> look.get())))) {
            Path picture = Path.of("target", "failures", what.replaceAll("\\W+", "-") + program.pid() + ".png");
            screen.screenshot().save(picture);
            String seen = last.get() instanceof Snapshot ? "" : last.get() + "\n";
            throw new AssertionError("Waited in vain for " + what + "; see " + picture + "\n" + seen + snapshot() + "\n"
                    + program.err());
        }
        return last.get();
    }

    Thing sees(String kind, String id) {
        return finds(kind + " " + id, snapshot -> snapshot.find(kind, id));
    }

    void sees(String kind, String id, String text) {
        finds(
                kind + " " + id + " with " + text,
                snapshot -> snapshot.find(kind, id).filter(thing -> thing.text().equals(text)));
    }

    Thing seesOne(String kind) {
        return finds("a " + kind, snapshot -> snapshot.all(kind).stream().findFirst());
    }

    void seesNo(String kind) {
        await("no " + kind, snapshot -> snapshot.all(kind).isEmpty());
    }

    void reads(String part) {
        await("the words " + part, snapshot -> snapshot.says(part));
    }

    /** Waits for exactly these groups; see {@link Snapshot#strips}. */
    void seesStrips(String... strips) {
        await("the strips " + List.of(strips), snapshot -> snapshot.strips().equals(Set.of(strips)));
    }

    /** Waits for these groups beside the three panels. */
    void seesCentre(String... strips) {
        seesStrips(Stream.concat(Stream.of(strips), Stream.of("[files]", "[outline]", "[output]"))
                .toArray(String[]::new));
    }

    /** Waits for the window manager too, since a toolkit names its focus before a new window has the keyboard. */
    void hasFocusIn(String id) {
        finds(
                "the keyboard in " + id,
                snapshot -> snapshot.find("focus", id)
                        .filter(focus -> windows.activeTitle().equals(focus.window())));
    }

    Thing groupOf(String tab) {
        return finds("the group of " + tab, snapshot -> snapshot.around("group", tab));
    }

    Thing contentOf(String tab) {
        return finds("the content of " + tab, snapshot -> snapshot.around("content", tab));
    }

    Thing finds(String what, Function<Snapshot, Optional<Thing>> search) {
        // A search may ask the window manager too, so a second one could fail.
        List<Thing> found = new ArrayList<>();
        await(what, snapshot -> search.apply(snapshot).map(found::add).isPresent());
        return found.getLast();
    }

    /** Returns what the product has printed since the last reset. */
    List<String> events() {
        List<String> lines = program.lines();
        return lines.subList(lines.lastIndexOf("reset") + 1, lines.size());
    }

    Rectangle onScreen(Thing thing) {
        Rectangle window = until(
                        "the window " + thing.window(), () -> windows.titled(thing.window()), Optional::isPresent)
                .orElseThrow();
        Rectangle area = new Rectangle(thing.area());
        area.translate(window.x, window.y);
        return area;
    }

    Screenshot picture(Thing thing) {
        return screen.screenshot().crop(onScreen(thing));
    }

    /** Returns the point at these fractions of a thing's width and height. */
    Point at(Thing thing, double across, double down) {
        Rectangle area = onScreen(thing);
        return new Point(area.x + (int) (area.width * across), area.y + (int) (area.height * down));
    }

    /** Returns a point of a thing; on a tab, it is clear of the close button. */
    Point at(String kind, String id) {
        return at(sees(kind, id), kind.equals("tab") ? 0.3 : 0.5, 0.5);
    }

    void click(String kind, String id) {
        click(at(kind, id), 1, 1);
    }

    void click(Point point, int button, int times) {
        if (point.equals(pointer) || pointer.equals(new Point())) {
            // A compositor reports no move to the same place, and GTK would press what was there before. Until
            // the first move, the pointer is wherever the last process's user has left it.
            moveTo(new Point(point.x ^ 1, point.y));
        }
        moveTo(point);
        windows.click(button, times);
    }

    /** Presses at one point and moves to another in steps, without letting go. */
    void carry(Point from, Point to) {
        moveTo(from);
        screen.press(1);
        glide(to);
    }

    void glide(Point to) {
        Point from = pointer;
        for (int step = 1; step <= DRAG_STEPS; step++) {
            moveTo(new Point(
                    from.x + (to.x - from.x) * step / DRAG_STEPS, from.y + (to.y - from.y) * step / DRAG_STEPS));
        }
    }

    /** Waits with a hand that trembles, as a real one does, since a single move can go unreported. */
    void hoversUntil(String what, Predicate<Snapshot> accepted) {
        await(what, snapshot -> {
            moveTo(new Point(pointer.x ^ 1, pointer.y));
            return accepted.test(snapshot);
        });
    }

    void drag(Point from, Point to) {
        carry(from, to);
        screen.release(1);
    }

    void keys(String... keys) {
        windows.keys(keys);
    }

    /** Types into a tab's field, which must have the keyboard. */
    void writes(String tab, String text) {
        hasFocusIn(tab);
        screen.type(text);
        sees("field", tab, text);
    }

    /** Runs a command from the palette, by the keyboard alone. */
    void runs(String title) {
        keys("ctrl+shift+p");
        picks("Run a command", title, title);
    }

    void picks(String picker, String typed, String first) {
        writes(picker, typed);
        await(
                first + " as the first match",
                snapshot -> snapshot.all("row").stream()
                        .filter(row -> snapshot.all("overlay").stream().anyMatch(overlay -> overlay.holds(row)))
                        .min(Comparator.comparingInt(row -> row.area().y))
                        .filter(row -> row.id().replace("\u2026", "").equals(first))
                        .isPresent());
        keys("Return");
        await("the end of " + picker, snapshot -> snapshot.find("field", picker).isEmpty());
    }

    /** Returns the area of the menu that a gesture pops up, once something is drawn in it. */
    Rectangle popsUp(Runnable gesture) {
        List<String> before = topLevels();
        gesture.run();
        Supplier<Optional<Rectangle>> popup = () -> topLevels().stream()
                .filter(id -> !before.contains(id))
                .flatMap(id -> windows.areaOf(id).stream())
                .filter(area -> area.height > 1 && isDrawn(screen.screenshot().crop(area)))
                .findFirst();
        return until("a menu", popup, Optional::isPresent).orElseThrow();
    }

    /** Clicks a menu's first line. */
    void choosesFirst(Rectangle menu) {
        moveTo(new Point(menu.x + menu.width / 2, menu.y + 16));
        click(new Point(menu.x + menu.width / 2, menu.y + 18), 1, 1);
    }

    /** Returns the windows that show, menus included. */
    List<String> topLevels() {
        return windows.topLevels();
    }

    @Override
    public void close() {
        desktop.close();
    }

    private static boolean isDrawn(Screenshot picture) {
        return picture.count(picture.commonestColor()) < picture.width() * picture.height();
    }

    void moveTo(Point point) {
        pointer = point;
        screen.moveTo(point.x, point.y);
    }
}
