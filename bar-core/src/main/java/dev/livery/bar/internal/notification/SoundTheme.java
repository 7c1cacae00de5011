package dev.livery.bar.internal.notification;

import dev.livery.base.DesktopFile;
import dev.livery.base.KeyFileParser;
import dev.livery.base.XdgDirs;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds a sound by its name, as the Sound Theme Specification says, but in no language. */
final class SoundTheme {
    static final String USUAL = "freedesktop";
    private static final int MAX_THEMES = 16;
    private static final int MAX_NAME_LENGTH = 255;
    private static final String DISABLED = ".disabled";
    private static final List<String> ENDINGS = List.of(DISABLED, ".oga", ".ogg", ".wav");

    /** Those of the theme, of what it inherits, of the usual theme and of none. */
    private final List<File> folders = new ArrayList<>();

    SoundTheme(XdgDirs xdg, String name) {
        List<File> roots = Stream.concat(xdg.dataHome().stream(), xdg.dataDirs().stream())
                .map(data -> new File(data, "sounds"))
                .toList();
        List<String> themes = new ArrayList<>(List.of(name));
        for (int i = 0; i < Math.min(themes.size(), MAX_THEMES); i++) {
            add(themes.get(i), roots, themes);
        }
        if (!themes.contains(USUAL)) {
            add(USUAL, roots, themes);
        }
        folders.addAll(roots);
    }

    /** A name that no theme has loses its last word: {@code message-new-email} ends as {@code message}. */
    Optional<File> find(String name) {
        String rest = name.length() > MAX_NAME_LENGTH ? "" : name;
        for (; !rest.isEmpty(); rest = rest.substring(0, Math.max(0, rest.lastIndexOf('-')))) {
            for (File folder : folders) {
                for (String ending : ENDINGS) {
                    File file = new File(folder, rest + ending);
                    if (file.isFile()) {
                        return ending.equals(DISABLED) ? Optional.empty() : Optional.of(file);
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** Adds a theme's folders, and to {@code themes} those that it inherits. */
    private void add(String theme, List<File> roots, List<String> themes) {
        List<String> directories = List.of("stereo");
        KeyFileParser index = new KeyFileParser(index(theme, roots));
        while (index.next()) {
            if (index.isEntry() && index.group().equals("Sound Theme")) {
                List<String> words = Stream.of(index.value().split("[,\\s]+", -1))
                        .filter(word -> !word.isEmpty())
                        .toList();
                if (index.key().equals("Directories")) {
                    directories = words;
                } else if (index.key().equals("Inherits")) {
                    themes.addAll(words.stream()
                            .filter(word -> !themes.contains(word))
                            .toList());
                }
            }
        }
        for (File root : roots) {
            directories.forEach(directory -> folders.add(new File(root, theme + "/" + directory)));
        }
    }

    private static String index(String theme, List<File> roots) {
        for (File root : roots) {
            try {
                return DesktopFile.text(new File(root, theme + "/index.theme"), 1);
            } catch (IOException _) {
                // The next folder may have it.
            }
        }
        return "";
    }
}
