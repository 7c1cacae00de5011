package dev.livery.theme.linux;

import dev.livery.dbus.WarmUp;
import dev.livery.theme.ColorMode;
import dev.livery.theme.Platform;
import dev.livery.theme.Subscription;
import dev.livery.theme.linux.store.Session;
import dev.livery.theme.spi.DesktopSettings;
import dev.livery.theme.spi.ReadRequest;
import dev.livery.theme.spi.ThemeReader;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;

/** Reads whichever Linux desktop runs. */
public final class LinuxReader implements ThemeReader {
    private final List<Watch> watches = new CopyOnWriteArrayList<>();

    /** For {@link java.util.ServiceLoader}. */
    public LinuxReader() {}

    @Override
    public String name() {
        return "linux";
    }

    @Override
    public int priority() {
        return -100;
    }

    @Override
    public boolean isApplicable(ReadRequest request) {
        return request.platform() == Platform.LINUX;
    }

    @Override
    public DesktopSettings read(ReadRequest request) {
        prepareForBus(request);
        try (Sources sources = new Sources(new Session(request), false)) {
            DesktopSettings settings = DesktopTheme.read(sources);
            for (Watch watch : List.copyOf(watches)) {
                if (!watch.follow(sources.session.consulted())) {
                    watches.remove(watch);
                }
            }
            return settings;
        }
    }

    @Override
    public Optional<ColorMode> readMode(ReadRequest request) {
        prepareForBus(request);
        try (Sources sources = new Sources(new Session(request), true)) {
            Mode mode = Mode.of(sources);
            return mode == null ? Optional.empty() : Optional.of(mode.value());
        }
    }

    @Override
    public Map<String, String> rawValues(ReadRequest request) {
        try (Sources sources = new Sources(new Session(request), false)) {
            DesktopTheme.read(sources);
            return sources.session.rawValues();
        }
    }

    @Override
    public Subscription watch(ReadRequest request, Runnable changed) {
        Watch watch = Watch.start(new Session(request), changed);
        watches.add(watch);
        return watch;
    }

    private static void prepareForBus(ReadRequest request) {
        if (request.env("DBUS_SESSION_BUS_ADDRESS") != null) {
            WarmUp.begin();
        }
    }
}
