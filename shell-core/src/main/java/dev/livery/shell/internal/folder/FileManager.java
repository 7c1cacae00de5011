package dev.livery.shell.internal.folder;

import dev.livery.dbus.BusAddress;
import dev.livery.dbus.Connection;
import dev.livery.dbus.Message;
import dev.livery.theme.Platform;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/** The desktop's file manager. */
public final class FileManager {
    private static final String SERVICE = "org.freedesktop.FileManager1";
    /** The bus may have to start the file manager first. */
    private static final int MAX_ANSWER_MILLIS = 15_000;
    /** An opener that still runs by then has become the file manager. */
    private static final int MAX_OPENER_SECONDS = 2;

    private FileManager() {}

    /** Shows a file selected in its folder, or else only the folder. */
    public static void show(Path file) throws IOException, InterruptedException {
        String folder = Objects.requireNonNullElse(file.getParent(), file).toString();
        boolean shown = switch (Platform.current()) {
            case WINDOWS -> {
                // Explorer's status is 1 whatever happens.
                start("explorer.exe", "/select,", file.toString());
                yield true;
            }
            case MACOS -> opens("/usr/bin/open", "-R", file.toString());
            case LINUX, OTHER -> showsItem(file) || opens("xdg-open", folder) || opens("gio", "open", folder);
        };
        if (!shown) {
            throw new IOException("no file manager was found");
        }
    }

    private static boolean showsItem(Path file) throws InterruptedException {
        try {
            List<String> sockets =
                    BusAddress.session(System.getenv("DBUS_SESSION_BUS_ADDRESS"), System.getenv("XDG_RUNTIME_DIR"));
            if (sockets.isEmpty()) {
                return false;
            }
            // With the slash that Java gives a folder, some file managers enter it.
            String uri = file.toUri().toASCIIString().replaceFirst("(?<!/)/$", "");
            try (Connection bus = Connection.open(sockets, new Connection.Listener() {})) {
                Message call = Message.call(SERVICE, "/org/freedesktop/FileManager1", SERVICE, "ShowItems");
                bus.call(call.with("ass", List.of(uri), ""), MAX_ANSWER_MILLIS);
            }
            return true;
        } catch (IOException e) {
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            return false;
        }
    }

    private static boolean opens(String... command) throws InterruptedException {
        try {
            Process opener = start(command);
            return !opener.waitFor(MAX_OPENER_SECONDS, TimeUnit.SECONDS) || opener.exitValue() == 0;
        } catch (IOException e) {
            return false;
        }
    }

    private static Process start(String... command) throws IOException {
        Process process = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        process.getOutputStream().close();
        return process;
    }
}
