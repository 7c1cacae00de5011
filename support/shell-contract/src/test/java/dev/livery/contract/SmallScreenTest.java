package dev.livery.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.shell.Mode;
import dev.livery.shell.Product;
import dev.livery.shell.Workbench;
import dev.livery.shell.layout.Layout;
import dev.livery.shell.layout.LayoutNode;
import dev.livery.shell.layout.Region;
import dev.livery.shell.layout.Tab;
import dev.livery.shell.view.Ui;
import dev.livery.shell.view.ViewType;
import dev.livery.testdesktop.TestDesktop;
import java.awt.Point;
import java.awt.Rectangle;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A screen smaller than the first window, with a panel at its top, and windows smaller still. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class SmallScreenTest extends SharedProduct {
    private static final int WIDTH = 1024;
    private static final int HEIGHT = 700;
    private static final int PANEL = 60;

    /** An editor beside a panel of two tabs, in a window of the usual size. */
    static final class Crowded {
        private Crowded() {}

        public static void main(String[] arguments) {
            Layout layout = Layout.builder()
                    .left(LayoutNode.Group.of(
                            "left", Tab.of("files", "files", "Project Files"), Tab.of("marks", "marks", "Bookmarks")))
                    .build();
            Workbench.run(Product.builder("editor", "Editor")
                    .configDirectory(Path.of(arguments[0]))
                    .editor()
                    .view(panel("files", "folder-closed"))
                    .view(panel("marks", "nav-home"))
                    .workspace(Mode.workspace().withLayout(layout))
                    .onStart(workbench -> Thread.ofPlatform().daemon().start(() -> EditorProduct.obey(workbench)))
                    .build());
        }

        private static ViewType panel(String id, String icon) {
            return ViewType.of(id, id, Region.LEFT, _ -> () -> Ui.label("This is " + id))
                    .withIcon(icon);
        }
    }

    SmallScreenTest() {
        super(Crowded.class);
    }

    @Override
    User start() {
        TestDesktop desktop = TestDesktop.create();
        if (isWayland()) {
            SwayWindows.prepare(desktop).sway().command("output * resolution " + WIDTH + "x" + HEIGHT);
            desktop.screen().screenshot();
        } else {
            desktop.write(".config/openbox/rc.xml", """
                    <openbox_config xmlns="http://openbox.org/3.4/rc"><margins><top>%d</top></margins></openbox_config>
                    """.formatted(PANEL));
            desktop.withX11(WIDTH, HEIGHT).withWindowManager();
        }
        User started = new User(desktop, toolkit, desktop.configHome().resolve("editor"), Crowded.class);
        for (String name : List.of("a rather long name.txt", "another long name.txt")) {
            started.program.send("shell.open_file_editor " + desktop.write(name, "text"));
            started.hasFocusIn(name);
        }
        return started;
    }

    @Override
    void reset() {
        user.screen.focus("Editor");
    }

    @Test
    @Order(1)
    void theFirstWindowLiesWithinTheWorkArea() {
        liesWithinTheWorkArea(user.seesOne("window"));
    }

    @Test
    void aWindowTornOffInACornerLiesWithinTheWorkArea() {
        resize(640, 440);
        String name = "another long name.txt";
        tab(name);
        user.await(
                "the strip to make room for that tab",
                snapshot ->
                        snapshot.all("tab").stream().noneMatch(tab -> tab.text().startsWith("a rather")));

        user.carry(user.at(tab(name), 0.3, 0.5), user.at(user.sees("editor", name), 0.9, 0.5));
        user.hoversUntil("a preview", snapshot -> !snapshot.all("preview").isEmpty());
        user.glide(new Point(WIDTH - 10, HEIGHT - 10));
        user.hoversUntil("no preview", snapshot -> snapshot.all("preview").isEmpty());
        user.screen.release(1);

        liesWithinTheWorkArea(user.finds(
                "the new window",
                snapshot -> snapshot.all("window").stream()
                        .filter(window -> window.window().equals(name))
                        .findFirst()));
        user.program.send("shell.dock_back");
        user.await("one window", snapshot -> snapshot.all("window").size() == 1);
    }

    @Test
    void aPanelStaysUsefulShowsBothTabsAndGetsItsSizeBack() {
        resize(1000, 560);
        int wide = user.sees("group", "left").area().width;

        resize(640, 440);
        assertThat(user.sees("group", "left").area().width).isGreaterThan(170);
        for (String tab : List.of("marks", "files")) {
            user.click("tab", tab);
            user.reads("This is " + tab);
        }
        assertThat(user.snapshot().find("overflow", "left")).isEmpty();

        resize(1000, 560);
        assertThat(user.sees("group", "left").area().width).isEqualTo(wide);
    }

    @ParameterizedTest
    @CsvSource({"640, 440", "480, 360", "340, 300"})
    void theTabsAndTheReplaceBarStayInTheirGroups(int width, int height) {
        resize(width, height);
        user.click(user.at(user.seesOne("editor"), 0.5, 0.9), 1, 1);
        user.keys("ctrl+h");
        user.sees("button", "Replace All");

        user.await("every control within its group, and none on another", snapshot -> {
            List<Snapshot.Thing> controls = snapshot.things().stream()
                    .filter(thing -> List.of("close", "overflow", "collapse", "button", "field", "check")
                            .contains(thing.kind()))
                    .filter(thing ->
                            thing.area().y >= snapshot.all("group").getFirst().area().y)
                    .toList();
            return controls.stream()
                    .allMatch(one -> snapshot.all("group").stream()
                                    .anyMatch(group -> group.area().contains(one.area()))
                            && controls.stream()
                                            .filter(other -> other.area().intersects(one.area()))
                                            .count()
                                    == 1);
        });
        user.keys("Escape");
        user.seesNo("field");
    }

    @Test
    void theReplaceFieldsShrinkBeforeTheButtons() {
        resize(640, 440);
        user.click(user.at(user.seesOne("editor"), 0.5, 0.9), 1, 1);
        user.keys("ctrl+h");
        int whole = user.sees("button", "Replace All").area().width;

        resize(440, 440);

        assertThat(user.sees("button", "Replace All").area().width).isEqualTo(whole);
        user.keys("Escape");
        user.seesNo("field");
    }

    private Snapshot.Thing tab(String title) {
        user.program.send("shell.open_file_editor " + user.desktop.home().resolve(title));
        user.hasFocusIn(title);
        return user.finds(
                "the tab " + title,
                snapshot -> snapshot.all("tab").stream()
                        .filter(tab -> tab.text().equals(title))
                        .findFirst());
    }

    private void resize(int width, int height) {
        user.windows.resizeActive(width, height);
        user.await(
                "a window " + width + " wide, with its strips fitted",
                snapshot -> snapshot.all("window").getFirst().area().equals(new Rectangle(width, height))
                        && snapshot.find("tab", "marks").isPresent());
        user.windows.moveActive(0, PANEL);
        user.until("the window in its place", () -> user.onScreen(user.seesOne("window")), area -> area.x < 5);
    }

    /** Openbox's title bar is some 20 pixels high; sway draws none here, and has no panel. */
    private void liesWithinTheWorkArea(Snapshot.Thing window) {
        int top = isWayland() ? 0 : PANEL + 15;
        user.until(
                "a window within the work area",
                () -> user.onScreen(user.snapshot().find("window", window.id()).orElseThrow()),
                new Rectangle(0, top, WIDTH, HEIGHT - top)::contains);
    }

    private boolean isWayland() {
        return toolkit.equals(WindowSystem.GTK_WAYLAND);
    }
}
