package dev.livery.shell.internal.frontend;

import dev.livery.base.Text;
import dev.livery.shell.appearance.Appearance;
import dev.livery.shell.appearance.Part;
import dev.livery.shell.internal.api.AppearanceData;
import dev.livery.shell.internal.api.Kind;
import dev.livery.shell.internal.api.Toolkit;
import dev.livery.shell.internal.style.Sheets;
import dev.livery.shell.internal.style.Tokens;
import dev.livery.shell.layout.LayoutNode;
import dev.livery.shell.layout.Region;
import dev.livery.theme.ResolvedTheme;
import dev.livery.theme.Rgba;
import dev.livery.theme.internal.connector.InstalledFonts;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A product's appearance, ready to apply. A new object means that the front-end must restyle. The methods that take an id
 * return a style class; an unknown id is reported once and gets a stand-in's class.
 */
public final class Style {
    /** The style classes of a group: {@code header} and {@code strip} go on its strip, the others on its content. */
    public record GroupClasses(String surface, String header, String strip, String text) {}

    private final AppearanceData appearance;
    private final Set<String> reported = new HashSet<>();
    private final Consumer<String> problems;
    private final Sheets sheets;
    private @Nullable Tokens tokens;

    private Style(AppearanceData appearance, Consumer<String> problems) {
        this.appearance = appearance;
        this.problems = problem -> {
            if (reported.add(problem)) {
                problems.accept(problem);
            }
        };
        this.sheets = new Sheets(appearance, this.problems);
    }

    /** Reads the product's templates. */
    public static Style of(Appearance appearance, Consumer<String> problems) {
        return new Style(AppearanceData.of(appearance), problems);
    }

    /** Returns the sheet that goes above the theme's own, for {@code fx} or {@code gtk}. */
    public String css(String toolkit, ResolvedTheme theme) {
        return sheets.css(Toolkit.named(toolkit), tokens(theme));
    }

    /** Returns the sheet for the running JavaFX, which takes one font family and no stand-ins. */
    public String fxCss(ResolvedTheme theme, Predicate<String> hasFamily) {
        return sheets.css(Toolkit.FX, tokens(theme), new InstalledFonts(hasFamily));
    }

    public double tabHeight(ResolvedTheme theme) {
        return tokens(theme).pixels("tab_height");
    }

    public double minPanelSize(ResolvedTheme theme) {
        return tokens(theme).pixels("min_panel_size");
    }

    public double rowHeight(ResolvedTheme theme) {
        return tokens(theme).pixels("row_height");
    }

    public double controlHeight(ResolvedTheme theme) {
        return tokens(theme).pixels("control_height");
    }

    public Rgba color(String token, ResolvedTheme theme) {
        return tokens(theme).color(token);
    }

    /** Returns the appearance id that a part has. */
    public String id(Part part) {
        return appearance.id(part);
    }

    public String surface(String id) {
        return styleClass(Kind.SURFACE, id);
    }

    public String button(String id) {
        return styleClass(Kind.BUTTON, id);
    }

    public String text(String id) {
        return styleClass(Kind.TEXT, id);
    }

    public String input(String id) {
        return styleClass(Kind.INPUT, id);
    }

    /** Returns a group's classes, with its region's in place of those that it leaves open. */
    public GroupClasses group(LayoutNode.Group group, Region region) {
        String surface = or(
                group.surface(),
                switch (region) {
                    case LEFT -> "primary";
                    case RIGHT -> "secondary";
                    case BOTTOM -> "tertiary";
                    case CENTER -> "workbench";
                });
        String strip = switch (region) {
            case LEFT, RIGHT -> "utility";
            case BOTTOM -> "console";
            case CENTER -> "editor";
        };
        return new GroupClasses(
                surface(surface),
                surface(or(group.header(), region == Region.CENTER ? "toolbar" : surface)),
                styleClass(Kind.TAB_STRIP, or(group.strip(), strip)),
                text(or(group.text(), "body")));
    }

    private static String or(String id, String usual) {
        return id.isEmpty() ? usual : id;
    }

    private String styleClass(Kind kind, String id) {
        Set<String> known = appearance.recipes(kind).keySet();
        if (known.contains(id)) {
            return kind.styleClass(id);
        }
        problems.accept("No " + kind.word() + " appearance is called " + Text.quote(id) + ". The ids are "
                + String.join(", ", known) + ".");
        return kind.styleClass(kind.fallbackId());
    }

    private Tokens tokens(ResolvedTheme theme) {
        if (tokens == null || !tokens.theme().equals(theme)) {
            tokens = new Tokens(appearance, theme);
        }
        return tokens;
    }
}
