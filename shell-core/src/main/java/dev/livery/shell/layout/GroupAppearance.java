package dev.livery.shell.layout;

/** A group's four appearance ids; "" stands for the default of its region. */
record GroupAppearance(String surface, String header, String strip, String text) {
    static final GroupAppearance DEFAULT = new GroupAppearance("", "", "", "");
}
