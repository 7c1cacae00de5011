package dev.livery.base;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The folders of the XDG Base Directory Specification, which has an empty or relative value ignored. They are text,
 * since a {@code Path} cannot hold a name that the locale cannot spell.
 */
public final class XdgDirs {
    private final Function<String, ? extends @Nullable String> environment;

    /** Takes a function that gives null or the empty text for an unset variable, such as {@code System::getenv}. */
    public XdgDirs(Function<String, ? extends @Nullable String> environment) {
        this.environment = environment;
    }

    /** Returns a variable's value if it is an absolute path. */
    public Optional<String> absolute(String variable) {
        String value = environment.apply(variable);
        return value != null && new File(value).isAbsolute() ? Optional.of(value) : Optional.empty();
    }

    /** Returns {@code $HOME}, or else the JVM's {@code user.home}. */
    public String homeOrDefault() {
        return absolute("HOME").orElse(System.getProperty("user.home"));
    }

    /** Is empty if the environment names neither the folder nor a home, as are the other folders of the user. */
    public Optional<String> configHome() {
        return userFolder("XDG_CONFIG_HOME", "/.config");
    }

    public String configHomeOrDefault() {
        return configHome().orElse(homeOrDefault() + "/.config");
    }

    public Optional<String> dataHome() {
        return userFolder("XDG_DATA_HOME", "/.local/share");
    }

    public String dataHomeOrDefault() {
        return dataHome().orElse(homeOrDefault() + "/.local/share");
    }

    public Optional<String> stateHome() {
        return userFolder("XDG_STATE_HOME", "/.local/state");
    }

    public Optional<String> runtimeDir() {
        return absolute("XDG_RUNTIME_DIR");
    }

    /** Returns the system's folders of configuration, strongest first and each once. */
    public List<String> configDirs() {
        return systemFolders("XDG_CONFIG_DIRS", "/etc/xdg");
    }

    /** Returns the system's folders of data, strongest first and each once. */
    public List<String> dataDirs() {
        return systemFolders("XDG_DATA_DIRS", "/usr/local/share:/usr/share");
    }

    private Optional<String> userFolder(String variable, String belowHome) {
        Optional<String> stated = absolute(variable);
        if (stated.isPresent()) {
            return stated;
        }
        Optional<String> home = absolute("HOME");
        return home.isPresent() ? Optional.of(home.get() + belowHome) : home;
    }

    private List<String> systemFolders(String variable, String usual) {
        String value = environment.apply(variable);
        List<String> folders = new ArrayList<>();
        for (String folder : (value == null || value.isBlank() ? usual : value).split(":", -1)) {
            if (folder.startsWith("/") && !folders.contains(folder)) {
                folders.add(folder);
            }
        }
        return folders;
    }
}
