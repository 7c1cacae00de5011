package dev.livery.shell.gtk.window;

import dev.livery.gtk.glib.Signals;
import dev.livery.shell.gtk.base.Areas;
import dev.livery.shell.gtk.base.FocusMemory;
import dev.livery.shell.gtk.base.Pane;
import dev.livery.shell.gtk.base.Widgets;
import dev.livery.shell.gtk.element.ElementTree;
import dev.livery.shell.internal.dock.OverlayGeometry;
import dev.livery.shell.view.Element;
import java.util.List;
import org.gnome.gtk.AccessibleRole;
import org.gnome.gtk.Box;
import org.gnome.gtk.GestureClick;
import org.gnome.gtk.Overflow;
import org.gnome.gtk.Widget;
import org.jspecify.annotations.Nullable;

/** The palette or a question: a card on a scrim, which keeps the keyboard from what lies under it. */
final class OverlayLayer implements AutoCloseable {
    private final WorkbenchWindows windows;
    private final Widget covered;
    private final Pane scrim = new Pane("lv-scrim");
    final Box card = Widgets.box(AccessibleRole.DIALOG, "lv-overlay");
    final ElementTree content;
    private final FocusMemory earlierFocus = new FocusMemory();
    private final Signals signals = new Signals();

    OverlayLayer(WorkbenchWindows windows, Widget covered) {
        this.windows = windows;
        this.covered = covered;
        content = new ElementTree(windows.context);
        card.setHomogeneous(true);
        card.setOverflow(Overflow.HIDDEN);
        card.append(content.widget());
        scrim.setChildren(List.of(card));
        scrim.arrangeWith(this::arrange);
        widget().setVisible(false);
        signals.on(Widgets.capturing(widget(), new GestureClick()), "pressed", at -> {
            if (!Areas.of(card, widget()).contains(at.decimal(1), at.decimal(2))) {
                windows.shell.dismissOverlay();
            }
        });
    }

    Widget widget() {
        return scrim.widget();
    }

    void show(@Nullable Element element) {
        boolean opens = element != null && !widget().getVisible();
        boolean closes = element == null && widget().getVisible();
        if (opens) {
            earlierFocus.note(covered);
        }
        if (opens || closes) {
            covered.setCanFocus(closes);
            widget().setVisible(opens);
        }
        content.show(element);
        if (closes) {
            earlierFocus.restore(covered);
            earlierFocus.forget();
        } else if (element != null && !Widgets.holdsFocus(card)) {
            content.focus();
        }
    }

    @Override
    public void close() {
        signals.close();
        earlierFocus.forget();
        content.show(null);
        scrim.close();
    }

    private void arrange(int width, int height) {
        Pane.put(
                card,
                OverlayGeometry.card(
                        width, height, windows.context.zoom(), wide -> Pane.naturalHeight(card, (int) wide)));
    }
}
