package dev.livery.bar.internal.config;

import dev.livery.base.TextFile;
import dev.livery.base.TextFileException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a style sheet expects beneath it: one that was written for lush has never met Livery's theme and classes. */
public final class Look {
    private final List<Fields> windows;
    private final String rules;
    private final boolean painted;

    private Look(List<Fields> windows, String rules, boolean painted) {
        this.windows = windows;
        this.rules = rules;
        this.painted = painted;
    }

    public static Look of(List<Fields> windows, @Nullable Path sheet) {
        return sheet == null
                ? new Look(windows, "", false)
                : new Look(windows, rulesOf(sheet), StyleSheets.paintsBackgrounds(sheet));
    }

    /** Whether a window has Waybar's style nodes and sizes. */
    public static boolean isWaybars(Fields window) {
        return window.text("look", "").equals("waybar");
    }

    /** Whether the sheet was written for Waybar. */
    public boolean isWaybars() {
        return windows.stream().anyMatch(window -> isWaybars(window));
    }

    /** Whether the sheet sets any background. A lush window is transparent, and such a sheet relies on that. */
    public boolean isPainted() {
        return painted;
    }

    /** Whether the configuration uses the theme's colours, or a class that gives them. */
    public boolean usesTheme() {
        return windows.stream().anyMatch(this::hasThemedRoot) || namesThemeColor();
    }

    /** Whether the sheet lies on GTK as it is without Livery. */
    public boolean isPlain() {
        return isWaybars() || (painted && !usesTheme());
    }

    /** Whether the sheet has a selector with this class. */
    public boolean styles(String styleClass) {
        return rules.contains("." + styleClass) && has("\\." + styleClass + "(?![\\w-])");
    }

    public boolean stylesPopovers() {
        return rules.contains("popover") || rules.contains("contents");
    }

    public boolean setsBorders() {
        return has("(?<![\\w-])border(?:-top|-bottom|-left|-right)?(?:-color)?\\s*+:");
    }

    /** A lush sheet may have classes of these names, but lush cannot put a window on every monitor. */
    private boolean hasThemedRoot(Fields window) {
        Fields root = window.tables("root").getFirst();
        return Stream.concat(root.list("class").stream(), root.list("classes").stream())
                .filter(List.of("panel", "card", "bare")::contains)
                .anyMatch(name -> !styles(name) || window.text("output", "").equals("*"));
    }

    /** The names that GTK's own theme has too, such as {@code theme_bg_color}, say nothing. */
    private boolean namesThemeColor() {
        return (rules.contains("@") || rules.contains("var("))
                && Pattern.compile(
                                "@(livery_\\w++|(?:accent|destructive|(?!theme_|insensitive_)\\w+_[bf]g)_color\\b)"
                                        + "|var\\(\\s*+(--(?:accent|destructive|success|warning|error|[\\w-]+-[bf]g)-color)\\s*+\\)")
                        .matcher(rules)
                        .results()
                        .map(use ->
                                use.group(1) != null ? "@define-color\\s++" + use.group(1) : use.group(2) + "\\s*+:")
                        .distinct()
                        .anyMatch(definition -> !has(definition));
    }

    private boolean has(String pattern) {
        return Pattern.compile(pattern).matcher(rules).find();
    }

    private static String rulesOf(Path sheet) {
        StringBuilder text = new StringBuilder();
        for (Path file : StyleSheets.withImports(sheet)) {
            try {
                text.append(Files.isRegularFile(file) ? TextFile.read(file, 8) : "");
            } catch (TextFileException _) {
                // A sheet that cannot be read has no rules.
            }
        }
        return text.toString().replaceAll("(?s)/\\*.*?(?:\\*/|\\z)", " ");
    }
}
