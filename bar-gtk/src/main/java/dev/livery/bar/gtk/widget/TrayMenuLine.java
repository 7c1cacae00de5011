package dev.livery.bar.gtk.widget;

import dev.livery.bar.gtk.base.Accessible;
import dev.livery.bar.gtk.base.Owner;
import dev.livery.bar.gtk.base.Surface;
import dev.livery.bar.internal.format.Markup;
import dev.livery.bar.internal.tray.Icon;
import dev.livery.bar.internal.tray.MenuEntry;
import dev.livery.bar.internal.tray.MenuEntry.Kind;
import dev.livery.bar.internal.tray.MenuEntry.Mark;
import dev.livery.gtk.GtkAccessibleRole;
import dev.livery.gtk.GtkAccessibleState;
import dev.livery.gtk.GtkAccessibleTristate;
import dev.livery.gtk.GtkBox;
import dev.livery.gtk.GtkButton;
import dev.livery.gtk.GtkCheckButton;
import dev.livery.gtk.GtkEventControllerMotion;
import dev.livery.gtk.GtkLabel;
import dev.livery.gtk.GtkOrientation;
import dev.livery.gtk.GtkSeparator;
import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.pango.PangoEllipsizeMode;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One line of a tray menu. Its kind stays as it was made. */
final class TrayMenuLine implements CompositorRow.Place<TrayMenuLine.Content> {

    private static final int ICON_SIZE = 16;
    private static final int MAX_CHARACTERS = 48;

    /**
     * What a line shows.
     *
     * @param back whether it heads a submenu, and leads out of it
     * @param indented whether some line of its menu has an icon, for which all then leave room
     */
    record Content(MenuEntry entry, boolean back, boolean indented) {}

    private record Rule(GtkWidget widget) implements CompositorRow.Place<Content> {
        @Override
        public void show(Content content) {}
    }

    private final GtkButton button;
    private final TrayIcon icon;
    private final GtkLabel label;
    private final @Nullable GtkCheckButton mark;
    private @Nullable Content shown;

    private TrayMenuLine(Content first, Surface surface, Consumer<Content> chosen) {
        Owner owner = surface.owner();
        Kind kind = first.entry().kind();
        button = owner.keep(GtkButton.create());
        button.setHasFrame(false);
        button.addCssClass("tray-menu-item");
        Accessible.role(
                button,
                kind == Kind.CHECK
                        ? GtkAccessibleRole.MENU_ITEM_CHECKBOX
                        : kind == Kind.RADIO ? GtkAccessibleRole.MENU_ITEM_RADIO : GtkAccessibleRole.MENU_ITEM);
        GtkBox box = owner.box(false, 8);
        button.setChild(box);
        icon = new TrayIcon(surface, ICON_SIZE, "tray-menu-icon", "");
        box.append(icon.image);
        label = owner.label();
        label.setXalign(0);
        label.setHexpand(true);
        label.setEllipsize(PangoEllipsizeMode.END);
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
        owner.signals.on(owner.controller(button, GtkEventControllerMotion.create()), "enter", _ -> button.grabFocus());
    }

    static CompositorRow.Place<Content> make(Content first, Surface surface, Consumer<Content> chosen) {
        return first.entry().kind() == Kind.SEPARATOR
                ? new Rule(surface.owner().keep(GtkSeparator.create(GtkOrientation.HORIZONTAL)))
                : new TrayMenuLine(first, surface, chosen);
    }

    @Override
    public GtkWidget widget() {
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
            if (entry.mark() == Mark.ON) {
                button.addCssClass("checked");
            } else {
                button.removeCssClass("checked");
            }
            GtkAccessibleTristate checked = switch (entry.mark()) {
                case OFF -> GtkAccessibleTristate.FALSE;
                case ON -> GtkAccessibleTristate.TRUE;
                case MIXED -> GtkAccessibleTristate.MIXED;
            };
            button.updateAccessibleState(GtkAccessibleState.CHECKED, checked);
        }
    }

    /** A check button that only shows, so that the theme draws the mark. */
    private static GtkCheckButton mark(Owner owner, Kind kind) {
        GtkCheckButton mark = owner.keep(GtkCheckButton.create());
        Accessible.role(mark, GtkAccessibleRole.PRESENTATION);
        mark.setCanTarget(false);
        mark.setFocusable(false);
        if (kind == Kind.RADIO) {
            // Being in a group is what makes it round.
            mark.setGroup(owner.keep(GtkCheckButton.create()));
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
