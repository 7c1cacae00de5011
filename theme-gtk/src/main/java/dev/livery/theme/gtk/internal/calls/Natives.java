package dev.livery.theme.gtk.internal.calls;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.ref.Reference;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.javagi.base.Enumeration;
import org.javagi.base.Proxy;
import org.javagi.interop.Interop;

/**
 * Calls that bypass java-gi, each of whose getters adds a reference to the object that it returns. A widget that has
 * once been returned so is never freed. Here objects stay plain addresses.
 */
@SuppressWarnings("restricted")
public final class Natives {
    private static final Map<String, MethodHandle> FUNCTIONS = new ConcurrentHashMap<>();
    private static final Map<String, Optional<MemorySegment>> ADDRESSES = new ConcurrentHashMap<>();
    private static final List<SymbolLookup> OTHER_LIBRARIES = new CopyOnWriteArrayList<>();

    private Natives() {}

    /** Calls a function that returns a pointer. Arguments are objects, addresses, texts, enums, ints, booleans and reals. */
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

    /** Returns where a function is. */
    public static MemorySegment address(String function) {
        return find(function).orElseThrow(() -> new IllegalStateException("there is no function " + function));
    }

    /** Returns whether a library that is searched has the function. */
    public static boolean has(String function) {
        return find(function).isPresent();
    }

    /** Makes the functions of a library that java-gi does not know callable. */
    public static void alsoSearch(SymbolLookup library) {
        OTHER_LIBRARIES.add(library);
        ADDRESSES.clear();
    }

    /** Returns the message of a GError, which follows its domain and code. */
    public static String errorMessage(MemorySegment error) {
        return string(sized(error, 16).get(ValueLayout.ADDRESS, 8));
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
    public static MemorySegment callback(MethodHandles.Lookup owner, String method, MemoryLayout... parameters) {
        FunctionDescriptor signature = FunctionDescriptor.ofVoid(parameters);
        try {
            MethodHandle target = owner.findStatic(owner.lookupClass(), method, signature.toMethodType());
            return Linker.nativeLinker().upcallStub(target, signature, Arena.global());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(method, e);
        }
    }

    public static MemorySegment sized(MemorySegment address, long bytes) {
        return address.reinterpret(bytes);
    }

    private static Object invoke(MemoryLayout result, String function, Object[] arguments) {
        boolean hasText = false;
        for (Object argument : arguments) {
            hasText |= argument instanceof String;
        }
        try (Arena arena = hasText ? Arena.ofConfined() : null) {
            Optional<MemorySegment> address = ADDRESSES.computeIfAbsent(function, Natives::find);
            Object[] values = new Object[arguments.length];
            for (int i = 0; i < arguments.length; i++) {
                values[i] = arena != null && arguments[i] instanceof String text
                        ? arena.allocateFrom(text)
                        : forC(arguments[i]);
            }
            boolean onlyWords = Words.fit(values);
            if (address.isPresent() && !result.equals(ValueLayout.JAVA_DOUBLE) && (onlyWords || Reals.fit(values))) {
                long word = onlyWords ? Words.call(address.get(), values) : Reals.call(address.get(), values);
                return result.equals(ValueLayout.JAVA_INT) ? (Object) (int) word : MemorySegment.ofAddress(word);
            }
            MethodHandle handle = FUNCTIONS.get(function);
            if (handle == null) {
                handle = link(function, result, values);
                FUNCTIONS.put(function, handle);
            }
            return handle.invokeWithArguments(values);
        } catch (Throwable e) {
            throw new IllegalStateException("cannot call " + function, e);
        } finally {
            Reference.reachabilityFence(arguments);
        }
    }

    private static Object forC(Object argument) {
        if (argument instanceof Boolean flag) {
            return flag ? 1 : 0;
        }
        if (argument instanceof Enumeration constant) {
            return constant.getValue();
        }
        return argument instanceof Proxy proxy ? proxy.handle() : argument;
    }

    private static MethodHandle link(String function, MemoryLayout result, Object[] values) {
        MemoryLayout[] layouts = new MemoryLayout[values.length];
        for (int i = 0; i < values.length; i++) {
            layouts[i] = values[i] instanceof Integer
                    ? ValueLayout.JAVA_INT
                    : values[i] instanceof Double
                            ? ValueLayout.JAVA_DOUBLE
                            : values[i] instanceof Float ? ValueLayout.JAVA_FLOAT : ValueLayout.ADDRESS;
        }
        FunctionDescriptor signature = FunctionDescriptor.of(result, layouts);
        return find(function)
                .map(address -> Linker.nativeLinker().downcallHandle(address, signature))
                .orElseGet(() -> Interop.downcallHandle(function, signature));
    }

    private static Optional<MemorySegment> find(String function) {
        for (SymbolLookup library : OTHER_LIBRARIES) {
            // Except on Windows, a look-up also finds what the library itself links to.
            Optional<MemorySegment> address = library.find(function);
            if (address.isPresent()) {
                return address;
            }
        }
        return Optional.ofNullable(dev.livery.gtk.base.Libraries.find(function));
    }
}
