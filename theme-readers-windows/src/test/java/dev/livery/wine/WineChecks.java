package dev.livery.wine;

import com.sun.jna.Callback;
import com.sun.jna.Function;
import com.sun.jna.Pointer;
import com.sun.jna.WString;
import dev.livery.theme.Accessibility;
import dev.livery.theme.ColorMode;
import dev.livery.theme.FontStyle;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Rgba;
import dev.livery.theme.Subscription;
import dev.livery.theme.SystemTheme;
import dev.livery.theme.Theme;
import dev.livery.theme.ThemeChoice;
import dev.livery.theme.ThemeSource;
import dev.livery.theme.spi.IconData;
import dev.livery.theme.spi.IconRequest;
import dev.livery.theme.spi.IconRole;
import dev.livery.theme.spi.IconSet;
import dev.livery.theme.windows.TitleBars;
import dev.livery.theme.windows.internal.win32.Frames;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import javax.swing.JFrame;

/** The checks that scripts/test-windows runs in a Windows JDK. They change the registry, so they refuse real Windows. */
public final class WineChecks {
    private static final String MICROSOFT = "HKCU\\Software\\Microsoft\\";
    private static final String PERSONALIZE = MICROSOFT + "Windows\\CurrentVersion\\Themes\\Personalize";
    private static final String DWM = MICROSOFT + "Windows\\DWM";

    private static final int WH_CALLWNDPROC = 4;
    private static final int WM_NCACTIVATE = 0x86;

    /** Windows calls them until the process ends. */
    private static final List<Hook> HOOKS = new CopyOnWriteArrayList<>();

    private WineChecks() {}

    /** {@code HOOKPROC}. */
    public interface Hook extends Callback {
        Pointer called(int code, Pointer sent, Pointer message);
    }

    public static void main(String[] arguments) {
        try {
            Function.getFunction("ntdll", "wine_get_version");
            if (arguments[0].equals("contrast")) {
                contrast();
            } else {
                seeded();
                live();
                icons();
                titleBars();
            }
            System.exit(0);
        } catch (Throwable e) {
            e.printStackTrace();
            System.exit(1);
        }
    }

    private static void seeded() throws Exception {
        SystemTheme light = SystemTheme.read();
        expect("the source", light.source(), "windows");
        expect("diagnostics", light.diagnostics(), List.of());
        expect("light", light.mode(), ColorMode.LIGHT);
        expect("accessibility", light.accessibility(), Accessibility.NONE);
        ResolvedTheme theme = light.active();
        expect("a scroll bar in device pixels", user32("GetSystemMetrics", 2), 30);
        expect("the message font", theme.defaults().font().family(), "Message");
        expect("its size, at 144 DPI", theme.defaults().font().sizePx(), 14.0);
        expect("the caption font", theme.window().titleBarFont().family(), "Caption");
        expect("its weight", theme.window().titleBarFont().weight(), 700);
        expect("the menu font", theme.menu().font().family(), "Menu");
        expect("its style", theme.menu().font().style(), FontStyle.ITALIC);
        expect("the status font", theme.statusBar().font().family(), "Status");
        expect("the scroll bar, at 144 DPI", theme.scrollbar().grooveWidthPx(), 20.0);
        expect("a changed system colour", theme.tooltip().backgroundColor(), "#ffeedd");

        number(PERSONALIZE, "AppsUseLightTheme", "0");
        expect("dark", SystemTheme.read().active().defaults().backgroundColor(), "#202020");
        expect("prefersDark", SystemTheme.prefersDark(), true);

        number(DWM, "AccentColor", "0xff2311e8");
        write(
                MICROSOFT + "Windows\\CurrentVersion\\Explorer\\Accent",
                "AccentPalette",
                "REG_BINARY",
                "fb9d8b00f4676200ef273300e8112300d20e1e009e0912006f03060069797e00");
        SystemTheme red = SystemTheme.read();
        expect("the accent", red.active().defaults().accentColor(), "#e81123");
        expect("its light shade", red.active().button().primaryBackground(), "#f46762");
        expect("a check box in that shade", red.active().checkbox().checkedBackground(), "#f46762");
        expect("its dark shade", red.variant(ColorMode.LIGHT).button().primaryBackground(), "#d20e1e");
    }

