package dev.livery.contract.scale;

import com.sun.jna.Function;
import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import com.sun.jna.WString;

/** Draws the sample text with GDI in the system's message font, as a native Windows program does. */
final class Win32Row {
    private static final int SPI_GETNONCLIENTMETRICS = 0x29;
    private static final int METRICS_BYTES = 504;
    private static final int MESSAGE_FONT_OFFSET = 408;
    private static final int VISIBLE_POPUP = 0x90000000;
    private static final int NULL_BRUSH = 5;
    private static final int PM_REMOVE = 1;

    private Win32Row() {}

    public static void main(String[] arguments) throws InterruptedException {
        Memory metrics = new Memory(METRICS_BYTES);
        metrics.setInt(0, METRICS_BYTES);
        call("user32", "SystemParametersInfoW", SPI_GETNONCLIENTMETRICS, METRICS_BYTES, metrics, 0);
        Pointer font = call("gdi32", "CreateFontIndirectW", metrics.share(MESSAGE_FONT_OFFSET));
        Pointer window = call(
                "user32",
                "CreateWindowExW",
                0,
                new WString("STATIC"),
                null,
                VISIBLE_POPUP,
                0,
                Row.NATIVE.top(),
                Row.WIDTH,
                Row.HEIGHT,
                null,
                null,
                null,
                null);
        Pointer canvas = call("user32", "GetDC", window);
        call("gdi32", "SelectObject", canvas, font);
        int frame = Integer.reverseBytes(Row.NATIVE.frame(Piece.TEXT)) >>> 8;
        call("gdi32", "SelectObject", canvas, call("gdi32", "CreatePen", 0, 0, frame));
        call("gdi32", "SelectObject", canvas, call("gdi32", "GetStockObject", NULL_BRUSH));
        Memory message = new Memory(64);
        while (true) {
            while (Function.getFunction("user32", "PeekMessageW")
                            .invokeInt(new Object[] {message, null, 0, 0, PM_REMOVE})
                    != 0) {
                call("user32", "DispatchMessageW", message);
            }
            call("gdi32", "Rectangle", canvas, 0, 0, Row.WIDTH, Row.HEIGHT);
            call("gdi32", "TextOutW", canvas, 8, 8, new WString(Piece.SAMPLE), Piece.SAMPLE.length());
            Thread.sleep(200);
        }
    }

    private static Pointer call(String library, String name, Object... arguments) {
        return Function.getFunction(library, name).invokePointer(arguments);
    }
}
