package dev.livery.bar.gtk.widget;

import static java.lang.foreign.ValueLayout.JAVA_INT;

import dev.livery.bar.gtk.base.Accessible;
import dev.livery.bar.gtk.base.Owner;
import dev.livery.bar.gtk.base.Surface;
import dev.livery.bar.gtk.base.Values;
import dev.livery.bar.gtk.toolkit.AccessibleRole;
import dev.livery.bar.gtk.toolkit.Box;
import dev.livery.bar.gtk.toolkit.Button;
import dev.livery.bar.gtk.toolkit.CheckButton;
import dev.livery.bar.gtk.toolkit.Label;
import dev.livery.bar.gtk.toolkit.Label.EllipsizeMode;
import dev.livery.bar.gtk.toolkit.Widget;
import dev.livery.bar.internal.format.Markup;
import dev.livery.bar.internal.tray.Icon;
import dev.livery.bar.internal.tray.MenuEntry;
import dev.livery.bar.internal.tray.MenuEntry.Kind;
import dev.livery.bar.internal.tray.MenuEntry.Mark;
import dev.livery.theme.gtk.internal.calls.Natives;
import java.lang.foreign.Arena;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One line of a tray menu. Its kind stays as it was made. */
final class TrayMenuLine implements CompositorRow.Place<TrayMenuLine.Content> {
    private static final int CHECKED_STATE = 1;

    private static final int ICON_SIZE = 16;
    private static final int MAX_CHARACTERS = 48;

    /**
     * What a line shows.
     *
     * @param back whether it heads a submenu, and leads out of it
     * @param indented whether some line of its menu has an icon, for which all then leave room
     */
    record Content(MenuEntry entry, boolean back, boolean indented) {}

    private record Rule(Widget widget) implements CompositorRow.Place<Content> {
        @Override
        public void show(Content content) {}
    }

    private final Button button;
    private final TrayIcon icon;
    private final Label label;
    private final @Nullable CheckButton mark;
    private @Nullable Content shown;

    private TrayMenuLine(Content first, Surface surface, Consumer<Content> chosen) {
        Owner owner = surface.owner();
        Kind kind = first.entry().kind();
        button = owner.make(Button::new, "gtk_button_new");
        button.setHasFrame(false);
        button.addCssClass("tray-menu-item");
        Accessible.role(
                button,
                kind == Kind.CHECK
                        ? AccessibleRole.MENU_ITEM_CHECKBOX
                        : kind == Kind.RADIO ? AccessibleRole.MENU_ITEM_RADIO : AccessibleRole.MENU_ITEM);
        Box box = owner.box(false, 8);
        button.setChild(box);
        icon = new TrayIcon(surface, ICON_SIZE, "tray-menu-icon", "");
        box.append(icon.image);
        label = owner.label();
        label.setXalign(0);
        label.setHexpand(true);
        label.setEllipsize(EllipsizeMode.END);
        label.setMaxWidthChars(MAX_CHARACTERS);
        box.append(label);
        mark = kind == Kind.CHECK || kind == Kind.RADIO ? mark(owner, kind) : null;
        if (mark != null) {
            box.append(mark);
        } else if (first.back()) {
            button.addCssClass("tray-menu-back");
        } else if (kind == Kind.SUBMENU) {
            TrayIcon arrow = new TrayIcon(surface, ICON_SIZE, "tray-menu-arrow", "");
            arrow.show(Icon.named("pan-end-symbolic"));
            box.append(arrow.image);
            button.addCssClass("tray-submenu");
        }
        owner.signals.on(button, "clicked", _ -> chosen.accept(shown == null ? first : shown));
        // As in any menu, the pointer and the arrow keys move one and the same highlight.
        owner.signals.on(owner.controller(button, "gtk_event_controller_motion_new"), "enter", _ -> button.grabFocus());
    }

    static CompositorRow.Place<Content> make(Content first, Surface surface, Consumer<Content> chosen) {
        return first.entry().kind() == Kind.SEPARATOR
                ? new Rule(surface.owner().make(Widget::new, "gtk_separator_new", 0))
                : new TrayMenuLine(first, surface, chosen);
    }

    @Override
    public Widget widget() {
        return button;
    }

    @Override
    public void show(Content content) {
        if (content.equals(shown)) {
            return;
        }
        shown = content;
        MenuEntry entry = content.entry();
        label.setMarkup(underlined(entry.label(), content.back() ? -1 : entry.accessKey()));
        Accessible.name(
                button,
                content.back()
                        ? "Back from " + entry.label()
                        : entry.kind() == Kind.SUBMENU ? entry.label() + ", submenu" : entry.label());
        button.setSensitive(entry.enabled() || content.back());
        icon.show(content.back() ? Icon.named("pan-start-symbolic") : entry.icon());
        icon.image.setVisible(content.back() || content.indented());
        if (mark != null) {
            mark.setActive(entry.mark() == Mark.ON);
            mark.setInconsistent(entry.mark() == Mark.MIXED);
            Natives.call(
                    entry.mark() == Mark.ON ? "gtk_widget_add_css_class" : "gtk_widget_remove_css_class",
                    button,
                    "checked");
            int state = entry.mark() == Mark.OFF ? 0 : entry.mark() == Mark.ON ? 1 : 2;
            try (Arena arena = Arena.ofConfined()) {
                Natives.call(
                        "gtk_accessible_update_state_value",
                        button,
                        1,
                        arena.allocateFrom(JAVA_INT, CHECKED_STATE),
                        Values.number(arena, state));
            }
        }
    }

    /** A check button that only shows, so that the theme draws the mark. */
    private static CheckButton mark(Owner owner, Kind kind) {
        CheckButton mark = owner.make(CheckButton::new, "gtk_check_button_new");
        Accessible.role(mark, AccessibleRole.PRESENTATION);
        mark.setCanTarget(false);
        mark.setFocusable(false);
        if (kind == Kind.RADIO) {
            // Being in a group is what makes it round.
            mark.setGroup(owner.make(CheckButton::new, "gtk_check_button_new"));
        }
        return mark;
    }

    private static String underlined(String text, int at) {
        if (at < 0) {
            return Markup.escape(text);
        }
        int end = text.offsetByCodePoints(at, 1);
        return Markup.escape(text.substring(0, at)) + "<u>" + Markup.escape(text.substring(at, end)) + "</u>"
                + Markup.escape(text.substring(end));
    }
}
