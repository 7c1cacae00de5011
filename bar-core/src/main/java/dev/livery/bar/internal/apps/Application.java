package dev.livery.bar.internal.apps;

import static dev.livery.bar.internal.apps.EntryFile.MAIN;

import dev.livery.bar.internal.process.Programs;
import java.util.List;
import java.util.Locale;

/** One desktop entry. */
public final class Application {
    /** How many {@link #appIds} there are. */
    public static final int APP_IDS = 3;

    static final String SUFFIX = ".desktop";
    private static final String ACTION = "Desktop Action ";

    private final String id;
    private final String path;
    private final EntryFile keys;

    Application(String id, String path, EntryFile keys) {
        this.id = id;
        this.path = path;
        this.keys = keys;
    }

    /** Returns its path below {@code applications} with dashes for slashes, such as {@code wine-Programs-Notes.desktop}. */
    public String id() {
        return id;
    }

    /** Returns the id without {@code .desktop}. */
    public String stem() {
        return id.substring(0, id.length() - SUFFIX.length());
    }

    public String path() {
        return path;
    }

    public String name() {
        return named(MAIN);
    }

    /** Returns an icon's name, a file's path, or empty. */
    public String icon() {
        String icon = translated("Icon");
        boolean hasEnding = icon.endsWith(".png") || icon.endsWith(".svg") || icon.endsWith(".xpm");
        return hasEnding && !icon.startsWith("/") ? icon.substring(0, icon.length() - 4) : icon;
    }

    public String translated(String key) {
        return keys.translated(MAIN, key);
    }

    public String text(String key) {
        return keys.text(MAIN, key);
    }

    public List<String> list(String key) {
        return keys.list(key);
    }

    public boolean flag(String key) {
        return keys.flag(key);
    }

    public String actionName(String action) {
        return named(ACTION + action);
    }

    /** Returns the app ids that its windows may have, in lower case and the surest first. */
    public List<String> appIds() {
        String stem = stem().toLowerCase(Locale.ROOT);
        String windowClass = text("StartupWMClass").toLowerCase(Locale.ROOT);
        return List.of(stem, windowClass.isEmpty() ? stem : windowClass, stem.substring(stem.lastIndexOf('.') + 1));
    }

    /** Returns why GIO would not start it, or empty. */
    String refusal(Programs programs) {
        if (!keys.fault().isEmpty()) {
            return path + ":" + keys.fault();
        }
        if (flag("Hidden") || !text("Type").equals("Application")) {
            return flag("Hidden") ? "it has Hidden=true" : "it lacks Type=Application";
        }
        List<String> words = CommandLine.split(text("Exec"));
        if (words.isEmpty() && !text("Exec").isEmpty()) {
            return "its Exec has an open quote, or no command";
        }
        for (String program : List.of(text("TryExec"), words.isEmpty() ? "" : words.getFirst())) {
            if (!program.isEmpty() && !programs.has(program, text("Path"))) {
                return program + " is not installed";
            }
        }
        return "";
    }

    /** The first of the desktop's names that the entry mentions decides. */
    boolean isShownIn(List<String> desktops) {
        if (flag("NoDisplay")) {
            return false;
        }
        for (String desktop : desktops) {
            if (list("OnlyShowIn").contains(desktop) || list("NotShowIn").contains(desktop)) {
                return list("OnlyShowIn").contains(desktop);
            }
        }
        return !keys.has("OnlyShowIn");
    }

    /** Returns the words that start it, or one of its actions, with no files. */
    List<String> command(String action) {
        String exec = keys.text(action.isEmpty() ? MAIN : ACTION + action, "Exec");
        StringBuilder line = new StringBuilder();
        for (int at = 0; at < exec.length(); at++) {
            boolean isCode = exec.charAt(at) == '%' && at + 1 < exec.length();
            line.append(isCode ? field(exec.charAt(++at)) : String.valueOf(exec.charAt(at)));
        }
        return CommandLine.split(line.toString());
    }

    private String field(char code) {
        return switch (code) {
            case 'i' -> keys.has("Icon") ? "--icon " + CommandLine.quote(icon()) : "";
            case 'c' -> keys.has("Name") ? CommandLine.quote(name()) : "";
            case 'k' -> CommandLine.quote(path);
            case '%' -> "%";
            default -> "";
        };
    }

    private String named(String group) {
        String name = keys.translated(group, "Name");
        return name.isEmpty() ? "Unnamed" : name;
    }
}
