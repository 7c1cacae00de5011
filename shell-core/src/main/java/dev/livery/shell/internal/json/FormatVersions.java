package dev.livery.shell.internal.json;

/** The formats that this release reads and writes. */
public final class FormatVersions {
    public static final int LAYOUT = 1;
    public static final int SETTINGS = 1;

    private FormatVersions() {}
}
