package dev.livery.icons.internal.sets;

/** The two forms of a freedesktop icon name. */
public final class SymbolicName {
    private static final String SUFFIX = "-symbolic";

    private SymbolicName() {}

    public static String of(String name) {
        return name.endsWith(SUFFIX) ? name : name + SUFFIX;
    }

    public static String regular(String name) {
        return name.endsWith(SUFFIX) ? name.substring(0, name.length() - SUFFIX.length()) : name;
    }
}
