package dev.livery.testdesktop;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A headless sway with one output of 1280 by 720 pixels, a pointer and a keyboard. */
public final class Sway implements Screen {
    private static final String CONFIG = "swaybg_command -\ndefault_border none\noutput * resolution 1280x720\n";
    private static final String NOBODY = "65534";
    /** A client needs a moment to take the keymap of the keyboard that each run of wtype plugs in. */
    private static final String KEYMAP_MILLIS = "60";

    private final Session session;
    private final @Nullable Sway outer;
    private final Path folder;
    private final VirtualPointer pointer;
    private int width = 1280;
    private int height = 720;

    /** Inside another sway, each output is a window of that one. */
    Sway(Session session, @Nullable Sway outer, boolean xwayland) {
        this.session = session;
        this.outer = outer;
        folder = session.createSharedDirectory(outer == null ? "sway" : "inner-sway");
        List<String> command = new ArrayList<>();
        try {
            Files.writeString(folder.resolve("config"), "xwayland " + (xwayland ? "force\n" : "disable\n") + CONFIG);
            // sway refuses to run as root.
            if (Files.getAttribute(folder, "unix:uid").equals(0)) {
                Files.setAttribute(folder, "unix:uid", Integer.valueOf(NOBODY));
                command.addAll(List.of("setpriv", "--reuid=" + NOBODY, "--regid=" + NOBODY, "--clear-groups"));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Path control = folder.resolve("ipc.sock");
        command.addAll(List.of("env", "XDG_RUNTIME_DIR=" + folder, "HOME=" + folder, "SWAYSOCK=" + control));
        command.addAll(List.of(
                "WLR_BACKENDS=" + (outer == null ? "headless" : "wayland"),
                "WLR_RENDERER=pixman",
                "WLR_LIBINPUT_NO_DEVICES=1"));
        command.addAll(List.of(
                "env", "-u", "DISPLAY", "sway", "-c", folder.resolve("config").toString()));
        Path display = folder.resolve("wayland-1");
        session.start(command).await("sway's sockets", () -> Files.exists(control) && Files.exists(display));
        session.environment().put("WAYLAND_DISPLAY", display.toString());
        session.environment().put("SWAYSOCK", control.toString());
        if (xwayland) {
            // Only sway's own children learn which display it took, and only its user may let another in.
            command("exec xhost +si:localuser:" + System.getProperty("user.name") + " && printenv DISPLAY >"
                    + folder.resolve("display"));
            String name = Wait.until(
                    "Xwayland",
                    () -> session.run(List.of("cat", folder + "/display")).out(),
                    text -> text.endsWith("\n"));
            session.environment().put("DISPLAY", name.strip());
        }
        pointer = new VirtualPointer(display);
        // Without a keyboard that stays, the seat has none between keys and no window gets the focus.
        session.start(List.of("wtype", "-s", "86400000"));
        Wait.until("a keyboard", () -> ask("get_inputs").contains("\"keyboard\""));
    }

    /** Runs one of sway's commands, such as {@code workspace 2}. */
    public void command(String command) {
        session.run(List.of("swaymsg", "-s", folder.resolve("ipc.sock").toString(), "--", command))
                .orThrow();
    }

    /** Returns the JSON of a query, such as {@code get_workspaces}. */
    public String ask(String type) {
        return session.run(List.of("swaymsg", "-r", "-t", type)).orThrow().out();
    }

    /** Plugs in another monitor, to the right. */
    public void addOutput() {
        command("create_output");
        screenshot();
    }

    /** Unplugs a monitor of a sway from {@link TestDesktop#withUnpluggableMonitors}. They are called WL-1 and so on. */
    public void removeOutput(String name) {
        Objects.requireNonNull(outer, "a headless output cannot be removed").command("[title=\"" + name + "\"] kill");
    }

    /** Turns the wheel by one notch; down is positive. */
    public void scroll(int notchesDown) {
        pointer.scroll(notchesDown);
    }

    @Override
    public Screenshot screenshot() {
        Path file = session.directory("TMPDIR").resolve("screen.ppm");
        session.run(List.of("grim", "-t", "ppm", file.toString())).orThrow();
        byte[] bytes;
        try {
            bytes = Files.readAllBytes(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        String[] header = new String(bytes, 0, 20, ISO_8859_1).split("\\s", -1);
        width = Integer.parseInt(header[1]);
        height = Integer.parseInt(header[2]);
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
        image.getRaster()
                .setDataElements(
                        0,
                        0,
                        width,
                        height,
                        Arrays.copyOfRange(bytes, bytes.length - 3 * width * height, bytes.length));
        return new Screenshot(image);
    }

    @Override
    public Rectangle awaitWindow(String title) {
        Pattern window = Pattern.compile(
                "(?s).*\"rect\": \\{\\s*\"x\": (\\d+),\\s*\"y\": (\\d+),\\s*\"width\": (\\d+),\\s*\"height\": (\\d+)"
                        + ".*?\"name\": \"[^\"]*" + Pattern.quote(title));
        Matcher found = Wait.until("the window " + title, () -> window.matcher(ask("get_tree")), Matcher::lookingAt);
        int[] box = IntStream.rangeClosed(1, 4)
                .map(i -> Integer.parseInt(found.group(i)))
                .toArray();
        return new Rectangle(box[0], box[1], box[2], box[3]);
    }

    @Override
    public void focus(String title) {
        awaitWindow(title);
        command("[title=\"" + Pattern.quote(title) + "\"] focus");
    }

    @Override
    public void moveTo(int x, int y) {
        pointer.moveTo(x, y, width, height);
    }

    @Override
    public void press(int button) {
        pointer.button(button, true);
    }

    @Override
    public void release(int button) {
        pointer.button(button, false);
    }

    @Override
    public void keys(String... keys) {
        List<String> command = new ArrayList<>(List.of("wtype", "-s", KEYMAP_MILLIS));
        for (String key : keys) {
            List<String> parts = List.of(key.split("\\+", -1));
            List<String> modifiers = parts.subList(0, parts.size() - 1);
            modifiers.forEach(modifier -> command.addAll(List.of("-M", modifier)));
            String name = parts.get(parts.size() - 1);
            command.addAll(List.of("-k", modifiers.contains("shift") ? shifted(name) : name));
            modifiers.forEach(modifier -> command.addAll(List.of("-m", modifier)));
        }
        session.run(command).orThrow();
    }

    @Override
    public void type(String text) {
        session.run(List.of("wtype", "-s", KEYMAP_MILLIS, "--", text)).orThrow();
    }

    /** wtype's keys have one level, so the symbol must be the one that Shift gives on a real keyboard. */
    private static String shifted(String key) {
        return key.equals("Tab") ? "ISO_Left_Tab" : key.length() == 1 ? key.toUpperCase(Locale.ROOT) : key;
    }

    void unplug() {
        pointer.close();
        if (outer != null) {
            outer.unplug();
        }
    }
}
