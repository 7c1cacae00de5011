package dev.livery.shell.internal.store;

import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Pattern;

/** File names for the names that users give to layouts, safe on every system and in every locale. */
final class LayoutNames {
    private static final String SUFFIX = ".json";
    private static final int MAX_LENGTH = 200;
    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)con|prn|aux|nul|com\\d|lpt\\d");

    private LayoutNames() {}

    static String fileName(String name) throws IOException {
        String stem = stem(name);
        if (stem.isEmpty() || stem.length() > MAX_LENGTH) {
            throw new IOException(stem.isEmpty() ? "A layout needs a name" : "That name is too long for a layout");
        }
        return stem + SUFFIX;
    }

    /** Empty for a file that {@link #fileName} would not have named. */
    static Optional<String> name(String fileName) {
        try {
            String name = URLDecoder.decode(
                    fileName.substring(0, Math.max(0, fileName.length() - SUFFIX.length())), StandardCharsets.UTF_8);
            return fileName(name).equals(fileName) ? Optional.of(name) : Optional.empty();
        } catch (IOException | IllegalArgumentException foreign) {
            return Optional.empty();
        }
    }

    private static String stem(String name) {
        String stem = URLEncoder.encode(Normalizer.normalize(name.strip(), Normalizer.Form.NFC), StandardCharsets.UTF_8)
                .replace("+", " ")
                .replace("*", "%2A")
                .replace(".", "%2E");
        return WINDOWS_DEVICE.matcher(stem).matches()
                ? "%%%02X%s".formatted((int) stem.charAt(0), stem.substring(1))
                : stem;
    }
}
