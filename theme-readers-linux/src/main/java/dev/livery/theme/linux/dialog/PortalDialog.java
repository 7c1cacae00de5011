package dev.livery.theme.linux.dialog;

import dev.livery.dbus.BusAddress;
import dev.livery.dbus.ErrorReply;
import dev.livery.dbus.Message;
import dev.livery.dbus.Variant;
import dev.livery.theme.Platform;
import dev.livery.theme.dialog.FileRequest;
import dev.livery.theme.dialog.FileRequest.Kind;
import dev.livery.theme.dialog.NameFilter;
import dev.livery.theme.internal.dialog.DesktopDialog;
import dev.livery.theme.internal.dialog.ParentWindow;
import dev.livery.theme.internal.x11.XWindows;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;

/** Asks the portal's {@code FileChooser}, behind which each desktop has its own dialog. */
public final class PortalDialog implements DesktopDialog {
    private static final String OBJECT = "/org/freedesktop/portal/desktop";
    private static final String CHOOSER = "org.freedesktop.portal.FileChooser";
    private static final int MIN_VERSION_FOR_FOLDERS = 3;
    private static final int GLOB = 0;
    private static final int CHOSEN = 0;
    private static final int CANCELLED = 1;
    private static final long X_SERVER_MILLIS = 500;

    /** Time for the bus to start the portal, and for that to start its back end. */
    private static final long MAX_REPLY_MILLIS = 5000;

    /** A back end that fails gives the same response as a dialog that is closed with Escape, but sooner. */
    private static final long MIN_HUMAN_NANOS = TimeUnit.MILLISECONDS.toNanos(300);

    private final Map<String, String> environment;
    private final long replyMillis;

    /** For {@link java.util.ServiceLoader}. */
    public PortalDialog() {
        this(System.getenv(), MAX_REPLY_MILLIS);
    }

    PortalDialog(Map<String, String> environment, long replyMillis) {
        this.environment = environment;
        this.replyMillis = replyMillis;
    }

    @Override
    public Optional<List<Path>> show(FileRequest request, ParentWindow parent)
            throws IOException, InterruptedException {
        Optional<List<?>> uris;
        try {
            uris = ask(request, parent);
        } catch (IOException e) {
            boolean absent = e instanceof ErrorReply error
                    && (error.isServiceMissing() || error.name().contains(".Unknown"));
            log(absent ? Level.DEBUG : Level.WARNING, "the desktop's file dialog is passed over: " + e.getMessage());
            return Optional.empty();
        }
        if (uris.isEmpty()) {
            return Optional.empty();
        }
        List<Path> files = new ArrayList<>();
        for (Object uri : uris.get()) {
            files.add(FileUris.toPath(uri.toString()));
        }
        return Optional.of(List.copyOf(files));
    }

    private Optional<List<?>> ask(FileRequest request, ParentWindow parent) throws IOException, InterruptedException {
        List<String> sockets =
                BusAddress.session(environment.get("DBUS_SESSION_BUS_ADDRESS"), environment.get("XDG_RUNTIME_DIR"));
        if (sockets.isEmpty() || Platform.current() != Platform.LINUX) {
            return Optional.empty();
        }
        try (PortalRequest portal = new PortalRequest(sockets, replyMillis)) {
            if (request.kind() == Kind.FOLDER && version(portal) < MIN_VERSION_FOR_FOLDERS) {
                return Optional.empty();
            }
            String method = request.kind() == Kind.SAVE ? "SaveFile" : "OpenFile";
            Message reply = portal.call(Message.call(PortalRequest.PORTAL, OBJECT, CHOOSER, method)
                    .with("ssa{sv}", identifier(parent), request.title(), options(request)));
            long asked = System.nanoTime();
            PortalRequest.Response response = portal.await(reply);
            if (response.code() == CHOSEN) {
                if (response.results().get("uris") instanceof Variant uris && uris.value() instanceof List<?> list) {
                    return Optional.of(list);
                }
                throw new IOException("the portal's response names no files");
            }
            if (response.code() != CANCELLED && System.nanoTime() - asked < MIN_HUMAN_NANOS) {
                throw new IOException("the portal's back end has failed");
            }
            return Optional.of(List.of());
        }
    }

    /** Returns 0 if there is no such portal. */
    private static long version(PortalRequest portal) throws IOException, InterruptedException {
        try {
            Message reply =
                    portal.call(Message.call(PortalRequest.PORTAL, OBJECT, "org.freedesktop.DBus.Properties", "Get")
                            .with("ss", CHOOSER, "version"));
            return reply.signature().equals("v") && Variant.unwrap(reply.body().get(0)) instanceof Long number
                    ? number
                    : 0;
        } catch (ErrorReply absent) {
            return 0;
        }
    }

    private static Map<String, Variant> options(FileRequest request) {
        Map<String, Variant> options = new LinkedHashMap<>();
        // The request's path also holds the name of the connection, which serves only this request.
        options.put("handle_token", new Variant("s", "livery"));
        options.put("modal", new Variant("b", true));
        if (request.kind() != Kind.SAVE) {
            options.put("multiple", new Variant("b", request.kind() == Kind.OPEN_SEVERAL));
            options.put("directory", new Variant("b", request.kind() == Kind.FOLDER));
        }
        request.name().ifPresent(name -> options.put("current_name", new Variant("s", name)));
        request.folder()
                .ifPresent(folder -> options.put("current_folder", new Variant("ay", FileUris.toBytes(folder))));
        List<List<Object>> filters =
                request.filters().stream().map(PortalDialog::filter).toList();
        if (!filters.isEmpty()) {
            options.put("filters", new Variant("a(sa(us))", filters));
            options.put("current_filter", new Variant("(sa(us))", filters.get(0)));
        }
        return options;
    }

    private static List<Object> filter(NameFilter filter) {
        return List.of(
                filter.label(),
                filter.patternsInAnyCase().stream()
                        .map(pattern -> List.<Object>of(GLOB, pattern))
                        .toList());
    }

    private String identifier(ParentWindow parent) {
        if (parent instanceof ParentWindow.Exported window) {
            return "wayland:" + window.handle();
        }
        if (parent instanceof ParentWindow.Titled window) {
            try {
                OptionalInt id = XWindows.titled(window.title(), environment, X_SERVER_MILLIS);
                return id.isPresent() ? "x11:" + Integer.toHexString(id.getAsInt()) : "";
            } catch (IOException e) {
                log(Level.DEBUG, "the file dialog gets no parent window: " + e.getMessage());
            }
        }
        return "";
    }

    private static void log(Level level, String message) {
        System.getLogger("dev.livery.theme.linux").log(level, message);
    }
}
