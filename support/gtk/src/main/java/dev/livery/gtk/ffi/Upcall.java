package dev.livery.gtk.ffi;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;

/** Calls from C into Java. */
@SuppressWarnings("restricted")
public final class Upcall {

    private Upcall() {}

    /** Makes a static method callable from C for the life of the process. It may leave out the last parameters. */
    public static MemorySegment of(MethodHandles.Lookup owner, String method, MemoryLayout... parameters) {
        return of(owner, method, FunctionDescriptor.ofVoid(parameters));
    }

    /** Does the same for a method that may have a result. */
    public static MemorySegment of(MethodHandles.Lookup owner, String method, FunctionDescriptor signature) {
        try {
            MethodHandle target = owner.findStatic(owner.lookupClass(), method, signature.toMethodType());
            return Linker.nativeLinker().upcallStub(target, signature, Arena.global());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(method, e);
        }
    }
}
