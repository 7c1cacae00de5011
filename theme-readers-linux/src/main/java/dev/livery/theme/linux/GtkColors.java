package dev.livery.theme.linux;

import static dev.livery.theme.linux.GtkPalette.stronger;

import dev.livery.theme.ColorMode;
import dev.livery.theme.Rgba;
import dev.livery.theme.ThemeKey;
import dev.livery.theme.ThemeKeys;
import dev.livery.theme.linux.css.SheetColor;
import dev.livery.theme.linux.css.Styles;
import dev.livery.theme.linux.css.Widget;
import dev.livery.theme.spi.DesktopSettings;
import org.jspecify.annotations.Nullable;

/** Maps the colours of GTK's sheets to the keys of one variant: named colours, and what the rules paint on controls. */
final class GtkColors {
    private static final double MIN_CONTRAST = 3;

    /** Under this, a text colour was made for another background than the one that was found. */
    private static final double ILLEGIBLE = 1.5;

    private final GtkPalette palette;
    private final Styles styles;
    private final Widget content;
    private final @Nullable ColorMode mode;
    private final DesktopSettings.Builder builder;

    /** Takes a null mode for the active one. */
    GtkColors(GtkPalette palette, @Nullable ColorMode mode, DesktopSettings.Builder builder) {
        this.palette = palette;
        this.styles = palette.styles;
        this.content = styles.window.child("box", ".horizontal");
        this.mode = mode;
        this.builder = builder;
    }

    void readSurfaces() {
        readWindow();
        readViews();
        readButtons();
        readHeaderBar();
        readPopups();
        status("error", ThemeKeys.DEFAULTS_DANGER_COLOR, ThemeKeys.DEFAULTS_DANGER_TEXT_COLOR);
        status("warning", ThemeKeys.DEFAULTS_WARNING_COLOR, ThemeKeys.DEFAULTS_WARNING_TEXT_COLOR);
        status("success", ThemeKeys.DEFAULTS_SUCCESS_COLOR, ThemeKeys.DEFAULTS_SUCCESS_TEXT_COLOR);
    }

    @Nullable
    SheetColor accent() {
        SheetColor named = stronger(
                palette.color("accent_bg_color", "theme_selected_bg_color"), palette.libadwaita("accent_color"));
        SheetColor painted = named == null ? progress() : null;
        return painted != null && !painted.isUsers() ? painted : named;
    }

    /** Reads the accent and what was made to go with it. */
    void readAccent(SheetColor accent) {
        set(
                accent,
                ThemeKeys.DEFAULTS_ACCENT_COLOR,
                ThemeKeys.DEFAULTS_SELECTION_BACKGROUND,
                ThemeKeys.DEFAULTS_FOCUS_RING_COLOR);
        SheetColor text = goingWith(accent, palette.color("accent_fg_color", "theme_selected_fg_color"));
        // Some themes select with a tint under their ordinary text, which says nothing of text on the solid accent.
        if (text != null && text.value().contrastWith(accent.value()) >= ILLEGIBLE) {
            set(text, ThemeKeys.DEFAULTS_ACCENT_TEXT_COLOR, ThemeKeys.DEFAULTS_SELECTION_TEXT_COLOR);
        }

        Widget suggested = content.child("button", ".text-button", ".suggested-action");
        SheetColor fill = goingWith(accent, fill(suggested));
        pair(fill, label(suggested), ThemeKeys.BUTTON_PRIMARY_BACKGROUND, ThemeKeys.BUTTON_PRIMARY_TEXT_COLOR);
        set(goingWith(accent, progress()), ThemeKeys.PROGRESS_BAR_FILL_COLOR);

        SheetColor link = stronger(styles.named("link_color"), link(":link"));
        set(
                goingWith(accent, fitting(stronger(link, palette.libadwaita("accent_color")))),
                ThemeKeys.DEFAULTS_LINK_COLOR);
        set(goingWith(accent, fitting(link(":visited"))), ThemeKeys.LINK_VISITED_TEXT_COLOR);
    }

