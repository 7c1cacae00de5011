package dev.livery.theme.linux.css;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.livery.base.DesktopFile;
import dev.livery.theme.linux.gsettings.GResource;
import dev.livery.theme.linux.store.Numbers;
import dev.livery.theme.linux.store.Session;
import dev.livery.theme.linux.store.SettingsFiles;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fetches sheets from files, from the theme's bundle and from those built into GTK. */
final class SheetFiles {
    private static final int MAX_MEGABYTES = 4;

    private final Session session;
    private @Nullable File bundleFile;
    private @Nullable GResource bundle;

    SheetFiles(Session session) {
        this.session = session;
    }

    void useBundle(File file) {
        bundleFile = file;
    }

    Sheet read(File file, int priority) {
        return new Sheet(file, "", text(SettingsFiles.bytes(file, MAX_MEGABYTES, session), file.toString()), priority);
    }

    /** Returns the sheet that the argument of an {@code @import} names. */
    Sheet resolve(String argument, Sheet from) {
        ValueReader in = new ValueReader(argument);
        String url = in.url();
        in.expectEnd();
        int colon = url.indexOf(':');
        String scheme = colon > 0 && url.lastIndexOf('/', colon) < 0 ? url.substring(0, colon) : "";
        if (scheme.equalsIgnoreCase("resource")) {
            return resource(normalize(pathOf(url, colon)), from.priority());
        }
        if (scheme.equalsIgnoreCase("file")) {
            return file(pathOf(url, colon), from.priority());
        }
        if (!scheme.isEmpty()) {
            throw CssException.unusable("only files and resources are read");
        }
        if (!from.resource().isEmpty()) {
            return resource(normalize(url.startsWith("/") ? url : from.resource() + "/../" + url), from.priority());
        }
        return file(url.startsWith("/") ? url : from.name() + "/../" + url, from.priority());
    }

    private Sheet file(String path, int priority) {
        File file = new File(normalize(path));
        session.consult(file);
        if (!file.exists()) {
            throw CssException.unusable(file + " does not exist");
        }
        return read(file, priority);
    }

    private Sheet resource(String path, int priority) {
        if (path.startsWith("/org/gtk/libgtk/theme/")) {
            boolean dark = path.contains("dark") || path.contains("nverse");
            boolean contrast = path.contains("HighContrast") || path.contains("-hc");
            return BuiltInSheets.gtk(contrast, dark, priority);
        }
        if (bundle == null && bundleFile != null) {
            bundle = new GResource(bundleFile, session);
        }
        byte[] bytes = bundle == null ? null : bundle.read(path, MAX_MEGABYTES);
        if (bytes == null) {
            throw CssException.unusable("the theme's gtk.gresource does not give it");
        }
        return new Sheet(bundleFile, path, text(bytes, bundleFile + ": " + path), priority);
    }

    private byte[] text(byte[] bytes, String name) {
        try {
            return DesktopFile.requireText(bytes);
        } catch (IOException e) {
            session.report(name + ": " + e.getMessage());
            return new byte[0];
        }
    }

    private static String pathOf(String url, int colon) {
        int start = url.startsWith("//", colon + 1) ? url.indexOf('/', colon + 3) : colon + 1;
        byte[] bytes = url.substring(start < 0 ? url.length() : start).getBytes(UTF_8);
        int size = 0;
        for (int at = 0; at < bytes.length; at++) {
            long escaped = bytes[at] == '%' && at + 2 < bytes.length
                    ? Numbers.digits(new String(bytes, at + 1, 2, UTF_8), 16)
                    : -1;
            bytes[size++] = escaped < 0 ? bytes[at] : (byte) escaped;
            at += escaped < 0 ? 0 : 2;
        }
        return new String(bytes, 0, size, UTF_8);
    }

    /** As in GIO, {@code ..} removes the name before it even if that is a symbolic link. */
    private static String normalize(String path) {
        List<String> names = new ArrayList<>();
        for (String name : path.split("/", -1)) {
            if (name.equals("..") && !names.isEmpty()) {
                names.remove(names.size() - 1);
            } else if (!name.isEmpty() && !name.equals(".") && !name.equals("..")) {
                names.add(name);
            }
        }
        return "/" + String.join("/", names);
    }
}
