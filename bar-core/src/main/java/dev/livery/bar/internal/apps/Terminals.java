package dev.livery.bar.internal.apps;

import dev.livery.bar.internal.process.Programs;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The terminal in which an entry with {@code Terminal=true} runs. */
final class Terminals {
    /** Those that GIO tries, in its order, and then those of Wayland desktops, which it does not know. */
    private static final List<String> KNOWN = List.of(
            "xdg-terminal-exec",
            "kgx -e",
            "gnome-terminal --",
            "mate-terminal -x",
            "xfce4-terminal -x",
            "tilix -e",
            "konsole -e",
            "nxterm -e",
            "color-xterm -e",
            "rxvt -e",
            "dtterm -e",
            "xterm -e",
            "foot --",
            "alacritty -e",
            "kitty --",
            "ghostty -e",
            "wezterm start --",
            "ptyxis --",
            "x-terminal-emulator -e");

    private Terminals() {}

    /**
     * Returns the words to put before a command.
     *
     * @param chosen the user's terminal, or empty; a program alone gets the option that it needs
     */
    static List<String> prefix(String chosen, Programs programs) throws IOException {
        List<List<String>> known = KNOWN.stream().map(CommandLine::split).toList();
        List<String> words = new ArrayList<>(CommandLine.split(chosen));
        if (words.isEmpty()) {
            return known.stream()
                    .filter(terminal -> programs.has(terminal.getFirst(), ""))
                    .findFirst()
                    .orElseThrow(() -> new IOException("it needs a terminal, and none was found; set TERMINAL"));
        }
        String program = words.getFirst();
        if (!programs.has(program, "")) {
            throw new IOException("the terminal " + program + " is not installed");
        }
        List<String> option = known.stream()
                .filter(terminal -> ("/" + program).endsWith("/" + terminal.getFirst()))
                .map(terminal -> terminal.subList(1, terminal.size()))
                .findFirst()
                .orElse(List.of("-e"));
        if (words.size() == 1) {
            words.addAll(option);
        } else if (!option.isEmpty() && !List.of("-e", "-x", "--").contains(words.getLast())) {
            words.add(option.getLast());
        }
        return words;
    }
}
