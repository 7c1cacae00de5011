package dev.livery.shell.gtk.base;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.javagi.interop.Interop;

/**
 * Calls that bypass java-gi, each of whose getters adds a reference to the object that it returns. A widget that has
 * once been returned so is never freed. Here objects stay plain addresses.
 */
@SuppressWarnings("restricted")
public final class Natives {
    private static final Map<String, MethodHandle> FUNCTIONS = new HashMap<>();

    private Natives() {}

    /** Calls a function that returns a pointer. Arguments are objects, addresses, ints and doubles. */
    public static MemorySegment pointer(String function, Object... arguments) {
        return (MemorySegment) invoke(ValueLayout.ADDRESS, function, arguments);
    }

    public static int integer(String function, Object... arguments) {
        return (Integer) invoke(ValueLayout.JAVA_INT, function, arguments);
    }

    public static double decimal(String function, Object... arguments) {
        return (Double) invoke(ValueLayout.JAVA_DOUBLE, function, arguments);
    }

    /** Calls a function for its effect. */
    public static void call(String function, Object... arguments) {
        pointer(function, arguments);
    }

    public static boolean isNull(MemorySegment address) {
        return address.address() == 0;
    }

    /** Returns whether an object is of the type that a function such as {@code gtk_text_get_type} returns. */
    public static boolean isA(MemorySegment object, String typeFunction) {
        return integer("g_type_check_instance_is_a", object, pointer(typeFunction)) != 0;
    }

    public static String typeName(MemorySegment object) {
        return string(pointer("g_type_name_from_instance", object));
    }

    public static String string(MemorySegment text) {
        return sized(text, Integer.MAX_VALUE).getString(0);
    }

    public static String string(MemorySegment text, int bytes) {
        return new String(sized(text, bytes).toArray(ValueLayout.JAVA_BYTE), StandardCharsets.UTF_8);
    }

    /** Makes a static method callable from C for the life of the process. */
    static MemorySegment callback(MethodHandles.Lookup owner, String method, MemoryLayout... parameters) {
        FunctionDescriptor signature = FunctionDescriptor.ofVoid(parameters);
        try {
            MethodHandle target = owner.findStatic(owner.lookupClass(), method, signature.toMethodType());
            return Linker.nativeLinker().upcallStub(target, signature, Arena.global());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(method, e);
        }
    }

    static MemorySegment sized(MemorySegment address, long bytes) {
        return address.reinterpret(bytes);
    }

    private static Object invoke(MemoryLayout result, String function, Object[] arguments) {
        Object[] values = new Object[arguments.length];
        MemoryLayout[] layouts = new MemoryLayout[arguments.length];
        for (int i = 0; i < arguments.length; i++) {
            values[i] = arguments[i] instanceof org.javagi.base.Proxy proxy ? proxy.handle() : arguments[i];
            layouts[i] = values[i] instanceof Integer
                    ? ValueLayout.JAVA_INT
                    : values[i] instanceof Double ? ValueLayout.JAVA_DOUBLE : ValueLayout.ADDRESS;
        }
        MethodHandle handle = FUNCTIONS.get(function);
        if (handle == null) {
            handle = Interop.downcallHandle(function, FunctionDescriptor.of(result, layouts));
            FUNCTIONS.put(function, handle);
        }
        try {
            return handle.invokeWithArguments(values);
        } catch (Throwable e) {
            throw new IllegalStateException("cannot call " + function, e);
        }
    }
}
