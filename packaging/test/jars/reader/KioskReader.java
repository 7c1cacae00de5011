package org.example.reader;

import dev.livery.theme.Rgba;
import dev.livery.theme.ThemeKeys;
import dev.livery.theme.spi.DesktopSettings;
import dev.livery.theme.spi.ReadRequest;
import dev.livery.theme.spi.ThemeReader;

public final class KioskReader implements ThemeReader {
    @Override
    public String name() {
        return "kiosk";
    }

    @Override
    public boolean isApplicable(ReadRequest request) {
        return true;
    }

    @Override
    public DesktopSettings read(ReadRequest request) {
        return DesktopSettings.builder()
                .set(ThemeKeys.DEFAULTS_ACCENT_COLOR, Rgba.parse("#123456"), "the kiosk")
                .build();
    }
}
