package dev.livery.cli.console;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.livery.base.XdgDirs;
import dev.livery.theme.Platform;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells whether a window can open. A toolkit that finds out by failing cannot start again without a display. */
public final class Display {
    private static final Pattern LOCAL = Pattern.compile("(?:unix)?:(\\d+)(?:\\.\\d+)?");

    private final Map<String, String> environment;
    private final Map<String, Boolean> probed = new HashMap<>();

    /** Makes a display that probes each socket once, however often it is asked. */
    public Display(Map<String, String> environment) {
        this.environment = environment;
    }

    /** Returns why there is no X11 display, if the platform needs one and has none. */
    public Optional<String> whyMissing() {
        return whyNoX11(environment.get("WAYLAND_DISPLAY") == null ? "" : ", and JavaFX and Swing need Xwayland");
    }

    /** Returns why there is neither a Wayland nor an X11 display, for a toolkit that speaks both. */
    public Optional<String> whyMissingWithWayland() {
        String name = environment.getOrDefault("WAYLAND_DISPLAY", "");
        Path runtime = Path.of(new XdgDirs(environment::get).runtimeDir().orElse(""));
        if (!name.isEmpty() && listens(runtime.resolve(name).toString())) {
            return Optional.empty();
        }
        String wayland =
                name.isEmpty() ? "WAYLAND_DISPLAY is not set" : "no compositor answers at WAYLAND_DISPLAY=" + name;
        return whyNoX11("").map(x11 -> wayland + " and " + x11);
    }

    private Optional<String> whyNoX11(String hint) {
        if (Platform.current() == Platform.WINDOWS || Platform.current() == Platform.MACOS) {
            return Optional.empty();
        }
        String display = environment.getOrDefault("DISPLAY", "");
        if (display.isEmpty()) {
            return Optional.of("DISPLAY is not set" + hint);
        }
        Matcher local = LOCAL.matcher(display);
        return local.matches() && !listens("/tmp/.X11-unix/X" + local.group(1))
                ? Optional.of("no X server answers at DISPLAY=" + display)
                : Optional.empty();
    }

    private boolean listens(String socket) {
        return probed.computeIfAbsent(socket, Display::probe);
    }

    private static boolean probe(String socket) {
        try (SocketChannel _ = SocketChannel.open(UnixDomainSocketAddress.of(socket))) {
            return true;
        } catch (IOException _) {
            return listensInAbstractNamespace(socket);
        }
    }

    // A sandbox with a /tmp of its own sees only this form of the socket, to which Java cannot connect.
    private static boolean listensInAbstractNamespace(String socket) {
        try {
            return Files.readString(Path.of("/proc/net/unix"), ISO_8859_1).contains(" @" + socket + "\n");
        } catch (IOException _) {
            return false;
        }
    }
}
