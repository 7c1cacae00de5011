package dev.livery.theme.linux;

import dev.livery.theme.linux.bus.BusSettings;
import dev.livery.theme.linux.store.Entries;
import dev.livery.theme.linux.store.KeyFile;
import dev.livery.theme.linux.store.Session;
import dev.livery.theme.linux.store.Setting;
import java.io.File;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The stores that one read draws on. Each is opened when it is first needed. */
final class Sources implements AutoCloseable {
    static final String LXQT_FILE = "lxqt/lxqt.conf";
    static final String COSMIC_MODE_FILE = "cosmic/com.system76.CosmicTheme.Mode/v1/is_dark";

    final Session session;
    final Desktop desktop;
    private final boolean modeOnly;
    private @Nullable BusSettings portal;
    private @Nullable BusSettings xfconf;
    private @Nullable KdeGlobals kde;
    private @Nullable GtkSettings gtk;
    private @Nullable Entries lxqt;

    Sources(Session session, boolean modeOnly) {
        this.session = session;
        this.modeOnly = modeOnly;
        Desktop named = Desktop.of(session);
        this.desktop = named == Desktop.UNKNOWN && looksLikeKde() ? Desktop.KDE : named;
    }

    /** Sends the questions to the services, so that they answer while the files are read. */
    void askServices() {
        portal();
        if (desktop == Desktop.XFCE) {
            xfconf();
        }
    }

    /** Returns a key of the portal's own namespace. */
    Setting appearance(String key) {
        return portal().get("org.freedesktop.appearance " + key);
    }

    BusSettings portal() {
        if (portal == null) {
            // Elsewhere the mode may hang on the GTK theme, whose name is in GNOME's namespace.
            boolean appearanceOnly = modeOnly && desktop == Desktop.KDE;
            portal = BusSettings.ask(BusSettings.PORTAL, appearanceOnly, session);
        }
        return portal;
    }

    BusSettings xfconf() {
        if (xfconf == null) {
            xfconf = BusSettings.ask(BusSettings.XFCONF, false, session);
        }
        return xfconf;
    }

    KdeGlobals kde() {
        if (kde == null) {
            kde = new KdeGlobals(session);
        }
        return kde;
    }

    GtkSettings gtk() {
        if (gtk == null) {
            gtk = new GtkSettings(this);
        }
        return gtk;
    }

    Entries lxqt() {
        if (lxqt == null) {
            lxqt = KeyFile.read(session.configFiles(LXQT_FILE), session);
        }
        return lxqt;
    }

    @Override
    public void close() {
        if (portal != null) {
            portal.close();
        }
        if (xfconf != null) {
            xfconf.close();
        }
    }

    /** Any KDE program leaves a kdeglobals behind, so it speaks only where the user has no GTK settings. */
    private boolean looksLikeKde() {
        if (session.variable("KDE_FULL_SESSION").isTrue()) {
            return true;
        }
        return anyExists(List.of(session.userConfig("kdeglobals"), session.userConfig("kdedefaults/kdeglobals")))
                && !gtk().isChosen();
    }

    private static boolean anyExists(List<File> files) {
        for (File file : files) {
            if (file.exists()) {
                return true;
            }
        }
        return false;
    }
}
