package dev.livery.theme.internal.system;

import dev.livery.theme.ColorMode;
import dev.livery.theme.ThemeKeys;
import dev.livery.theme.internal.model.KeyIndex;
import dev.livery.theme.internal.model.Resolver;
import java.util.Map;

/** Loads the model's classes on another core while the first read finds its readers and waits for them. */
final class ModelWarmUp implements Runnable {
    private static boolean begun;

    private ModelWarmUp() {}

    static synchronized void begin() {
        if (!begun) {
            begun = true;
            Threads.start("livery-theme-warm-up", new ModelWarmUp());
        }
    }

    @Override
    public void run() {
        KeyIndex.slot(ThemeKeys.DEFAULTS_ACCENT_COLOR.path());
        Desktop desktop = Desktop.of(Reading.empty(Map.of()));
        Resolver.resolve(desktop.data(), ColorMode.LIGHT, desktop.host());
    }
}
