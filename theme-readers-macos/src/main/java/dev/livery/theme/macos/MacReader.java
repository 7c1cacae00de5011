package dev.livery.theme.macos;

import dev.livery.theme.ColorMode;
import dev.livery.theme.Platform;
import dev.livery.theme.Subscription;
import dev.livery.theme.macos.appkit.Notifications;
import dev.livery.theme.macos.appkit.SystemQueries;
import dev.livery.theme.macos.model.Mapping;
import dev.livery.theme.spi.DesktopSettings;
import dev.livery.theme.spi.ReadRequest;
import dev.livery.theme.spi.ThemeReader;
import java.util.Map;
import java.util.Optional;

/** Reads macOS through AppKit. */
public final class MacReader implements ThemeReader {
    /** For {@link java.util.ServiceLoader}. */
    public MacReader() {}

    @Override
    public String name() {
        return "macos";
    }

    @Override
    public int priority() {
        return -100;
    }

    @Override
    public boolean isApplicable(ReadRequest request) {
        return request.platform() == Platform.MACOS;
    }

    @Override
    public DesktopSettings read(ReadRequest request) {
        return Mapping.settings(SystemQueries.everything(request));
    }

    @Override
    public Optional<ColorMode> readMode(ReadRequest request) {
        return Mapping.settings(SystemQueries.appearance(request)).mode();
    }

    @Override
    public Map<String, String> rawValues(ReadRequest request) {
        return SystemQueries.everything(request).asText();
    }

    @Override
    public Subscription watch(ReadRequest request, Runnable changed) {
        return Notifications.subscribe(request, changed);
    }
}
