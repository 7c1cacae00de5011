package dev.livery.theme.internal.system;

import dev.livery.theme.Platform;
import dev.livery.theme.internal.builtin.BuiltIns;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;

/** Tells the developer of a program that was packaged without a reader, since its preset would pass for the desktop. */
final class MissingReader {
    private static final AtomicBoolean WARNED = new AtomicBoolean();

    private MissingReader() {}

    static void warnOnce() {
        if (!BuiltIns.lacksReader() || WARNED.getAndSet(true)) {
            return;
        }
        String system = Platform.current().name().toLowerCase(Locale.ROOT);
        System.getLogger("dev.livery.theme")
                .log(
                        System.Logger.Level.WARNING,
                        "Livery has no reader for this system, so a preset stands in for the desktop's theme."
                                + " Add dev.livery:theme-readers-" + system + " to the program's dependencies,"
                                + " and for jlink or jpackage add \"requires dev.livery.theme." + system
                                + ";\" to its module-info.java. dev.livery:starter-core (module dev.livery.starter)"
                                + " brings the readers of all systems.");
    }
}
