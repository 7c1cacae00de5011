package dev.livery.gtk.base;

import org.jspecify.annotations.Nullable;

/**
 * The address of something in C, which is never NULL. It holds no reference: whoever makes or refs an object releases
 * it. Two pointers to one thing are equal, whatever their classes.
 */
public abstract class Pointer {
    private final long address;

    protected Pointer(long address) {
        this.address = address;
    }

    public long address() {
        return address;
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Pointer pointer && pointer.address == address;
    }

    @Override
    public final int hashCode() {
        return Long.hashCode(address);
    }

    @Override
    public final String toString() {
        return getClass().getSimpleName() + "@" + Long.toHexString(address);
    }
}