    private static void live() throws Exception {
        AtomicReference<SystemTheme> latest = new AtomicReference<>(SystemTheme.read());
        try (Subscription watch = latest.get().onChange(latest::set)) {
            // The first change may be found by the read that follows the start of the watch; the others cannot.
            number(PERSONALIZE, "AppsUseLightTheme", "1");
            await("a live change to light", () -> latest.get().mode() == ColorMode.LIGHT);
            number(DWM, "AccentColor", "0xff107c10");
            await(
                    "a live accent",
                    () -> latest.get().active().defaults().accentColor().equals(Rgba.rgb(0x107c10)));
            number(PERSONALIZE, "EnableTransparency", "0");
            await("transparency turned off", () -> latest.get().accessibility().reduceTransparency());
            number(MICROSOFT + "Accessibility", "TextScaleFactor", "150");
            await(
                    "a text scale in a new key",
                    () -> latest.get().accessibility().textScale() == 1.5);
            // SPI_SETCLIENTAREAANIMATION, then the WM_SETTINGCHANGE that Wine does not send for it.
            user32("SystemParametersInfoW", 0x1043, 0, null, 0);
            expect("animation turned off", SystemTheme.read().accessibility().reduceMotion(), true);
            user32("SendMessageTimeoutW", Pointer.createConstant(0xffff), 0x1a, null, null, 0, 5000, null);
            await(
                    "animation turned off, by broadcast",
                    () -> latest.get().accessibility().reduceMotion());
            user32("SetSysColors", 1, new int[] {24}, new int[] {0x332211});
            await(
                    "a system colour, by broadcast",
                    () -> latest.get().active().tooltip().backgroundColor().equals(Rgba.rgb(0x112233)));
        }
        await("the watch's end", () -> !runs("livery-windows-changes"));

        write(DWM, "AccentColor", "REG_SZ", "green");
        SystemTheme damaged = SystemTheme.read();
        expect(
                "a damaged accent",
                damaged.diagnostics(),
                List.of("windows: " + DWM + "\\AccentColor was ignored: expected a number, found \"green\""));
        expect("the palette in its place", damaged.active().defaults().accentColor(), "#e81123");
        number(DWM, "AccentColor", "0xffd47800");
    }

    private static void contrast() {
        SystemTheme desktop = SystemTheme.read();
        ResolvedTheme theme = desktop.active();
        expect("high contrast", desktop.accessibility().highContrast(), true);
        expect("its mode, against the app mode", desktop.mode(), ColorMode.DARK);
        expect("its background", theme.defaults().backgroundColor(), "#000000");
        expect("its text", theme.defaults().textColor(), "#ffffff");
        expect("its selection", theme.defaults().selectionBackground(), "#d6b4fd");
        expect("its selected text", theme.defaults().selectionTextColor(), "#2b2b2b");
        expect("its links", theme.link().font().color(), "#8080ff");
        expect("its buttons", theme.button().font().color(), "#ffee32");
        expect("its disabled text", theme.defaults().disabledTextColor(), "#a6a6a6");
        expect("diagnostics", desktop.diagnostics(), List.of());
    }

    private static void icons() {
        IconSet set = ServiceLoader.load(IconSet.class).findFirst().orElseThrow();
        IconRequest request = IconRequest.of(24, 2, SystemTheme.read().active());
        IconData file = set.icon(IconRole.FILE_GENERIC, request).orElseThrow();
        expect("a stock icon", file.format(), IconData.Format.RGBA);
        IconData question = set.named("IDI_QUESTION", request).orElseThrow();
        byte[] pixels = question.bytes();
        int side = question.width();
        int edge = 4 * (side * (side / 2) + side / 5);
        expect("the question icon's clear corner", pixels[3], 0);
        expect("its opaque blue disc", pixels[edge + 3] == -1 && (pixels[edge + 2] & 255) > (pixels[edge] & 255), true);

        // DejaVu Sans stands in for Segoe MDL2 Assets, and nothing for Segoe Fluent Icons.
        IconData square = set.named("0x25A0", request).orElseThrow();
        String svg = new String(square.bytes(), StandardCharsets.UTF_8);
        expect("a glyph's outline", svg.replaceAll(".* d=\"|\".*", ""), "M 186 252L 186 -1316 1749 -1316 1749 252Z");
        expect(
                "a glyph that the font lacks",
                set.icon(IconRole.ACTION_SAVE, request).isPresent(),
                false);
        expect(
                "a stock icon in its place",
                set.icon(IconRole.LOCK, request).flatMap(IconData::origin).orElseThrow(),
                "SIID_LOCK");
    }

