package dev.livery.bar.internal.waybar.sheet;

import dev.livery.base.TextFileException;
import java.nio.file.Path;
import java.util.List;

/** A user's Waybar sheet as GTK 4 reads it. Their comments and layout stay, and so does every rule that can. */
public final class Sheet {
    private final String text;
    private final List<String> omissions;

    private Sheet(String text, List<String> omissions) {
        this.text = text;
        this.omissions = List.copyOf(omissions);
    }

    /** Reads a sheet and those that it imports. What is wrong with them becomes an omission. */
    public static Sheet convert(Path file) {
        try {
            Conversion conversion = Conversion.of(file);
            return new Sheet(conversion.text(), conversion.omissions());
        } catch (TextFileException e) {
            String omission = Conversion.oneLine(String.valueOf(e.getMessage()));
            return new Sheet(Conversion.comment(omission) + "\n", List.of(omission));
        }
    }

    /** Returns what stands in for a sheet where there is none. */
    public static Sheet none() {
        return new Sheet("/* Waybar's selectors work here, such as window#waybar and #clock. */\n", List.of());
    }

    /** Returns the new sheet, which may be saved in any folder. */
    public String text() {
        return text;
    }

    /** Returns a line with file, line and cause for each thing that is left out. The text has a comment in its place. */
    public List<String> omissions() {
        return omissions;
    }
}
