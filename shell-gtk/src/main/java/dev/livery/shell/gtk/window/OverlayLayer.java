package dev.livery.shell.gtk.window;

import dev.livery.gtk.glib.Signals;
import dev.livery.shell.gtk.base.Area;
import dev.livery.shell.gtk.base.FocusMemory;
import dev.livery.shell.gtk.base.Pane;
import dev.livery.shell.gtk.base.Widgets;
import dev.livery.shell.gtk.element.ElementTree;
import dev.livery.shell.gtk.element.Survey;
import dev.livery.shell.internal.frontend.Probe;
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
    private static final int WIDTH = 560;
    private static final int MARGIN = 16;
    private static final int MAX_TOP = 88;

    private final Desk desk;
    private final Widget covered;
    private final Pane scrim = new Pane("lv-scrim");
    private final Box card = Widgets.box(AccessibleRole.DIALOG, "lv-overlay");
    private final ElementTree content;
    private final FocusMemory earlierFocus = new FocusMemory();
    private final Signals signals = new Signals();

    OverlayLayer(Desk desk, Widget covered) {
        this.desk = desk;
        this.covered = covered;
        content = new ElementTree(desk.kit);
        card.setHomogeneous(true);
        card.setOverflow(Overflow.HIDDEN);
        card.append(content.widget());
        scrim.setChildren(List.of(card));
        scrim.arrangeWith(this::arrange);
        widget().setVisible(false);
        signals.on(Widgets.capturing(widget(), new GestureClick()), "pressed", at -> {
            if (!Area.of(card, widget()).contains(at.decimal(1), at.decimal(2))) {
                desk.shell.dismissOverlay();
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

    void survey(Survey survey) {
        survey.add(new Probe.Thing("overlay", "", ""), card, true);
        content.survey(survey);
    }

    @Override
    public void close() {
        signals.close();
        earlierFocus.forget();
        content.show(null);
        scrim.close();
    }

    private void arrange(int width, int height) {
        int wide = Math.clamp(width - 2L * MARGIN, 0, desk.kit.zoomed(WIDTH));
        int top = Math.min(desk.kit.zoomed(MAX_TOP), height / 8);
        Pane.put(card, (width - wide) / 2, top, wide, Math.min(Pane.naturalHeight(card, wide), height - top - MARGIN));
    }
}
