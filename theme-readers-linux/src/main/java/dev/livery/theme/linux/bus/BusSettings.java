package dev.livery.theme.linux.bus;

import dev.livery.dbus.BusAddress;
import dev.livery.theme.Subscription;
import dev.livery.theme.linux.store.Session;
import dev.livery.theme.linux.store.Setting;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One read's view of a service on the session bus. While somebody follows the service, reads share that connection and
 * its values, so a change costs no round trip and a slow service is waited for only once.
 */
public final class BusSettings implements AutoCloseable {
    public static final String PORTAL = "portal";
    public static final String XFCONF = "xfconf";
    public static final String KDE_PORTAL = "KDE's portal";

    /** What stands before a group of kdeglobals in a key of {@link #KDE_PORTAL}. */
    public static final String KDE_NAMESPACE = "org.kde.kdeglobals.";

    /** The mirrors that have listeners, by service and bus. Guards their opening and closing too. */
    private static final Map<String, Mirror> FOLLOWED = new HashMap<>();

    private final String service;
    private final Session session;
    private @Nullable Mirror mirror;
    private boolean owned;
    private @Nullable Map<String, Object> values;

    private BusSettings(String service, Session session) {
        this.service = service;
        this.session = session;
    }

    /**
     * Asks a service for its values, and returns before the answer is in.
     *
     * @param appearanceOnly whether the portal's own namespace is enough, which it answers sooner
     */
    public static BusSettings ask(String service, boolean appearanceOnly, Session session) {
        BusSettings settings = new BusSettings(service, session);
        List<String> sockets = sockets(session);
        synchronized (FOLLOWED) {
            settings.mirror = followed(service + sockets);
        }
        if (settings.mirror == null && !sockets.isEmpty()) {
            Mirror own = mirror(service, appearanceOnly);
            own.connect(sockets, false);
            settings.mirror = own;
            settings.owned = true;
        }
        return settings;
    }

    /** Calls {@code changed} when the service first answers, changes a value, goes away or comes back. */
    public static Subscription follow(String service, Session session, Runnable changed) {
        List<String> sockets = sockets(session);
        synchronized (FOLLOWED) {
            Mirror mirror = followed(service + sockets);
            boolean isNew = mirror == null;
            if (mirror == null) {
                mirror = mirror(service, false);
                FOLLOWED.put(service + sockets, mirror);
            }
            Follower follower = new Follower(service + sockets, mirror, changed);
            mirror.addListener(follower);
            if (isNew) {
                mirror.connect(sockets, true);
            }
            return follower;
        }
    }

    /** Returns a value; the first call may wait for the service. */
    public Setting get(String key) {
        return new Setting(values().get(key), service + " " + key, session);
    }

    /** Tells whether the service gave any value; the first call may wait for it. */
    public boolean hasValues() {
        return !values().isEmpty();
    }

    @Override
    public void close() {
        if (owned && mirror != null) {
            mirror.close();
        }
    }

    /** Tells whether the session has a bus that can be tried. */
    public static boolean hasBus(Session session) {
        return !sockets(session).isEmpty();
    }

    private Map<String, Object> values() {
        if (values == null) {
            values = mirror == null ? Map.of() : mirror.values(session);
        }
        return values;
    }

    private static @Nullable Mirror followed(String id) {
        Mirror mirror = FOLLOWED.get(id);
        return mirror == null || mirror.isLost() ? null : mirror;
    }

    private static Mirror mirror(String service, boolean appearanceOnly) {
        return switch (service) {
            case PORTAL -> new PortalMirror(appearanceOnly);
            case KDE_PORTAL -> new KdePortalMirror();
            default -> new XfconfMirror();
        };
    }

    private static List<String> sockets(Session session) {
        try {
            return BusAddress.session(
                    session.env("DBUS_SESSION_BUS_ADDRESS"),
                    session.runtimeDir().orElse(null));
        } catch (IOException e) {
            session.report(String.valueOf(e.getMessage()));
            return List.of();
        }
    }

    private static final class Follower implements Subscription, Runnable {
        private final String id;
        private final Mirror mirror;
        private final Runnable changed;

        Follower(String id, Mirror mirror, Runnable changed) {
            this.id = id;
            this.mirror = mirror;
            this.changed = changed;
        }

        @Override
        public void run() {
            changed.run();
        }

        @Override
        public void close() {
            synchronized (FOLLOWED) {
                if (!mirror.removeListener(this) && FOLLOWED.remove(id, mirror)) {
                    mirror.close();
                }
            }
        }
    }
}
