package dev.livery.gtk.glib;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.ffi.Memory;
import java.lang.foreign.MemorySegment;
import java.util.List;

/** GLib's functions that belong to no type. */
public final class GLib {
    private GLib() {}

    public static String getHomeDir() {
        return Memory.string(Downcall.pointer("g_get_home_dir"));
    }

    public static String getUserConfigDir() {
        return Memory.string(Downcall.pointer("g_get_user_config_dir"));
    }

    public static String getUserDataDir() {
        return Memory.string(Downcall.pointer("g_get_user_data_dir"));
    }

    public static void setPrgname(String prgname) {
        Downcall.call("g_set_prgname", prgname);
    }

    public static boolean setenv(String variable, String value, boolean overwrite) {
        return Downcall.flag("g_setenv", variable, value, overwrite);
    }

    public static List<String> getSystemDataDirs() {
        return Memory.strings(Downcall.pointer("g_get_system_data_dirs"));
    }

    /** Reads a text that C has handed over, and frees it. */
    public static String takeString(long text) {
        try {
            return Memory.string(text);
        } finally {
            Downcall.call("g_free", MemorySegment.ofAddress(text));
        }
    }

    /** Reads an array of texts that C has handed over, and frees it. */
    public static List<String> takeStrings(long texts) {
        try {
            return Memory.strings(texts);
        } finally {
            Downcall.call("g_strfreev", MemorySegment.ofAddress(texts));
        }
    }
}
