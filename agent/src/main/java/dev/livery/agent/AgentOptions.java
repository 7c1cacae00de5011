package dev.livery.agent;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The text after {@code -javaagent:JAR=}, such as {@code preset=nord,mode=dark,force}. Values are percent-encoded. */
public final class AgentOptions {
    private static final List<String> KEYS = List.of("preset", "file", "base", "overlay", "accent", "mode", "dpi");

    private final String text;
    private final Map<String, String> values = new HashMap<>();
    private final List<String> overlays = new ArrayList<>();
    private boolean force;

    private AgentOptions(String text) {
        this.text = text;
    }

    /** Checks the keys. The values are checked when a toolkit starts. */
    static AgentOptions parse(String text) {
        AgentOptions options = new AgentOptions(text);
        for (String option : text.split(",", -1)) {
            if (!option.isEmpty()) {
                options.add(option);
            }
        }
        return options;
    }

    /** Returns the last value of a key. */
    public Optional<String> get(String key) {
        return Optional.ofNullable(values.get(key));
    }

    public List<String> overlays() {
        return List.copyOf(overlays);
    }

    /** Whether the theme replaces a look that is the program's own. */
    public boolean force() {
        return force;
    }

    String text() {
        return text;
    }

    private void add(String option) {
        int equals = option.indexOf('=');
        String key = option.substring(0, Math.max(equals, 0));
        if (option.equals("force")) {
            force = true;
        } else if (!KEYS.contains(key)) {
            throw new IllegalArgumentException(
                    "unknown option '" + option + "'; the agent takes " + String.join("=, ", KEYS) + "= and force");
        } else if (key.equals("overlay")) {
            overlays.add(decode(option.substring(equals + 1)));
        } else {
            values.put(key, decode(option.substring(equals + 1)));
        }
    }

    private static String decode(String value) {
        try {
            return URLDecoder.decode(value.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("'" + value + "' has a lone %; write it as %25", e);
        }
    }
}
