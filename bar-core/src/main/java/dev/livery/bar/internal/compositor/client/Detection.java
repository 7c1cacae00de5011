package dev.livery.bar.internal.compositor.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.livery.bar.internal.loop.Messages;
import dev.livery.bar.internal.loop.Services;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Finds out which compositor is running, by trying in turn what the environment points to. */
public final class Detection {
    @FunctionalInterface
    private interface Handshake {
        Backend over(Link link) throws IOException;
    }

    private final Services services;
    private final List<String> faults = new ArrayList<>();

    private Detection(Services services) {
        this.services = services;
    }

    /** river goes first, since it sets no variable and may have inherited another compositor's. */
    public static Backend connect(Services services) throws IOException {
        Detection detection = new Detection(services);
        Optional<Backend> wayland = detection.wayland();
        Optional<Backend> own = wayland.isPresent() && isRiver(wayland.get()) ? Optional.empty() : detection.ipc();
        if (own.isPresent() && wayland.isPresent()) {
            wayland.get().close();
        }
        return own.or(() -> wayland)
                .orElseThrow(() -> new IOException(
                        detection.faults.isEmpty()
                                ? "WAYLAND_DISPLAY is not set"
                                : String.join("; ", detection.faults)));
    }

    /** Returns whether this is a lesser protocol, in place of one that the environment names and that did not answer. */
    public static boolean isFallback(Backend backend, Services services) {
        return backend instanceof GenericBackend
                && !isRiver(backend)
                && Stream.of("SWAYSOCK", "NIRI_SOCKET", "HYPRLAND_INSTANCE_SIGNATURE")
                        .anyMatch(name -> services.variable(name).isPresent());
    }

    private static boolean isRiver(Backend backend) {
        return backend instanceof RiverBackend || (backend instanceof GenericBackend generic && generic.isRiver());
    }

    private Optional<Backend> wayland() {
        return services.variable("WAYLAND_DISPLAY")
                .map(display -> runtimeDir().orElse(Path.of("")).resolve(display))
                .flatMap(socket -> attempt(socket, link -> {
                    Wire wire = new Wire(link);
                    Registry registry = new Registry(wire);
                    return registry.has(RiverBackend.STATUS)
                            ? new RiverBackend(wire, registry)
                            : new GenericBackend(wire, registry);
                }));
    }

    private Optional<Path> runtimeDir() {
        return services.xdgDirs().runtimeDir().map(Path::of);
    }

    private Optional<Backend> ipc() {
        return runtimeDir()
                .flatMap(this::hyprland)
                .or(() -> hyprland(path("TMPDIR").orElse(Path.of("/tmp"))))
                .or(() -> path("NIRI_SOCKET").flatMap(socket -> attempt(socket, link -> new NiriBackend(link, socket))))
                .or(() -> path("SWAYSOCK").flatMap(this::sway))
                .or(() -> path("I3SOCK").flatMap(this::sway))
                .or(() -> socketOfI3().flatMap(this::sway))
                .or(this::unnamedSway);
    }

    private Optional<Backend> hyprland(Path base) {
        return services.variable("HYPRLAND_INSTANCE_SIGNATURE")
                .map(signature -> base.resolve("hypr").resolve(signature))
                .flatMap(folder -> attempt(
                        folder.resolve(".socket2.sock"),
                        link -> new HyprlandBackend(link, folder.resolve(".socket.sock"))));
    }

    private Optional<Backend> sway(Path socket) {
        return attempt(socket, events -> open(socket, requests -> new SwayBackend(events, requests)));
    }

    /** i3 sets {@code I3SOCK} only for its children. Anyone else must ask it to read the path from the root window. */
    private Optional<Path> socketOfI3() {
        if (services.variable("DISPLAY").isEmpty()
                || services.variable("WAYLAND_DISPLAY").isPresent()
                // Other desktops are spared a process at each retry.
                || !runtimeDir()
                        .map(folder -> Files.isDirectory(folder.resolve("i3")))
                        .orElse(true)) {
            return Optional.empty();
        }
        ProcessBuilder command =
                new ProcessBuilder("i3", "--get-socketpath").redirectError(ProcessBuilder.Redirect.DISCARD);
        command.environment().clear();
        command.environment().putAll(services.environment());
        try {
            Process i3 = command.start();
            try {
                return i3.waitFor(5, TimeUnit.SECONDS) && i3.exitValue() == 0
                        ? Optional.of(Path.of(new String(i3.getInputStream().readAllBytes(), UTF_8).strip()))
                        : Optional.empty();
            } finally {
                i3.destroyForcibly();
            }
        } catch (IOException _) {
            return Optional.empty();
        } catch (InterruptedException _) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
    }

    /** The socket's name holds sway's process id, so a restart outdates the variable. Another desktop's is left alone. */
    private Optional<Backend> unnamedSway() {
        boolean likely = services.variable("XDG_CURRENT_DESKTOP")
                .orElse("sway")
                .toLowerCase(Locale.ROOT)
                .contains("sway");
        File[] sockets = runtimeDir()
                .filter(_ -> likely)
                .map(folder ->
                        folder.toFile().listFiles((_, name) -> name.startsWith("sway-ipc.") && name.endsWith(".sock")))
                .orElse(new File[0]);
        Arrays.sort(sockets, Comparator.comparing(File::lastModified).reversed());
        Optional<Backend> found = Optional.empty();
        for (File socket : sockets) {
            found = found.or(() -> sway(socket.toPath()));
        }
        return found;
    }

    private Optional<Path> path(String variable) {
        return services.variable(variable).map(Path::of);
    }

    private Optional<Backend> attempt(Path socket, Handshake handshake) {
        try {
            return Optional.of(open(socket, handshake));
        } catch (IOException e) {
            faults.add(Messages.describe(e));
            return Optional.empty();
        }
    }

    private static Backend open(Path socket, Handshake handshake) throws IOException {
        Link link = Link.open(socket);
        try {
            return handshake.over(link);
        } catch (IOException | RuntimeException e) {
            link.close();
            throw e;
        }
    }
}
