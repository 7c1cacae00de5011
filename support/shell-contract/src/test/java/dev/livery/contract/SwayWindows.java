package dev.livery.contract;

import com.fasterxml.jackson.jr.ob.JSON;
import dev.livery.contract.Snapshot.Thing;
import dev.livery.testdesktop.Program;
import dev.livery.testdesktop.Sway;
import dev.livery.testdesktop.TestDesktop;
import java.awt.Rectangle;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Sway, with floating windows. It does not list menus, so those come from the probe. */
final class SwayWindows implements WindowSystem {
    private static final String SETTINGS = String.join(
            "; ",
            "output * resolution 1280x900",
            "default_floating_border none",
            "for_window [title=\".*\"] floating enable",
            "focus_follows_mouse no",
            "mouse_warping none",
            "focus_on_window_activation focus",
            "bindsym Mod1+F4 kill");

    private final TestDesktop desktop;
    private final Sway sway;
    private final Supplier<Snapshot> probe;

    private record View(String id, String title, String program, Rectangle area, boolean focused) {}

    SwayWindows(TestDesktop desktop, Supplier<Snapshot> probe) {
        this.desktop = desktop;
        sway = prepare(desktop).sway();
        this.probe = probe;
    }

    /** Starts a sway that treats windows as a stacking window manager does, unless it runs. */
    static TestDesktop prepare(TestDesktop desktop) {
        if (!desktop.environment().containsKey("WAYLAND_DISPLAY")) {
            desktop.sway().command(SETTINGS);
            // The pointer learns the screen's size from a screenshot.
            desktop.sway().screenshot();
            desktop.sway().moveTo(1279, 899);
        }
        return desktop.withEnv("GDK_BACKEND", "wayland")
                .withEnv("XDG_SESSION_TYPE", "wayland")
                .withoutEnv("DISPLAY");
    }

    @Override
    public Optional<Rectangle> titled(String title) {
        return views().filter(view -> view.title.equals(title)).map(View::area).findFirst();
    }

    @Override
    public List<String> topLevels() {
        return Stream.concat(
                        views().map(View::id), probe.get().all("popup").stream().map(Thing::id))
                .toList();
    }

    @Override
    public Optional<Rectangle> areaOf(String id) {
        return probe.get()
                .find("popup", id)
                .flatMap(popup -> titled(popup.window()).map(window -> {
                    Rectangle area = new Rectangle(popup.area());
                    area.translate(window.x, window.y);
                    return area;
                }))
                .or(() -> views().filter(view -> view.id.equals(id))
                        .map(View::area)
                        .findFirst());
    }

    @Override
    public String activeTitle() {
        return views().filter(View::focused).map(View::title).findFirst().orElse("");
    }

    @Override
    public String activeProgram() {
        return views().filter(View::focused).map(View::program).findFirst().orElse("");
    }

    @Override
    public void moveActive(int x, int y) {
        sway.command("move absolute position " + x + " " + y);
    }

    @Override
    public void resizeActive(int width, int height) {
        sway.command("resize set " + width + " " + height);
    }

    @Override
    public void keys(String... keys) {
        sway.keys(keys);
    }

    /** wtype says nothing, so a spare key sets a mark once the modifier is down. It holds that until its input ends. */
    @Override
    public void holding(String modifier, Runnable gesture) {
        sway.command("unmark held; bindsym --no-warn " + modifier + "+F35 mark held");
        Program keyboard = desktop.start("wtype", "-M", modifier, "-k", "F35", "-", "-m", modifier);
        keyboard.await(modifier + " to be down", () -> sway.ask("get_marks").contains("held"));
        gesture.run();
        keyboard.awaitExit().orThrow();
    }

    @Override
    public String clipboard() {
        return desktop.run("wl-paste", "--no-newline").out();
    }

    @Override
    public void click(int button, int times) {
        for (int i = 0; i < times; i++) {
            // X11's buttons 4 and 5 are the wheel.
            if (button > 3) {
                sway.scroll(button == 4 ? -1 : 1);
            } else {
                sway.press(button);
                sway.release(button);
            }
        }
    }

    private Stream<View> views() {
        try {
            return views(JSON.std.mapFrom(sway.ask("get_tree")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Stream<View> views(Map<?, ?> node) {
        if (!node.containsKey("pid")) {
            return Stream.of("nodes", "floating_nodes")
                    .flatMap(key -> node.get(key) instanceof List<?> children ? children.stream() : Stream.empty())
                    .flatMap(child -> views((Map<?, ?>) child));
        }
        Map<?, ?> rect = (Map<?, ?>) node.get("rect");
        int[] box = Stream.of("x", "y", "width", "height")
                .mapToInt(key -> Integer.parseInt(String.valueOf(rect.get(key))))
                .toArray();
        return Stream.of(new View(
                String.valueOf(node.get("id")),
                String.valueOf(node.get("name")),
                String.valueOf(node.get("app_id")),
                new Rectangle(box[0], box[1], box[2], box[3]),
                Boolean.TRUE.equals(node.get("focused"))));
    }
}
