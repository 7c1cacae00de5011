package dev.livery.theme.macos;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import dev.livery.testdesktop.Wait;
import java.nio.file.Path;
import java.util.List;

/** Compiles and drives the stand-in runtime of src/test/c. */
final class StandIn {
    static final Path FOLDER = Path.of("target").toAbsolutePath();
    private static final NativeLibrary LIBRARY = compile();

    private StandIn() {}

    private static NativeLibrary compile() {
        Path library = FOLDER.resolve("libAppKit.so");
        Path include = Path.of(System.getProperty("java.home"), "include");
        Run gcc = Run.of(List.of(
                "gcc",
                "-shared",
                "-fPIC",
                "-pthread",
                "-Wall",
                "-Wl,-Bsymbolic",
                "-I" + include,
                "-I" + include.resolve("linux"),
                "-o",
                library.toString(),
                "src/test/c/runtime.c",
                "src/test/c/toolkit.c",
                "src/test/c/appkit.c"));
        assertThat(gcc.status()).as(gcc.output()).isZero();
        NativeLibrary.addSearchPath("AppKit", FOLDER.toString());
        return NativeLibrary.getInstance("AppKit");
    }

    /** Makes a Mac with default settings and no application. */
    static void reset() {
        call("standin_clear");
        call("standin_launch", 0);
        for (PublishedColors color : PublishedColors.all()) {
            set("NSAppearanceNameAqua " + color.selector(), color.light().toString());
            set("NSAppearanceNameDarkAqua " + color.selector(), color.dark().toString());
        }
    }

    static void set(String key, String value) {
        call("standin_set", key, value);
    }

    static void launch(String appearance) {
        set("effectiveAppearance", appearance);
        call("standin_launch", 1);
        post("NSApplicationDidFinishLaunchingNotification");
    }

    static void post(String notification) {
        call("standin_post", notification);
    }

    static void awaitMainThread() {
        Wait.until("an idle main thread", () -> number("standin_queued") == 0);
    }

    /** Returns the number of live objects and open pools. */
    static int unbalanced() {
        return number("standin_unbalanced");
    }

    static String takeFaults() {
        return LIBRARY.getFunction("standin_take_faults").invokeString(new Object[0], false);
    }

    static Pointer pointer(String function, Object... arguments) {
        return LIBRARY.getFunction(function).invokePointer(arguments);
    }

    static void call(String function, Object... arguments) {
        LIBRARY.getFunction(function).invokeVoid(arguments);
    }

    private static int number(String function) {
        return LIBRARY.getFunction(function).invokeInt(new Object[0]);
    }
}
