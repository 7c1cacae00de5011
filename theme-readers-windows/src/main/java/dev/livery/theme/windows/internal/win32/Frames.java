package dev.livery.theme.windows.internal.win32;

import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import dev.livery.theme.ColorMode;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Subscription;
import dev.livery.theme.ThemeSource;
import dev.livery.theme.windows.internal.win32.Win32.Dwmapi;
import dev.livery.theme.windows.internal.win32.Win32.Kernel32;
import dev.livery.theme.windows.internal.win32.Win32.User32;
import java.lang.ref.Reference;
import java.util.function.BiConsumer;

/** Keeps the frames of this process's windows dark or light. */
public final class Frames {
    private static final int DWMWA_USE_IMMERSIVE_DARK_MODE = 20;
    private static final int DWMWA_USE_IMMERSIVE_DARK_MODE_BEFORE_20H1 = 19;
    private static final int EVENT_OBJECT_CREATE = 0x8000;
    private static final int EVENT_OBJECT_DESTROY = 0x8001;
    private static final int EVENT_OBJECT_SHOW = 0x8002;
    private static final int WINEVENT_OUTOFCONTEXT = 0;
    private static final int OBJID_WINDOW = 0;
    private static final int GWL_STYLE = -16;
    private static final int WS_CAPTION = 0xc00000;
    private static final int WM_NCACTIVATE = 0x86;
    private static final Pointer TRUE = Pointer.createConstant(1);

    /** {@code SWP_} NOSIZE, NOMOVE, NOZORDER, NOACTIVATE, FRAMECHANGED, NOOWNERZORDER and ASYNCWINDOWPOS. */
    private static final int REDRAW_FRAME = 0x1 | 0x2 | 0x4 | 0x10 | 0x20 | 0x200 | 0x4000;

    private final MessageThread thread = new MessageThread();
    private final int process = Kernel32.DLL.GetCurrentProcessId();
    private final BiConsumer<Pointer, Boolean> painter;
    private volatile boolean wantsDark;

    private Frames(BiConsumer<Pointer, Boolean> painter) {
        this.painter = painter;
    }

    public static Subscription follow(ThemeSource source) {
        try {
            return follow(source, Frames::setDark);
        } catch (LinkageError e) {
            System.getLogger("dev.livery.theme").log(System.Logger.Level.WARNING, "title bars stay light: " + e);
            return () -> {};
        }
    }

    /** Calls {@code painter} with each window and whether it is to be dark. */
    public static Subscription follow(ThemeSource source, BiConsumer<Pointer, Boolean> painter) {
        Frames frames = new Frames(painter);
        frames.want(source.current());
        Subscription changes = source.onChange(frames::want);
        frames.thread.start("livery-windows-title-bars", frames::run);
        return () -> {
            changes.close();
            frames.thread.close();
        };
    }

    private void want(ResolvedTheme theme) {
        wantsDark = theme.mode() == ColorMode.DARK;
        thread.wake();
    }

    private void run() {
        Win32.EventListener listener = (hook, event, window, object, child, sender, time) -> {
            if (window != null && object == OBJID_WINDOW && event != EVENT_OBJECT_DESTROY) {
                paint(window, wantsDark);
            }
        };
        Pointer hook = User32.DLL.SetWinEventHook(
                EVENT_OBJECT_CREATE, EVENT_OBJECT_SHOW, null, listener, process, 0, WINEVENT_OUTOFCONTEXT);
        Win32.check(hook != null, "SetWinEventHook");
        try {
            boolean dark = wantsDark;
            paintAll(dark);
            while (thread.await()) {
                if (dark != wantsDark) {
                    dark = !dark;
                    paintAll(dark);
                }
            }
            paintAll(false);
        } finally {
            User32.DLL.UnhookWinEvent(hook);
            Reference.reachabilityFence(listener);
        }
    }

    private void paintAll(boolean dark) {
        Win32.WindowVisitor visitor = (window, parameter) -> {
            paint(window, dark);
            return true;
        };
        try {
            User32.DLL.EnumWindows(visitor, null);
        } finally {
            Reference.reachabilityFence(visitor);
        }
    }

    private void paint(Pointer window, boolean dark) {
        IntByReference owner = new IntByReference();
        User32.DLL.GetWindowThreadProcessId(window, owner);
        if (owner.getValue() == process && (User32.DLL.GetWindowLongW(window, GWL_STYLE) & WS_CAPTION) == WS_CAPTION) {
            painter.accept(window, dark);
        }
    }

    private static void setDark(Pointer window, boolean dark) {
        IntByReference value = new IntByReference(dark ? 1 : 0);
        if (Dwmapi.DLL.DwmSetWindowAttribute(window, DWMWA_USE_IMMERSIVE_DARK_MODE, value, 4) >= 0
                || Dwmapi.DLL.DwmSetWindowAttribute(window, DWMWA_USE_IMMERSIVE_DARK_MODE_BEFORE_20H1, value, 4) >= 0) {
            User32.DLL.SetWindowPos(window, null, 0, 0, 0, 0, REDRAW_FRAME);
            if (!"Windows 11".equals(System.getProperty("os.name"))) {
                repaintTitleBar(window);
            }
        }
    }

    /** Windows 10 keeps a title bar's old colour until it is next drawn active or inactive. */
    private static void repaintTitleBar(Pointer window) {
        boolean active = window.equals(User32.DLL.GetForegroundWindow());
        // These do not wait: the window's thread may be waiting for this one.
        User32.DLL.SendNotifyMessageW(window, WM_NCACTIVATE, active ? null : TRUE, null);
        User32.DLL.SendNotifyMessageW(window, WM_NCACTIVATE, active ? TRUE : null, null);
    }
}
