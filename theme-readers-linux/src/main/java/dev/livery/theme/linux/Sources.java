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
    final Session session;
    final Desktop desktop;
    private final boolean modeOnly;
    private @Nullable BusSettings portal;
    private @Nullable BusSettings xfconf;
    private @Nullable KdeGlobals kde;
    private @Nullable GtkSettings gtk;
    private @Nullable GtkLook gtkLook;
    private @Nullable Entries lxqt;
    private @Nullable QtConfigTool qtConfigTool;
    private @Nullable CosmicConfig cosmic;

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

    GtkLook gtkLook() {
        if (gtkLook == null) {
            gtkLook = new GtkLook(this);
        }
        return gtkLook;
    }

    Entries lxqt() {
        if (lxqt == null) {
            lxqt = KeyFile.readQt(LxqtTheme.files(session), session);
        }
        return lxqt;
    }

    QtConfigTool qtConfigTool() {
        if (qtConfigTool == null) {
            qtConfigTool = new QtConfigTool(session);
        }
        return qtConfigTool;
    }

    CosmicConfig cosmic() {
        if (cosmic == null) {
            cosmic = new CosmicConfig(session);
        }
        return cosmic;
    }

    /** Returns LXQt's palette or, where nothing else says how programs look, qt6ct's or qt5ct's. It may be empty. */
    QtPalette qtPalette() {
        if (desktop == Desktop.LXQT) {
            return LxqtTheme.palette(lxqt(), session);
        }
        return desktop.isBare() && qtConfigTool().exists() && gtkIsSilent()
                ? qtConfigTool().palette()
                : new QtPalette();
    }

    @Override
    public void close() {
        if (portal != null) {
            portal.close();
        }
        if (xfconf != null) {
            xfconf.close();
        }
        if (kde != null) {
            kde.close();
        }
    }

    private boolean gtkIsSilent() {
        Setting theme = session.variable("GTK_THEME").or(gtk().themeName());
        return (!theme.isSet() || "Adwaita".equals(theme.value()))
                && !(appearance("color-scheme").number() > 0)
                && !String.valueOf(gtk().colorScheme().value()).startsWith("prefer-")
                && !gtk().ini("gtk-application-prefer-dark-theme").isTrue()
                && !gtkLook().hasUsersWindowColor();
    }

    /** Any KDE program leaves a kdeglobals behind, so it speaks only where the user has no GTK settings. */
    private boolean looksLikeKde() {
        if (session.variable("KDE_FULL_SESSION").isTrue()) {
            return true;
        }
        return anyExists(List.of(session.userConfig("kdeglobals"), session.userConfig("kdedefaults/kdeglobals")))
                && !gtk().isChosen()
                && !qtConfigToolBeatsKde();
    }

    private boolean qtConfigToolBeatsKde() {
        return qtConfigTool().exists()
                && (session.variable("QT_QPA_PLATFORMTHEME").isSet()
                        || !kde().color("Window", "BackgroundNormal").isSet());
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
