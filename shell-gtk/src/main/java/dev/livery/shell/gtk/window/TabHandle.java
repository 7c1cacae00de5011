package dev.livery.shell.gtk.window;

import dev.livery.gtk.GtkAccessibleState;
import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.glib.Signals;
import dev.livery.shell.gtk.base.Make;
import dev.livery.shell.gtk.base.StyleClasses;
import dev.livery.shell.gtk.base.Widgets;
import dev.livery.shell.gtk.element.Icons;
import dev.livery.shell.internal.frontend.Frame;
import dev.livery.shell.layout.Edit;
import dev.livery.shell.layout.Tab;
import java.util.List;
import org.gnome.gtk.AccessibleRole;
import org.gnome.gtk.Align;
import org.gnome.gtk.Button;
import org.gnome.gtk.Image;
import org.gnome.gtk.Label;
import org.gnome.gtk.Widget;

/** A tab as its strip shows it. */
final class TabHandle implements AutoCloseable {
    private static final int MAX_TITLE_LENGTH = 28;
    private static final int MAX_HINT_LENGTH = 20;

    private final WorkbenchWindows windows;
    private final Image icon = Make.image();
    private final Label title = Widgets.label("lv-tab-title");
    private final Label hint = Widgets.label("lv-tab-hint");
    private final Button close = Make.button();
    private final Widget box = Widgets.focusableRow(AccessibleRole.TAB, "lv-tab", icon, title, hint, close);
    private final Image mark = Make.image();
    private final Signals signals = new Signals();
    private final StyleClasses textClass = new StyleClasses();
    private List<Object> look = List.of();
    private Tab tab;

    TabHandle(WorkbenchWindows windows, Tab first) {
        this.windows = windows;
        tab = first;
        icon.addCssClass("lv-tab-icon");
        title.setMaxWidthChars(MAX_TITLE_LENGTH);
        hint.setMaxWidthChars(MAX_HINT_LENGTH);
        close.addCssClass("lv-tab-close");
        close.setChild(mark);
        close.setFocusable(false);
        close.setValign(Align.CENTER);
        signals.on(close, "clicked", _ -> {
            if (tab.pinned()) {
                windows.shell.edit(new Edit.Pin(tab.id(), false));
            } else {
                windows.shell.requestClose(tab.id());
            }
        });
    }

    Widget widget() {
        return box;
    }

    Widget closeButton() {
        return close;
    }

    Tab tab() {
        return tab;
    }

    void show(Tab next, boolean active, Frame.TabMarks marks) {
        tab = next;
        boolean dirty = marks.dirty().contains(tab.id());
        String iconName = marks.icons().getOrDefault(tab.view(), "");
        Frame.TabPlace place = marks.placeOf(tab.id());
        List<Object> nextLook = List.of(
                tab.title(),
                tab.pinned(),
                tab.closable(),
                tab.textAppearance(),
                active,
                dirty,
                iconName,
                place.path(),
                place.hint());
        if (nextLook.equals(look)) {
            return;
        }
        look = nextLook;
        title.setLabel(Widgets.whole(tab.title()));
        textClass.set(
                title,
                tab.textAppearance().isEmpty() ? "" : windows.context.style().text(tab.textAppearance()));
        hint.setLabel(place.hint().replace('\n', ' '));
        hint.setVisible(!place.hint().isEmpty());
        String tip = place.path().isEmpty() && tab.title().length() > MAX_TITLE_LENGTH ? tab.title() : place.path();
        box.setTooltipText(tip.isEmpty() ? null : tip);
        windows.context.icons().show(icon, iconName);
        windows.context.icons().show(mark, dirty ? Icons.DOT : tab.pinned() ? Icons.PIN : Icons.CLOSE);
        close.setVisible(tab.closable() || tab.pinned() || dirty);
        Widgets.name(close, (tab.pinned() ? "Unpin " : "Close ") + place.qualify(tab.title()));
        Widgets.name(box, place.qualify(tab.title()) + (dirty ? ", modified" : "") + (tab.pinned() ? ", pinned" : ""));
        Widgets.state(GtkWidget.of(box), GtkAccessibleState.SELECTED, active);
        Widgets.toggle(box, "lv-active", active);
        Widgets.toggle(box, "lv-dirty", dirty);
        Widgets.toggle(box, "lv-pinned", tab.pinned());
        box.setFocusable(active);
    }

    @Override
    public void close() {
        signals.close();
        box.unparent();
    }
}
