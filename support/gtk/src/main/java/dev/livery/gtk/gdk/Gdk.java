package dev.livery.gtk.gdk;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.ffi.Memory;
import org.jspecify.annotations.Nullable;

/** GDK's functions that belong to no type. */
public final class Gdk {
    public static final int KEY_space = 0x20;
    public static final int KEY_ISO_Left_Tab = 0xfe20;
    public static final int KEY_BackSpace = 0xff08;
    public static final int KEY_Tab = 0xff09;
    public static final int KEY_Return = 0xff0d;
    public static final int KEY_Escape = 0xff1b;
    public static final int KEY_Home = 0xff50;
    public static final int KEY_Left = 0xff51;
    public static final int KEY_Up = 0xff52;
    public static final int KEY_Right = 0xff53;
    public static final int KEY_Down = 0xff54;
    public static final int KEY_Page_Up = 0xff55;
    public static final int KEY_Page_Down = 0xff56;
    public static final int KEY_End = 0xff57;
    public static final int KEY_Menu = 0xff67;
    public static final int KEY_KP_Enter = 0xff8d;
    public static final int KEY_F10 = 0xffc7;

    private Gdk() {}

    public static @Nullable String keyvalName(int keyval) {
        return Memory.stringOrNull(Downcall.pointer("gdk_keyval_name", keyval));
    }

    public static int keyvalToUnicode(int keyval) {
        return Downcall.integer("gdk_keyval_to_unicode", keyval);
    }
}