    private void readWindow() {
        set(palette.window, ThemeKeys.DEFAULTS_BACKGROUND_COLOR);
        SheetColor text = stronger(palette.color("window_fg_color", "theme_fg_color"), styles.text(styles.window));
        boolean clashes = text != null
                && palette.window != null
                && text.value().contrastWith(palette.window.value()) < MIN_CONTRAST;
        set(palette.isLibadwaitas || clashes ? fitting(text) : text, ThemeKeys.DEFAULTS_TEXT_COLOR);
        set(fitting(styles.named("insensitive_fg_color")), ThemeKeys.DEFAULTS_DISABLED_TEXT_COLOR);
        set(
                fitting(stronger(styles.variable("--border-color"), styles.named("borders"))),
                ThemeKeys.DEFAULTS_BORDER_COLOR);
        surface("sidebar", ThemeKeys.SIDEBAR_BACKGROUND_COLOR, ThemeKeys.SIDEBAR_FONT_COLOR);
        set(palette.onWindow(fitting(palette.libadwaita("card_bg_color"))), ThemeKeys.CARD_BACKGROUND_COLOR);
        set(palette.onWindow(fitting(palette.libadwaita("dialog_bg_color"))), ThemeKeys.DIALOG_BACKGROUND_COLOR);
    }

    private void readViews() {
        SheetColor base = palette.onWindow(fitting(palette.color("view_bg_color", "theme_base_color")));
        SheetColor text = fitting(palette.color("view_fg_color", "theme_text_color"));
        set(base, ThemeKeys.DEFAULTS_SURFACE_COLOR);
        pair(base, text, ThemeKeys.LIST_BACKGROUND_COLOR, ThemeKeys.LIST_ITEM_FONT_COLOR);

        Widget entry = content.child("entry");
        pair(
                stronger(fill(entry), base),
                stronger(fitting(styles.ownText(entry)), text),
                ThemeKeys.INPUT_BACKGROUND_COLOR,
                ThemeKeys.INPUT_FONT_COLOR);
        set(border(entry), ThemeKeys.INPUT_BORDER_COLOR);
    }

    private void readButtons() {
        Widget button = content.child("button", ".text-button");
        SheetColor fill = fill(button);
        if (fill == null) {
            return;
        }
        pair(fill, label(button), ThemeKeys.BUTTON_BACKGROUND_COLOR, ThemeKeys.BUTTON_FONT_COLOR);
        set(border(button), ThemeKeys.BUTTON_BORDER_COLOR, ThemeKeys.COMBO_BOX_BORDER_COLOR);
        state(":hover", fill, ThemeKeys.BUTTON_HOVER_BACKGROUND, ThemeKeys.BUTTON_HOVER_TEXT_COLOR);
        state(":active", fill, ThemeKeys.BUTTON_ACTIVE_BACKGROUND, ThemeKeys.BUTTON_ACTIVE_TEXT_COLOR);
    }

    /** A state that the theme shows by a shadow or a border alone is left to be derived, so that it still shows. */
    private void state(String state, SheetColor atRest, ThemeKey<Rgba> fillKey, ThemeKey<Rgba> textKey) {
        Widget button = content.child("button", ".text-button", state);
        SheetColor fill = fill(button);
        if (fill != null && !fill.value().equals(atRest.value())) {
            pair(fill, label(button), fillKey, textKey);
        }
    }

    private void readHeaderBar() {
        Widget bar = Widget.root("window", ".background", ".csd").child("headerbar", ".titlebar");
        SheetColor named = palette.onWindow(fitting(palette.libadwaita("headerbar_bg_color")));
        pair(
                stronger(solid(bar), named),
                stronger(
                        fitting(styles.text(bar.child("label", ".title"))),
                        fitting(palette.libadwaita("headerbar_fg_color"))),
                ThemeKeys.WINDOW_TITLE_BAR_BACKGROUND,
                ThemeKeys.WINDOW_TITLE_BAR_FONT_COLOR);

        Widget inactive =
                Widget.root("window", ".background", ".csd", ":backdrop").child("headerbar", ".titlebar");
        SheetColor fill =
                stronger(solid(inactive), palette.onWindow(fitting(palette.libadwaita("headerbar_backdrop_color"))));
        if (fill != null && (named == null || fill.priority() >= named.priority())) {
            pair(
                    fill,
                    fitting(styles.text(inactive.child("label", ".title"))),
                    ThemeKeys.WINDOW_INACTIVE_TITLE_BAR_BACKGROUND,
                    ThemeKeys.WINDOW_INACTIVE_TITLE_BAR_TEXT_COLOR);
        }
    }

