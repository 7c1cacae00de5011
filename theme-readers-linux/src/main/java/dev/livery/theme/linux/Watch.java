package dev.livery.theme.linux;

import dev.livery.theme.Subscription;
import dev.livery.theme.internal.watch.FileWatch;
import dev.livery.theme.linux.bus.BusSettings;
import dev.livery.theme.linux.gsettings.GSettings;
import dev.livery.theme.linux.store.KConfig;
import dev.livery.theme.linux.store.Session;
import java.io.File;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Listens to every service and file that a read on this desktop may draw on. */
final class Watch implements Subscription {
    private final List<Subscription> parts;

    private Watch(List<Subscription> parts) {
        this.parts = parts;
    }

    static Subscription start(Session session, Runnable changed) {
        Desktop desktop = Desktop.of(session);
        List<Subscription> parts = new ArrayList<>();
        if (BusSettings.hasBus(session)) {
            parts.add(BusSettings.follow(BusSettings.PORTAL, session, changed));
            if (desktop == Desktop.XFCE) {
                parts.add(BusSettings.follow(BusSettings.XFCONF, session, changed));
            }
        }
        try {
            List<Path> paths = new ArrayList<>();
            for (File file : files(desktop, session)) {
                paths.add(file.toPath());
            }
            parts.add(FileWatch.watch(paths, changed));
        } catch (UncheckedIOException | InvalidPathException e) {
            session.report("changes of settings files will be missed: " + e.getMessage());
        }
        return new Watch(parts);
    }

    @Override
    public void close() {
        for (Subscription part : parts) {
            part.close();
        }
    }

    private static List<File> files(Desktop desktop, Session session) {
        List<File> files = new ArrayList<>();
        if (desktop == Desktop.KDE || desktop == Desktop.PLAIN || desktop == Desktop.UNKNOWN) {
            files.addAll(KdeGlobals.files(session));
            files.addAll(KConfig.cascade(Scale.KDE_FONT_FILE, session));
            files.addAll(session.dataFiles(KdeGlobals.SCHEMES));
        }
        if (desktop != Desktop.KDE) {
            files.addAll(GtkSettings.files(session));
            files.addAll(new GSettings(session).files());
        }
        if (desktop == Desktop.XFCE) {
            files.addAll(session.configFiles(GtkSettings.XFCONF_FILE));
        } else if (desktop == Desktop.LXQT) {
            files.addAll(session.configFiles(Sources.LXQT_FILE));
        } else if (desktop == Desktop.COSMIC) {
            files.add(session.userConfig(Sources.COSMIC_MODE_FILE));
        }
        return files;
    }
}
