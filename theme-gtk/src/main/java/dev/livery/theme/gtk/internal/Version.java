package dev.livery.theme.gtk.internal;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A release of GTK 4. */
public record Version(int minor, int micro) {
    /** The first release with CSS variables. scripts/lib/gtk.sh asks for the same. */
    static final int MIN_MINOR = 16;

    private static final Pattern FILE_NAME = Pattern.compile("libgtk-4\\.so\\.1\\.(\\d{1,5})\\.(\\d{1,4})");

    /** GTK 4.16.3 installs libgtk-4.so.1.1600.3, and 4.17.2 installs libgtk-4.so.1.1702.0. */
    static Optional<Version> ofFileName(String name) {
        Matcher parts = FILE_NAME.matcher(name);
        if (!parts.matches()) {
            return Optional.empty();
        }
        int age = Integer.parseInt(parts.group(1)) + Integer.parseInt(parts.group(2));
        return Optional.of(new Version(age / 100, age % 100));
    }

    boolean isNewEnough() {
        return minor >= MIN_MINOR;
    }

    @Override
    public String toString() {
        return "4." + minor + "." + micro;
    }
}
