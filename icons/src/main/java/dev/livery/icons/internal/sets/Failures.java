package dev.livery.icons.internal.sets;

import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Logs what went wrong in a set. Icons are asked for at every repaint, so each message is logged once. */
public final class Failures {
    private static final int MAX_MESSAGES = 1000;
    private static final Set<String> LOGGED = ConcurrentHashMap.newKeySet();

    private Failures() {}

    public static void report(String what, Throwable cause) {
        String message = what + ": " + Objects.requireNonNullElse(cause.getMessage(), cause.toString());
        if (LOGGED.size() < MAX_MESSAGES && LOGGED.add(message)) {
            System.getLogger("dev.livery.icons").log(System.Logger.Level.WARNING, message);
        }
    }
}
