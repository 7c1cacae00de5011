package dev.livery.theme.internal.connector;

import java.util.List;

/** Stand-ins for the fonts of desktops, where those are not installed. */
public final class LookAlikes {
    private LookAlikes() {}

    /** Returns the families that resemble one, the closest first. */
    public static List<String> of(String family) {
        return switch (family) {
            case "Adwaita Sans" -> List.of("Inter", "Cantarell");
            case "SF Pro" -> List.of("Inter");
            case ".AppleSystemUIFontMonospaced" -> List.of("SF Mono", "Menlo");
            case "SF Mono" -> List.of("Menlo");
            case "Segoe UI" -> List.of("Selawik", "Open Sans", "Noto Sans");
            default -> List.of();
        };
    }
}