    private void readPopups() {
        surface("popover", ThemeKeys.POPOVER_BACKGROUND_COLOR, ThemeKeys.POPOVER_FONT_COLOR);
        Widget menu = Widget.root("window", ".background", ".popup").child("menu");
        pair(solid(menu), label(menu.child("menuitem")), ThemeKeys.MENU_BACKGROUND_COLOR, ThemeKeys.MENU_FONT_COLOR);
        Widget tooltip = Widget.root("tooltip", ".background", ".csd");
        pair(
                solid(tooltip),
                label(tooltip.child("box")),
                ThemeKeys.TOOLTIP_BACKGROUND_COLOR,
                ThemeKeys.TOOLTIP_FONT_COLOR);
    }

    private void surface(String name, ThemeKey<Rgba> fillKey, ThemeKey<Rgba> textKey) {
        SheetColor fill = palette.onWindow(fitting(palette.libadwaita(name + "_bg_color")));
        pair(fill, fitting(palette.libadwaita(name + "_fg_color")), fillKey, textKey);
    }

    private void status(String name, ThemeKey<Rgba> fillKey, ThemeKey<Rgba> textKey) {
        SheetColor fill =
                stronger(palette.color(name + "_bg_color", name + "_color"), styles.variable("--" + name + "-color"));
        if (name.equals("error")) {
            fill = stronger(fill, palette.libadwaita("destructive_bg_color"));
        }
        if (fill != null) {
            SheetColor text = goingWith(fill, palette.libadwaita(name + "_fg_color"));
            set(fill, fillKey);
            set(text != null && text.value().contrastWith(fill.value()) >= MIN_CONTRAST ? text : textOn(fill), textKey);
        }
    }

    /** Returns a link's colour, unless it is only the text's. */
    private @Nullable SheetColor link(String state) {
        SheetColor link = styles.ownText(content.child("label").child("link", state));
        SheetColor plain = styles.text(content.child("label"));
        return link == null || (plain != null && link.value().equals(plain.value())) ? null : link;
    }

    private @Nullable SheetColor progress() {
        return solid(content.child("progressbar", ".horizontal").child("trough").child("progress", ".left"));
    }

    private @Nullable SheetColor fill(Widget widget) {
        return palette.onWindow(fitting(styles.background(widget)));
    }

    /** Returns the fill of a widget that is of no use if it is seen through. */
    private @Nullable SheetColor solid(Widget widget) {
        SheetColor fill = styles.background(widget);
        return fill == null || fill.value().alpha() < 128 ? null : palette.onWindow(fitting(fill));
    }

    private @Nullable SheetColor label(Widget widget) {
        return fitting(styles.text(widget.child("label")));
    }

    private @Nullable SheetColor border(Widget widget) {
        SheetColor border = styles.box(widget).borderWidth() > 0 ? styles.border(widget) : null;
        return border == null || border.value().alpha() == 0 ? null : fitting(border);
    }

    /** Drops a colour of the theme's that does not belong on the user's window. */
    private @Nullable SheetColor fitting(@Nullable SheetColor color) {
        return color != null && palette.overrulesTheme && !color.isUsers() ? null : color;
    }

    /** Drops a colour of the theme's that was made for one that the user has replaced. */
    private static @Nullable SheetColor goingWith(SheetColor leader, @Nullable SheetColor color) {
        return color != null && leader.isUsers() && !color.isUsers() ? null : color;
    }

    private static SheetColor textOn(SheetColor fill) {
        Rgba white = Rgba.rgb(0xffffff);
        Rgba text = white.contrastWith(fill.value()) >= MIN_CONTRAST ? white : Rgba.rgb(0x1a1a1a);
        return new SheetColor(text, fill.priority(), "legible on " + fill.origin());
    }

    private void pair(
            @Nullable SheetColor fill, @Nullable SheetColor text, ThemeKey<Rgba> fillKey, ThemeKey<Rgba> textKey) {
        if (fill == null) {
            return;
        }
        set(fill, fillKey);
        if (text != null && text.value().contrastWith(fill.value()) >= ILLEGIBLE) {
            set(text, textKey);
        } else if (text != null
                || palette.window == null
                || palette.window.value().isDark() != fill.value().isDark()) {
            set(textOn(fill), textKey);
        }
    }

    @SafeVarargs
    private void set(@Nullable SheetColor color, ThemeKey<Rgba>... keys) {
        for (int i = 0; color != null && i < keys.length; i++) {
            if (mode == null) {
                builder.set(keys[i], color.value(), color.origin());
            } else {
                builder.set(mode, keys[i], color.value(), color.origin());
            }
        }
    }
}
