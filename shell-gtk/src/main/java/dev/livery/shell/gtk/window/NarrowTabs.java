package dev.livery.shell.gtk.window;

import dev.livery.gtk.GtkWidget;
import dev.livery.shell.gtk.base.Pane;
import dev.livery.shell.gtk.base.Widgets;
import dev.livery.shell.internal.dock.StripFit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Shows a strip's tabs in less room than they would like, by hiding their parts. */
final class NarrowTabs {
    private static final String ICON_ONLY = "lv-icon-only";

    private final Map<TabHandle, List<GtkWidget>> hidden = new HashMap<>();

    /** Gives each tab its parts back, which must be done before it is changed or measured. */
    void restore() {
        hidden.forEach((handle, parts) -> {
            parts.forEach(part -> part.setVisible(true));
            handle.widget().removeCssClass(ICON_ONLY);
            icon(handle).setTooltipText(null);
        });
        hidden.clear();
    }

    /** {@code titleRoom} is the least width that is worth giving to a title. */
    StripFit.Widths widths(TabHandle handle, int titleRoom, boolean withIcon) {
        int natural = Pane.naturalWidth(handle.widget());
        int least = Pane.leastWidth(handle.widget()) + titleRoom;
        if (!withIcon || !icon(handle).getVisible()) {
            return new StripFit.Widths(natural, least, 0);
        }
        showIcon(handle);
        int icon = Pane.naturalWidth(handle.widget());
        restore();
        return new StripFit.Widths(natural, least, icon);
    }

    void show(TabHandle handle, StripFit.Slot slot) {
        if (slot.iconOnly()) {
            showIcon(handle);
        } else if (slot.width() < Pane.leastWidth(handle.widget())) {
            hide(handle, GtkWidget.of(handle.closeButton()));
        }
    }

    private void showIcon(TabHandle handle) {
        for (GtkWidget part = icon(handle).getNextSibling(); part != null; part = part.getNextSibling()) {
            hide(handle, part);
        }
        handle.widget().addCssClass(ICON_ONLY);
        icon(handle).setTooltipText(Widgets.whole(handle.tab().title()));
    }

    private void hide(TabHandle handle, GtkWidget part) {
        if (part.getVisible()) {
            part.setVisible(false);
            hidden.computeIfAbsent(handle, _ -> new ArrayList<>()).add(part);
        }
    }

    private static GtkWidget icon(TabHandle handle) {
        return Objects.requireNonNull(GtkWidget.of(handle.widget()).getFirstChild());
    }
}
