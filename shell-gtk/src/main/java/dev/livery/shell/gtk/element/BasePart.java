package dev.livery.shell.gtk.element;

import dev.livery.gtk.GtkAccessibleProperty;
import dev.livery.gtk.GtkAccessibleState;
import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.glib.Signals;
import dev.livery.shell.gtk.base.StyleClasses;
import dev.livery.shell.gtk.base.Widgets;
import dev.livery.shell.internal.frontend.Caption;
import dev.livery.shell.internal.frontend.Decoration;
import dev.livery.shell.internal.frontend.Edits;
import dev.livery.shell.internal.frontend.Part;
import dev.livery.shell.view.Element;
import java.util.Objects;
import java.util.function.Consumer;
import org.gnome.gobject.GObject;
import org.gnome.gtk.Align;
import org.gnome.gtk.DirectionType;
import org.gnome.gtk.Label;
import org.gnome.gtk.Widget;
import org.jspecify.annotations.Nullable;

/** What all parts share: their place in a box, the keyboard and their handlers. */
abstract class BasePart<E extends Element, W extends Widget> implements Part<Widget> {
    final RenderContext context;
    final W widget;
    final StyleClasses appearance = new StyleClasses();
    final Signals signals = new Signals();
    private final Signals untilShown = new Signals();
    private final Class<E> kind;
    private @Nullable E shown;
    private boolean updating;
    private @Nullable Edits edits;
    private @Nullable Caption caption;
    private String description = "";
    private boolean invalid;
    private boolean growsDown;
    private Decoration decoration = Decoration.NONE;
    private @Nullable WidthFrame frame;
    private boolean inRow;
    private boolean sensitive = true;
    private String tooltip = "";

    BasePart(RenderContext context, Class<E> kind, W widget) {
        this.context = context;
        this.kind = kind;
        this.widget = widget;
    }

    abstract void show(@Nullable E before, E element);

    /** Returns the widget that takes the keyboard, if any does. */
    @Nullable
    Widget keyboardTarget() {
        return null;
    }

    /** Returns whether the part is as tall as its row, rather than centred in it. */
    boolean fillsRow() {
        return false;
    }

    /** Returns whether the element itself is enabled; a wrapper can disable it too. */
    boolean isEnabled() {
        return true;
    }

    /** Returns the tooltip to show unless a wrapper gives one. */
    String ownTooltip() {
        return "";
    }

    /** Returns what screen readers are told after the name, in place of a form's note. */
    String ownDescription() {
        return "";
    }

    /** Returns the widget that screen readers are told about. */
    Widget accessibleWidget() {
        return Objects.requireNonNullElse(keyboardTarget(), widget);
    }

    final Decoration decoration() {
        return decoration;
    }

    final E shown() {
        return Objects.requireNonNull(shown);
    }

    /** Handles a signal unless an update caused it. */
    final void onUser(GObject source, String signal, Consumer<E> handler) {
        signals.on(source, signal, _ -> {
            if (!updating) {
                handler.accept(shown());
            }
        });
    }

    /** Reports an input's new value, after which the input is shown what the model made of it. */
    final void change(Consumer<E> callback) {
        if (!updating && edits != null) {
            edits.edited();
            callback.accept(shown());
        }
    }

    /** See {@link Edits#isAsked}. */
    final boolean isAsked() {
        return edits == null || edits.isAsked();
    }

    final boolean growsDown() {
        return growsDown;
    }

    /** Returns the label that a form shows beside the part, or an empty text. */
    final String formLabel() {
        return caption == null ? "" : caption.label();
    }

    /** Tells screen readers what the part itself has to say, or else what its form says. GTK adds the tooltip. */
    final void describe(boolean isWrong) {
        String next = caption == null || !ownDescription().isEmpty() ? ownDescription() : caption.note();
        if (!next.equals(description)) {
            description = next;
            GtkWidget.of(accessibleWidget())
                    .updateAccessibleProperty(GtkAccessibleProperty.DESCRIPTION, Widgets.whole(next));
        }
        if (invalid != (isWrong || (caption != null && caption.invalid()))) {
            invalid = !invalid;
            Widgets.toggle(widget, "lv-invalid", invalid);
            Widgets.state(GtkWidget.of(accessibleWidget()), GtkAccessibleState.INVALID, invalid);
        }
    }

    @Override
    public final void attach(Edits link) {
        edits = link;
    }

    @Override
    public void caption(@Nullable Widget label, Caption next) {
        caption = next;
        if (label instanceof Label text) {
            // This is also how GTK learns that the one is labelled by the other.
            text.setMnemonicWidget(accessibleWidget());
        }
        describe(false);
    }

    @Override
    public final Widget outerWidget() {
        return frame == null ? widget : frame.box;
    }

    @Override
    public void decorate(Decoration next) {
        decoration = next;
        showState();
        if (frame == null && next.width() > 0) {
            boolean hadKeyboard = Widgets.holdsFocus(widget);
            frame = new WidthFrame(widget);
            if (hadKeyboard) {
                focus();
            }
        }
        fitWidth();
    }

    @Override
    public final Widget widget() {
        return widget;
    }

    @Override
    public final void update(@Nullable Element before, Element element) {
        E previous = shown;
        E next = kind.cast(element);
        shown = next;
        updating = true;
        try {
            show(previous, next);
            showState();
        } finally {
            updating = false;
        }
    }

    @Override
    public void place(boolean inRow, boolean grows) {
        widget.setHexpand(inRow && grows);
        widget.setVexpand(!inRow && grows);
        widget.setValign(inRow && !fillsRow() ? Align.CENTER : Align.FILL);
        this.inRow = inRow;
        growsDown = grows && !inRow;
        fitWidth();
    }

    @Override
    public final boolean focus() {
        Widget target = keyboardTarget();
        if (target == null || !widget.isSensitive()) {
            return false;
        }
        untilShown.close();
        if (widget.getMapped()) {
            return target.grabFocus() || target.childFocus(DirectionType.TAB_FORWARD);
        }
        untilShown.on(widget, "map", _ -> focus());
        return true;
    }

    @Override
    public void dispose() {
        signals.close();
        untilShown.close();
        edits = null;
        if (frame != null) {
            frame.close();
        }
    }

    private void fitWidth() {
        if (frame != null) {
            frame.set(context.zoomed(decoration.width()), inRow);
        }
    }

    final void showState() {
        if (sensitive != (decoration.enabled() && isEnabled())) {
            sensitive = !sensitive;
            widget.setSensitive(sensitive);
        }
        String next = decoration.tooltip().isEmpty() ? ownTooltip() : decoration.tooltip();
        if (!next.equals(tooltip)) {
            tooltip = next;
            widget.setTooltipText(next.isEmpty() ? null : Widgets.whole(next));
        }
    }
}
