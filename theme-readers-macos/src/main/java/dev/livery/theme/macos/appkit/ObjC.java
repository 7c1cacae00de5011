package dev.livery.theme.macos.appkit;

import com.sun.jna.Callback;
import com.sun.jna.CallbackReference;
import com.sun.jna.CallbackThreadInitializer;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The Objective-C runtime. Pass {@code Long} for {@code NSInteger} and {@code Double} for {@code CGFloat}.
 *
 * <p>Each call is made with its exact argument types and never as a variadic one, which arm64 would pass on the stack. No
 * method may return a structure over 16 bytes, for which x86-64 has another entry point.
 */
final class ObjC {
    /** A symbol is also sought in the libraries that AppKit links: libobjc, libSystem, Foundation and Core Graphics. */
    private static final NativeLibrary APPKIT =
            NativeLibrary.getInstance("AppKit", Map.of(Library.OPTION_STRING_ENCODING, "UTF-8"));

    private ObjC() {}

    /** An autorelease pool. Objects that are not retained live until it closes. */
    record Pool(Pointer token) implements AutoCloseable {
        @Override
        public void close() {
            run("objc_autoreleasePoolPop", token);
        }
    }

    static Pool pool() {
        return new Pool(call(Pointer.class, "objc_autoreleasePoolPush"));
    }

    /** Returns a global symbol's address. */
    static Pointer address(String symbol) {
        try {
            return APPKIT.getGlobalVariableAddress(symbol);
        } catch (UnsatisfiedLinkError e) {
            throw new IllegalStateException("this system has no " + symbol, e);
        }
    }

    /** Returns the object in a global constant. */
    static Pointer constant(String symbol) {
        return address(symbol).getPointer(0);
    }

    static Pointer type(String name) {
        return call(Pointer.class, "objc_getClass", name);
    }

    static Pointer selector(String name) {
        return call(Pointer.class, "sel_registerName", name);
    }

    /** Calls a C function that must not return null. */
    static <T> T call(Class<T> result, String function, @Nullable Object... arguments) {
        Object value = APPKIT.getFunction(function).invoke(result, arguments);
        if (value == null) {
            throw new IllegalStateException(function + Arrays.toString(arguments) + " gave nothing");
        }
        return result.cast(value);
    }

    static void run(String function, @Nullable Object... arguments) {
        APPKIT.getFunction(function).invokeVoid(arguments);
    }

    /** Sends a message whose answer must not be nil. */
    static <T> T send(Class<T> result, Pointer receiver, String selector, @Nullable Object... arguments) {
        Object value = message(result, receiver, selector, arguments);
        if (value == null) {
            throw new IllegalStateException(selector + " gave nil");
        }
        return result.cast(value);
    }

    static Pointer object(Pointer receiver, String selector, @Nullable Object... arguments) {
        return send(Pointer.class, receiver, selector, arguments);
    }

    static @Nullable Pointer objectOrNil(Pointer receiver, String selector, @Nullable Object... arguments) {
        return (Pointer) message(Pointer.class, receiver, selector, arguments);
    }

    /** A {@code BOOL} is one byte, and the rest of its register is undefined. */
    static boolean flag(Pointer receiver, String selector) {
        return send(Byte.class, receiver, selector) != 0;
    }

    static void tell(Pointer receiver, String selector, @Nullable Object... arguments) {
        message(void.class, receiver, selector, arguments);
    }

    static Pointer string(String text) {
        return object(type("NSString"), "stringWithUTF8String:", text);
    }

    static String text(Pointer string) {
        return object(string, "UTF8String").getString(0, "UTF-8");
    }

    /** Returns a callback's address. The caller keeps the callback reachable for as long as it may be called. */
    static Pointer function(Callback callback) {
        // JNA remembers a wish to detach for the thread, and would later free the JNIEnv that AWT and JavaFX keep for
        // the main thread. So a thread stays attached, as a daemon that lets the JVM end.
        Native.setCallbackThreadInitializer(callback, new CallbackThreadInitializer(true, false, "livery-appkit"));
        return CallbackReference.getFunctionPointer(callback);
    }

    // An unknown selector raises an Objective-C exception, which would end the process.
    private static @Nullable Object message(
            Class<?> result, Pointer receiver, String name, @Nullable Object[] arguments) {
        Pointer selector = selector(name);
        if (call(Byte.class, "objc_msgSend", receiver, selector("respondsToSelector:"), selector) == 0) {
            throw new IllegalStateException("this system has no " + name);
        }
        @Nullable Object[] all = new Object[arguments.length + 2];
        all[0] = receiver;
        all[1] = selector;
        System.arraycopy(arguments, 0, all, 2, arguments.length);
        return APPKIT.getFunction("objc_msgSend").invoke(result, all);
    }
}
