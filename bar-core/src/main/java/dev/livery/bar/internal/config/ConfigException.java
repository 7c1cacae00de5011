package dev.livery.bar.internal.config;

/** A configuration cannot be run. The message names the file, and the line where there is one. */
public final class ConfigException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public ConfigException(String message) {
        super(message);
    }
}
