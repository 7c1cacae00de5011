package dev.livery.shell.internal.plugin;

import dev.livery.shell.Failures;
import java.lang.module.ResolutionException;
import java.util.Objects;

/** Words for what loading a plugin throws. */
final class LoadFailures {
    private static final String ADVICE = "Leave the second copy out, or make the plugin a named module";

    private LoadFailures() {}

    static String describe(Throwable failure) {
        String message = Objects.requireNonNullElse(failure.getMessage(), failure.toString());
        return switch (failure) {
            case UnsupportedClassVersionError e ->
                "it was built for a newer Java than " + Runtime.version().feature();
            case NoClassDefFoundError e -> "the class " + message.replace('/', '.') + " is missing";
            case ClassFormatError e -> "it has a damaged class: " + message;
            case LinkageError e -> e.toString();
            case ResolutionException e -> "its libraries clash: " + message + ". " + ADVICE;
            default -> Failures.describe(failure);
        };
    }
}
