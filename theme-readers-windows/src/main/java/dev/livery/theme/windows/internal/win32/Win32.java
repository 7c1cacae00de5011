package dev.livery.theme.windows.internal.win32;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.WString;
import com.sun.jna.ptr.IntByReference;
import com.sun.jna.ptr.PointerByReference;
import com.sun.jna.win32.StdCallLibrary;
import org.jspecify.annotations.Nullable;

/**
 * The functions that are called, by library; each library is loaded at its first use. A handle is a {@code Pointer}, and
 * a structure is {@code Memory} whose layout the caller states.
 */
final class Win32 {
    private Win32() {}

    static Memory zeroed(int bytes) {
        Memory memory = new Memory(bytes);
        memory.clear();
        return memory;
    }

    /** Returns a structure that starts with its own size. */
    static Memory sized(int bytes) {
        Memory memory = zeroed(bytes);
        memory.setInt(0, bytes);
        return memory;
    }

    static void check(boolean succeeded, String function) {
        if (!succeeded) {
            throw new IllegalStateException(function + " failed with error " + Native.getLastError());
        }
    }

    interface Advapi32 extends StdCallLibrary {
        Advapi32 DLL = Native.load("advapi32", Advapi32.class);

        int RegGetValueW(
                Pointer key,
                WString subKey,
                WString value,
                int flags,
                IntByReference type,
                Pointer data,
                IntByReference bytes);

        int RegOpenKeyExW(Pointer key, WString subKey, int options, int access, PointerByReference result);

        int RegNotifyChangeKeyValue(Pointer key, boolean subtree, int filter, Pointer event, boolean asynchronous);

        int RegCloseKey(Pointer key);
    }

    interface Kernel32 extends StdCallLibrary {
        Kernel32 DLL = Native.load("kernel32", Kernel32.class);

        Pointer CreateEventW(@Nullable Pointer security, boolean manualReset, boolean set, @Nullable WString name);

        boolean SetEvent(Pointer event);

        boolean CloseHandle(Pointer handle);

        int GetCurrentProcessId();
    }

    interface User32 extends StdCallLibrary {
        User32 DLL = Native.load("user32", User32.class);

        int GetSysColor(int index);

        int GetSystemMetricsForDpi(int index, int dpi);

        boolean SystemParametersInfoW(int action, int parameter, Pointer data, int flags);

        boolean SystemParametersInfoForDpi(int action, int parameter, Pointer data, int flags, int dpi);

        Pointer CreateWindowExW(
                int extendedStyle,
                WString windowClass,
                WString title,
                int style,
                int x,
                int y,
                int width,
                int height,
                @Nullable Pointer parent,
                @Nullable Pointer menu,
                @Nullable Pointer instance,
                @Nullable Pointer parameter);

        boolean DestroyWindow(Pointer window);

        int MsgWaitForMultipleObjects(int count, Pointer[] handles, boolean all, int milliseconds, int wakeMask);

        boolean PeekMessageW(Pointer message, @Nullable Pointer window, int first, int last, int remove);

        Pointer DispatchMessageW(Pointer message);

        boolean EnumWindows(WindowVisitor visitor, @Nullable Pointer parameter);

        int GetWindowThreadProcessId(Pointer window, IntByReference process);

        int GetWindowLongW(Pointer window, int index);

        boolean SetWindowPos(Pointer window, @Nullable Pointer after, int x, int y, int width, int height, int flags);

        @Nullable
        Pointer GetForegroundWindow();

        boolean SendNotifyMessageW(Pointer window, int message, @Nullable Pointer first, @Nullable Pointer second);

        Pointer SetWinEventHook(
                int first,
                int last,
                @Nullable Pointer module,
                EventListener listener,
                int process,
                int thread,
                int flags);

        boolean UnhookWinEvent(Pointer hook);

        @Nullable
        Pointer LoadIconW(@Nullable Pointer instance, Pointer name);

        boolean GetIconInfo(Pointer icon, Pointer info);

        boolean DestroyIcon(Pointer icon);
    }

    /** {@code WNDENUMPROC}. */
    public interface WindowVisitor extends StdCallLibrary.StdCallCallback {
        boolean visit(Pointer window, @Nullable Pointer parameter);
    }

    /** {@code WINEVENTPROC}. */
    public interface EventListener extends StdCallLibrary.StdCallCallback {
        void heard(Pointer hook, int event, @Nullable Pointer window, int object, int child, int thread, int time);
    }

    interface Gdi32 extends StdCallLibrary {
        Gdi32 DLL = Native.load("gdi32", Gdi32.class);

        Pointer CreateCompatibleDC(@Nullable Pointer context);

        boolean DeleteDC(Pointer context);

        Pointer CreateFontIndirectW(Pointer logFont);

        Pointer SelectObject(Pointer context, Pointer object);

        boolean DeleteObject(@Nullable Pointer object);

        int GetObjectW(Pointer object, int bytes, Pointer result);

        int GetDIBits(Pointer context, Pointer bitmap, int firstRow, int rows, byte[] bits, Pointer info, int usage);

        int GetTextFaceW(Pointer context, int length, char[] face);

        boolean GetTextMetricsW(Pointer context, Pointer metrics);

        int GetGlyphIndicesW(Pointer context, char[] text, int length, short[] indices, int flags);

        int GetGlyphOutlineW(
                Pointer context,
                int character,
                int format,
                Pointer metrics,
                int bytes,
                byte @Nullable [] outline,
                int[] matrix);
    }

    interface Shell32 extends StdCallLibrary {
        Shell32 DLL = Native.load("shell32", Shell32.class);

        int SHGetStockIconInfo(int id, int flags, Pointer info);

        int SHDefExtractIconW(
                WString file, int index, int flags, PointerByReference large, @Nullable Pointer small, int sizes);
    }

    interface Dwmapi extends StdCallLibrary {
        Dwmapi DLL = Native.load("dwmapi", Dwmapi.class);

        int DwmSetWindowAttribute(Pointer window, int attribute, IntByReference value, int bytes);
    }
}
