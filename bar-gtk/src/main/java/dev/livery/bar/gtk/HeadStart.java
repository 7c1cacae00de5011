package dev.livery.bar.gtk;

import dev.livery.theme.ThemeSource;
import dev.livery.theme.gtk.internal.Stylesheets;

/** Work that the first frame needs, and that a second processor can do while GTK starts. */
final class HeadStart {
    private HeadStart() {}

    static void makeStyleSheet(ThemeSource theme) {
        aside(() -> Stylesheets.whole(theme.current().forDisplay()));
    }

    private static void aside(Runnable work) {
        Thread.ofPlatform()
                .daemon()
                .name("livery-head-start")
                // GTK's thread meets the same failure, and reports it.
                .uncaughtExceptionHandler((_, _) -> {})
                .start(work);
    }
}
