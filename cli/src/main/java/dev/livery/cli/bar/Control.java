package dev.livery.cli.bar;

import dev.livery.bar.internal.control.ControlClient;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The commands that control a running bar. They use neither picocli nor a toolkit. */
public final class Control {
    private Control() {}

    /** Returns how many arguments a command takes, or -1 if it is none of these. */
    public static int arity(String command) {
        return switch (command) {
            case "ping", "list", "reload", "reload-css", "signals", "quit" -> 0;
            case "open", "close", "toggle", "show", "hide", "focus", "get" -> 1;
            case "set" -> 2;
            default -> -1;
        };
    }

    /** Runs a command and returns what it prints. The exception's message is for the user. */
    public static String run(String command, String... arguments) throws IOException {
        try (ControlClient bar = new ControlClient()) {
            return lines(
                    switch (command) {
                        case "ping" -> bar.call("Ping", "");
                        case "list" -> (List<?>) bar.call("ListWindows", "").getFirst();
                        case "open" -> bar.call("OpenWindow", "s", arguments[0]);
                        case "close" -> bar.call("CloseWindow", "s", arguments[0]);
                        case "toggle" -> bar.call("ToggleWindow", "s", arguments[0]);
                        case "show", "hide" -> bar.call("SetWindowVisible", "sb", arguments[0], command.equals("show"));
                        case "focus" -> bar.call("FocusWindow", "s", arguments[0]);
                        case "reload" -> bar.call("Reload", "");
                        case "reload-css" -> bar.call("ReloadCss", "");
                        case "get" -> bar.call("GetSignal", "s", arguments[0]);
                        case "set" -> bar.call("SetSignal", "ss", arguments[0], arguments[1]);
                        case "signals" ->
                            pairs((Map<?, ?>) bar.call("ListSignals", "").getFirst());
                        case "quit" -> {
                            bar.quit();
                            yield List.of();
                        }
                        default -> throw new IllegalArgumentException(command);
                    });
        }
    }

    private static List<String> pairs(Map<?, ?> signals) {
        List<String> pairs = new ArrayList<>();
        signals.forEach((key, value) -> pairs.add(escaped(key) + "\t" + escaped(value)));
        return pairs;
    }

    private static String escaped(Object text) {
        return text.toString()
                .replace("\\", "\\\\")
                .replace("\n", "\\n")
                .replace("\r", "\\r")
                .replace("\t", "\\t");
    }

    private static String lines(List<?> values) {
        StringBuilder lines = new StringBuilder();
        for (Object value : values) {
            lines.append(value).append('\n');
        }
        return lines.toString();
    }
}
