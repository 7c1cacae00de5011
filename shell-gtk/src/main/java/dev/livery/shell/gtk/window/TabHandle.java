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

    private final WorkbenchWindows windows;
    private final Image icon = Make.image();
    private final Label title = Widgets.label("lv-tab-title");
    private final Button close = Make.button();
    private final Widget box = Widgets.focusableRow(AccessibleRole.TAB, "lv-tab", icon, title, close);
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
        List<Object> nextLook =
                List.of(tab.title(), tab.pinned(), tab.closable(), tab.textAppearance(), active, dirty, iconName);
        if (nextLook.equals(look)) {
            return;
        }
        look = nextLook;
        title.setLabel(Widgets.whole(tab.title()));
        textClass.set(
                title,
                tab.textAppearance().isEmpty() ? "" : windows.context.style().text(tab.textAppearance()));
        box.setTooltipText(tab.title().length() > MAX_TITLE_LENGTH ? tab.title() : null);
        windows.context.icons().show(icon, iconName);
        windows.context.icons().show(mark, dirty ? Icons.DOT : tab.pinned() ? Icons.PIN : Icons.CLOSE);
        close.setVisible(tab.closable() || tab.pinned() || dirty);
        Widgets.name(close, (tab.pinned() ? "Unpin " : "Close ") + tab.title());
        Widgets.name(box, tab.title() + (dirty ? ", modified" : "") + (tab.pinned() ? ", pinned" : ""));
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
