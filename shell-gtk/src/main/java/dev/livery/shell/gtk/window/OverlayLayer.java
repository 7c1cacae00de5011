package dev.livery.shell.gtk.window;

import dev.livery.gtk.glib.Signals;
import dev.livery.shell.gtk.base.Areas;
import dev.livery.shell.gtk.base.FocusMemory;
import dev.livery.shell.gtk.base.Pane;
import dev.livery.shell.gtk.base.Widgets;
import dev.livery.shell.gtk.element.ElementTree;
import dev.livery.shell.internal.dock.OverlayGeometry;
import dev.livery.shell.internal.frontend.OverlayFocus;
import dev.livery.shell.view.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gnome.gtk.AccessibleRole;
import org.gnome.gtk.Box;
import org.gnome.gtk.GestureClick;
import org.gnome.gtk.Overflow;
import org.gnome.gtk.ScrolledWindow;
import org.gnome.gtk.Widget;
import org.jspecify.annotations.Nullable;

/** The palette, a question or a dialog: a card on a scrim, which keeps the keyboard from what lies under it. */
final class OverlayLayer implements AutoCloseable {
    private final WorkbenchWindows windows;
    private final Widget covered;
    private final Pane scrim = new Pane("lv-scrim");
    final Box card = Widgets.box(AccessibleRole.DIALOG, "lv-overlay");
    final ElementTree content;
    final OverlayKeys keys = new OverlayKeys(card);
    private final FocusMemory earlierFocus = new FocusMemory();
    private final Signals signals = new Signals();
    /** The scroller around a dialog's content. */
    private @Nullable ScrolledWindow body;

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
            keys.close();
            body = null;
            earlierFocus.restore(covered);
            earlierFocus.forget();
        } else if (element != null) {
            adoptContent();
        }
    }

    private void adoptContent() {
        List<String> words = new ArrayList<>();
        OverlayFocus<Widget> focus = new OverlayFocus<>();
        body = null;
        content.visit((element, part) -> {
            focus.add(element, part);
            if (element instanceof Element.Label label) {
                words.add(label.text());
            } else if (body == null && element instanceof Element.Scroll) {
                body = (ScrolledWindow) part.widget();
                // A bar that hides itself would not show that there is more.
                body.setOverlayScrolling(false);
            }
        });
        Widgets.name(card, String.join(". ", words));
        if (!Widgets.holdsFocus(card) && !focus.give()) {
            content.focus();
        }
    }

    @Override
    public void close() {
        signals.close();
        keys.close();
        earlierFocus.forget();
        content.show(null);
        scrim.close();
    }

    private void arrange(int width, int height) {
        Pane.put(card, OverlayGeometry.card(width, height, windows.context.zoom(), wide -> heightAt((int) wide)));
    }

    /** A scroller asks for the height that its content has at any width, which is too little for wrapped text. */
    private int heightAt(int width) {
        int height = Pane.naturalHeight(card, width);
        Widget viewport = body == null ? null : body.getChild();
        if (body == null || viewport == null) {
            return height;
        }
        int border = Pane.naturalWidth(card) - Pane.naturalWidth(content.widget());
        int room = width - border - 2 * Objects.requireNonNull(body.getParent()).getMarginStart();
        return height - Pane.naturalHeight(body, room) + Pane.naturalHeight(viewport, room);
    }
}
