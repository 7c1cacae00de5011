package dev.livery.theme.linux;

import dev.livery.theme.ColorMode;
import dev.livery.theme.Rgba;
import dev.livery.theme.linux.css.SheetColor;
import dev.livery.theme.linux.css.Styles;
import org.jspecify.annotations.Nullable;

/** Chooses among the names that GTK 3 and libadwaita have for the same colour. */
final class GtkPalette {
    /** Below this opacity a window shows what is behind it rather than a colour of its own. */
    private static final int MIN_WINDOW_ALPHA = 128;

    final Styles styles;
    final @Nullable SheetColor window;

    /**
     * Whether the user's sheet has given the window a colour that the theme's other colours were not made for. Palette
     * generators write libadwaita's names, which most themes' rules never look at.
     */
    final boolean overrulesTheme;

    /** Whether the window's colour came by libadwaita's name. */
    final boolean isLibadwaitas;

    GtkPalette(Styles styles) {
        this.styles = styles;
        SheetColor modern = libadwaita("window_bg_color");
        SheetColor named = either(modern, styles.named("theme_bg_color"));
        SheetColor painted = visible(styles.background(styles.window));
        // A palette that is made for a blurring compositor still names the colour that its text was chosen for.
        boolean tinted = named != null && named.isUsers() && named.value().alpha() > 0;
        SheetColor chosen = stronger(tinted ? named : visible(named), painted);
        window = chosen == null ? null : chosen.with(chosen.value().withAlpha(1));
        isLibadwaitas = chosen != null && modern != null && chosen.origin().equals(modern.origin());
        overrulesTheme = chosen != null
                && chosen.isUsers()
                && painted != null
                && !painted.isUsers()
                && (isLibadwaitas || painted.value().isDark() != chosen.value().isDark());
    }

    @Nullable
    Mode mode() {
        return window == null
                ? null
                : new Mode(window.value().isDark() ? ColorMode.DARK : ColorMode.LIGHT, window.origin());
    }

    /** A user who recolours libadwaita sees the new colours in libadwaita's shapes only. */
    boolean keepsThemesShapes() {
        return !(overrulesTheme && isLibadwaitas);
    }

    /** Returns a colour by its names in libadwaita and in GTK 3. */
    @Nullable
    SheetColor color(String libadwaitaName, String gtk3Name) {
        return either(libadwaita(libadwaitaName), styles.named(gtk3Name));
    }

    /** Returns one of libadwaita's colours, which is a custom property or a named colour. */
    @Nullable
    SheetColor libadwaita(String name) {
        return stronger(styles.variable("--" + name.replace('_', '-')), styles.named(name));
    }

    /** Returns the colour from the stronger sheet, and the first if they are level. */
    static @Nullable SheetColor stronger(@Nullable SheetColor first, @Nullable SheetColor second) {
        return first == null || (second != null && second.priority() > first.priority()) ? second : first;
    }

    /** Returns the colour as it is seen on the window. */
    @Nullable
    SheetColor onWindow(@Nullable SheetColor color) {
        Rgba under = window == null ? null : window.value();
        if (color == null || color.value().alpha() == 255) {
            return color;
        }
        return under == null ? null : color.with(color.value().over(under));
    }

    /** Within a GTK 3 theme its own names lead, since those are what GTK 3 programs ask for. */
    private @Nullable SheetColor either(@Nullable SheetColor modern, @Nullable SheetColor old) {
        return modern != null && (modern.isUsers() || styles.hasGtk4Theme())
                ? stronger(modern, old)
                : stronger(old, modern);
    }

    private static @Nullable SheetColor visible(@Nullable SheetColor color) {
        return color != null && color.value().alpha() >= MIN_WINDOW_ALPHA ? color : null;
    }
}
