package dev.livery.theme.windows.internal;

import dev.livery.theme.Platform;
import dev.livery.theme.spi.IconData;
import dev.livery.theme.spi.IconRequest;
import dev.livery.theme.spi.IconRole;
import dev.livery.theme.spi.IconSet;
import dev.livery.theme.windows.internal.model.IconNames;
import dev.livery.theme.windows.internal.win32.Glyphs;
import dev.livery.theme.windows.internal.win32.StockIcons;
import java.util.Optional;

/** The shell's stock icons and the glyphs of Segoe Fluent Icons. */
public final class SegoeIcons implements IconSet {
    /** The largest picture that an icon resource holds. */
    private static final int MAX_SIZE = 256;

    /** For {@link java.util.ServiceLoader}. */
    public SegoeIcons() {}

    @Override
    public String name() {
        return "segoe-fluent";
    }

    @Override
    public Optional<IconData> icon(IconRole role, IconRequest request) {
        if (Platform.current() == Platform.WINDOWS) {
            for (String name : IconNames.of(role)) {
                Optional<IconData> icon = named(name, request);
                if (icon.isPresent()) {
                    return icon;
                }
            }
        }
        return Optional.empty();
    }

    @Override
    public Optional<IconData> named(String name, IconRequest request) {
        if (Platform.current() != Platform.WINDOWS) {
            return Optional.empty();
        }
        int pixels = (int) Math.min(MAX_SIZE, (long) request.size() * request.scale());
        Integer number = IconNames.number(name);
        IconData icon = null;
        if (name.equals("IDI_QUESTION")) {
            icon = StockIcons.question();
        } else if (number != null) {
            icon = name.startsWith("SIID_") ? StockIcons.load(number, pixels) : Glyphs.load((char) number.intValue());
        }
        return icon == null ? Optional.empty() : Optional.of(icon.withOrigin(name));
    }
}
