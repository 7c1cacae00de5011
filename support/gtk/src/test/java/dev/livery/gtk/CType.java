package dev.livery.gtk;

/**
 * The type of a parameter or a result, as a library describes it.
 *
 * @param name the name in C of an enumeration, an object or a record
 * @param out whether the function writes a number through it
 */
record CType(Kind kind, String name, boolean out, boolean nullable) {

    enum Kind {
        VOID,
        BOOLEAN,
        INT,
        WIDE,
        FLOAT,
        DOUBLE,
        TEXT,
        ENUM,
        FLAGS,
        OBJECT,
        RECORD,
        /** An untyped pointer, an array or a callback. */
        RAW,
        ERROR,
        VARARGS
    }

    static CType of(Kind kind) {
        return new CType(kind, "", false, false);
    }
}
