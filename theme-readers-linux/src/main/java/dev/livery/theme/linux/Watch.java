package dev.livery.theme.linux;

import dev.livery.base.FileWatch;
import dev.livery.theme.Subscription;
import dev.livery.theme.linux.bus.BusSettings;
import dev.livery.theme.linux.gsettings.GSettings;
import dev.livery.theme.linux.store.KConfig;
import dev.livery.theme.linux.store.Session;
import java.io.File;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Listens to the services and files that every read on this desktop may draw on, and to those that one has. */
final class Watch implements Subscription {
    /** The files of themes that are long out of use are forgotten beyond this number. */
    private static final int MAX_FILES = 2000;

    private final Session session;
    private final Runnable changed;
    private final List<File> usual;
    private final List<Subscription> services = new ArrayList<>();
    private final Set<File> watched = new HashSet<>();
    private @Nullable Subscription fileWatch;
    private boolean closed;

    private Watch(Session session, Runnable changed, List<File> usual) {
        this.session = session;
        this.changed = changed;
        this.usual = usual;
    }

    static Watch start(Session session, Runnable changed) {
        Desktop desktop = Desktop.of(session);
        Watch watch = new Watch(session, changed, files(desktop, session));
        if (BusSettings.hasBus(session)) {
            watch.services.add(BusSettings.follow(BusSettings.PORTAL, session, changed));
            if (desktop == Desktop.XFCE) {
                watch.services.add(BusSettings.follow(BusSettings.XFCONF, session, changed));
            } else if (KdeGlobals.needsPortal(session)) {
                watch.services.add(BusSettings.follow(BusSettings.KDE_PORTAL, session, changed));
            }
        }
        watch.add(watch.usual);
        return watch;
    }

    /** Also watches the files that a read looked for. Returns false once the watch is closed. */
    synchronized boolean follow(Collection<File> files) {
        if (!closed && add(files)) {
            // One of them may have changed between the read and now.
            changed.run();
        }
        return !closed;
    }

    @Override
    public synchronized void close() {
        closed = true;
        for (Subscription service : services) {
            service.close();
        }
        if (fileWatch != null) {
            fileWatch.close();
        }
    }

    private synchronized boolean add(Collection<File> files) {
        if (watched.containsAll(files)) {
            return false;
        }
        if (watched.size() > MAX_FILES) {
            watched.retainAll(usual);
        }
        watched.addAll(files);
        List<Path> paths = new ArrayList<>();
        for (File file : watched) {
            try {
                paths.add(file.toPath());
            } catch (InvalidPathException e) {
                session.report("changes of a settings file will be missed: " + e.getMessage());
            }
        }
        try {
            Subscription previous = fileWatch;
            fileWatch = FileWatch.watch(paths, changed)::close;
            if (previous != null) {
                previous.close();
            }
        } catch (UncheckedIOException e) {
            session.report("changes of settings files will be missed: " + e.getMessage());
        }
        return true;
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
        }
        return files;
    }
}
