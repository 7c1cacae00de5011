package dev.livery.gtk.base;

import java.util.EnumSet;
import java.util.Set;

/** A member of a C enumeration, or one bit of a set of flags. */
public interface Constant {

    /** Returns the number that C knows it by. */
    int value();

    /** Returns whether this flag is among the bits. */
    default boolean isIn(int bits) {
        return (bits & value()) != 0;
    }

    /** Returns the member with a number, and throws IllegalArgumentException if there is none. */
    static <E extends Enum<E> & Constant> E of(Class<E> type, int value) {
        for (E constant : type.getEnumConstants()) {
            if (constant.value() == value) {
                return constant;
            }
        }
        throw new IllegalArgumentException(type.getSimpleName() + " has no member " + value);
    }

    /** Returns the flags among the bits, and passes over those that the enum does not name. */
    static <E extends Enum<E> & Constant> Set<E> flagsOf(Class<E> type, int bits) {
        Set<E> flags = EnumSet.noneOf(type);
        for (E flag : type.getEnumConstants()) {
            if (flag.isIn(bits)) {
                flags.add(flag);
            }
        }
        return flags;
    }
}
