package dev.livery.bar.gtk.toolkit;

import org.javagi.base.Enumeration;

/** An enum whose constants stand in the order of their numbers in C. */
interface InOrder extends Enumeration {
    int ordinal();

    @Override
    default int getValue() {
        return ordinal();
    }
}