    // Wine keeps no window attributes, so the script looks for the real call in Wine's log.
    private static void titleBars() throws Exception {
        Pointer first = open();
        ThemeSource dark = ThemeSource.of(Theme.preset("windows-11").resolve(ColorMode.DARK));
        List<Long> activations = new CopyOnWriteArrayList<>();
        Hook hook = (code, sent, message) -> {
            // A CWPSTRUCT is lParam, wParam, message and window.
            if (message.getInt(16) == WM_NCACTIVATE && first.equals(message.getPointer(24))) {
                activations.add(message.getLong(8));
            }
            return null;
        };
        user32("SetWindowsHookExW", WH_CALLWNDPROC, hook, null, user32("GetWindowThreadProcessId", first, null));
        try (Subscription bars = TitleBars.follow(dark)) {
            await("a title bar drawn active and inactive", () -> activations.containsAll(List.of(0L, 1L)));
        }
        HOOKS.add(hook);
        await("the title bars' release", () -> !runs("livery-windows-title-bars"));

        Map<Pointer, Boolean> painted = new ConcurrentHashMap<>();
        try (Subscription bars = Frames.follow(ThemeChoice.desktop(), painted::put)) {
            expect("an open window is light", painted.get(first), false);
            number(PERSONALIZE, "AppsUseLightTheme", "0");
            await("it follows the desktop to dark", () -> painted.get(first));
            Pointer second = open();
            // Windows announces a shown window by itself; Wine does not.
            user32("NotifyWinEvent", 0x8002, second, 0, 0);
            await("a later window is dark", () -> painted.getOrDefault(second, false));
        }
        await("closing makes them light", () -> !painted.containsValue(true));
    }

    private static Pointer open() {
        JFrame frame = new JFrame("Window " + JFrame.getFrames().length);
        frame.setSize(200, 100);
        frame.setVisible(true);
        return Function.getFunction("user32", "FindWindowW")
                .invokePointer(new Object[] {null, new WString(frame.getTitle())});
    }

    private static boolean runs(String thread) {
        return Thread.getAllStackTraces().keySet().stream()
                .anyMatch(each -> each.getName().equals(thread));
    }

    private static int user32(String function, Object... arguments) {
        return Function.getFunction("user32", function).invokeInt(arguments);
    }

    private static void number(String key, String value, String data) throws Exception {
        write(key, value, "REG_DWORD", data);
    }

    private static void write(String key, String value, String type, String data) throws Exception {
        Process reg = start(new ProcessBuilder("reg", "add", key, "/v", value, "/t", type, "/d", data, "/f"));
        if (reg.waitFor() != 0) {
            throw new AssertionError("reg could not write " + value);
        }
    }

    /** Now and then Wine fails to create a process, with "Internal error". */
    private static Process start(ProcessBuilder program) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                return program.start();
            } catch (IOException e) {
                if (attempt == 5) {
                    throw e;
                }
            }
        }
    }

    private static void await(String what, BooleanSupplier condition) throws InterruptedException {
        for (int i = 0; i < 1000 && !condition.getAsBoolean(); i++) {
            Thread.sleep(10);
        }
        expect(what, condition.getAsBoolean(), true);
    }

    private static void expect(String what, Object actual, Object expected) {
        if (!String.valueOf(actual).equals(expected.toString())) {
            throw new AssertionError(what + ": expected " + expected + ", found " + actual);
        }
        System.out.println("ok: " + what);
    }
}
