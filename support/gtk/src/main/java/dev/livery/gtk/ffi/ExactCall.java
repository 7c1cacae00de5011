package dev.livery.gtk.ffi;

import dev.livery.gtk.base.Libraries;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandle;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.javagi.interop.Interop;
import org.jspecify.annotations.Nullable;

/** Calls a function that fits no shared shape, or that only java-gi can find, through a handle of its own. */
@SuppressWarnings("restricted")
final class ExactCall {
    private static final Map<String, MethodHandle> HANDLES = new ConcurrentHashMap<>();

    private ExactCall() {}

    /** Returns a double as its bits. */
    static long invoke(String function, boolean returnsDouble, @Nullable Object[] arguments, long[] values)
            throws Throwable {
        MemoryLayout[] layouts = new MemoryLayout[arguments.length];
        Object[] boxed = new Object[arguments.length];
        for (int i = 0; i < arguments.length; i++) {
            Object argument = arguments[i];
            layouts[i] = layout(argument);
            boxed[i] = argument != null && RealCall.isReal(argument) ? argument : (Object) values[i];
        }
        MethodHandle handle = HANDLES.get(function);
        if (handle == null) {
            MemoryLayout result = returnsDouble ? ValueLayout.JAVA_DOUBLE : ValueLayout.JAVA_LONG;
            handle = link(function, FunctionDescriptor.of(result, layouts));
            HANDLES.put(function, handle);
        }
        Object result = handle.invokeWithArguments(boxed);
        return returnsDouble ? Double.doubleToRawLongBits((Double) result) : (Long) result;
    }

    private static MemoryLayout layout(@Nullable Object argument) {
        if (argument instanceof Double) {
            return ValueLayout.JAVA_DOUBLE;
        }
        return argument instanceof Float ? ValueLayout.JAVA_FLOAT : ValueLayout.JAVA_LONG;
    }

    private static MethodHandle link(String function, FunctionDescriptor signature) {
        MemorySegment address = Libraries.find(function);
        return address == null
                ? Interop.downcallHandle(function, signature)
                : Linker.nativeLinker().downcallHandle(address, signature);
    }
}
