package dev.livery.theme.linux.gsettings;

import dev.livery.theme.linux.store.Entries;
import dev.livery.theme.linux.store.KeyFile;
import dev.livery.theme.linux.store.Session;
import dev.livery.theme.linux.store.Setting;
import java.io.File;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The values that {@code gsettings get} would print, from the back end that {@code GSETTINGS_BACKEND} selects. */
public final class GSettings {
    private final Session session;
    private @Nullable Dconf dconf;
    private @Nullable Entries keyFile;
    private @Nullable Schemas schemas;

    public GSettings(Session session) {
        this.session = session;
    }

    /** Returns the files that change when a value does. */
    public List<File> files() {
        return switch (session.env("GSETTINGS_BACKEND")) {
            case "memory" -> List.of();
            case "keyfile" -> List.of(session.userConfig("glib-2.0/settings/keyfile"));
            default -> Dconf.files(session);
        };
    }

    /** Returns what the user or an administrator has set. */
    public Setting stored(String schema, String key) {
        String folder = switch (schema) {
            case "org.mate.interface" -> "org/mate/desktop/interface";
            case "org.mate.font-rendering" -> "org/mate/desktop/font-rendering";
            default -> schema.replace('.', '/').toLowerCase(Locale.ROOT);
        };
        return switch (session.env("GSETTINGS_BACKEND")) {
            case "memory" -> Setting.UNSET;
            case "keyfile" -> fromKeyFile(folder, key);
            default -> {
                if (dconf == null) {
                    dconf = new Dconf(session);
                }
                yield dconf.get("/" + folder + "/" + key);
            }
        };
    }

    /** Returns the value that holds while none is stored. */
    public Setting defaultOf(String schema, String key) {
        if (schemas == null) {
            schemas = new Schemas(session);
        }
        return schemas.defaultOf(schema, key);
    }

    private Setting fromKeyFile(String folder, String key) {
        if (keyFile == null) {
            keyFile = KeyFile.read(files(), session);
        }
        Setting setting = keyFile.get(folder, key);
        if (setting.value() instanceof String text && text.length() > 1 && text.startsWith("'") && text.endsWith("'")) {
            return new Setting(text.substring(1, text.length() - 1), setting.origin(), session);
        }
        return setting;
    }
}
