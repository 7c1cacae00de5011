package dev.livery.shell.internal.plugin;

import dev.livery.shell.internal.control.Session;

/** Words for what loading a plugin throws. */
final class Failures {
    private Failures() {}

    static String describe(Throwable failure) {
        String message = Session.describe(failure);
        return switch (failure) {
            case UnsupportedClassVersionError e -> "it was built for a newer Java than " + Runtime.version().feature();
            case NoClassDefFoundError e -> "the class " + message.replace('/', '.') + " is missing";
            case NoSuchMethodException e -> "its main class has no constructor without arguments";
            case ClassFormatError e -> "it has a damaged class: " + message;
            case LinkageError e -> e.toString();
            // Its own message names only the private copy of the jar.
            case java.lang.module.FindException e when e.getCause() != null -> "a jar of it is not a usable module: "
                    + Session.describe(e.getCause());
            default -> message;
        };
    }
}
