package dev.livery.shell.internal.json;

/** A file's version is above the one that this release writes. */
public final class NewerVersionException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    NewerVersionException(String version) {
        super("it is from a newer version of this program (format " + version + ")");
    }
}
