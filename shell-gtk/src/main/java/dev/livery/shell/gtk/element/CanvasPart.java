package dev.livery.shell.gtk.element;

import dev.livery.gtk.GtkCustomLayout;
import dev.livery.gtk.GtkOrientation;
import dev.livery.gtk.GtkPicture;
import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.base.IntRef;
import dev.livery.gtk.gdk.GdkPaintable;
import dev.livery.gtk.glib.Loop;
import dev.livery.gtk.pango.Pango;
import dev.livery.gtk.pango.PangoLayout;
import dev.livery.shell.Shortcut;
import dev.livery.shell.gtk.base.Keys;
import dev.livery.shell.gtk.base.Make;
import dev.livery.shell.gtk.base.Pane;
import dev.livery.shell.gtk.base.Widgets;
import dev.livery.shell.internal.element.CanvasModel;
import dev.livery.shell.internal.element.CanvasSurface;
import dev.livery.shell.internal.frontend.Style;
import dev.livery.shell.view.CanvasElement;
import dev.livery.theme.ResolvedTheme;
import java.lang.foreign.Arena;
import java.util.List;
import org.gnome.gtk.AccessibleRole;
import org.gnome.gtk.ContentFit;
import org.gnome.gtk.EventControllerFocus;
import org.gnome.gtk.EventControllerKey;
import org.gnome.gtk.EventControllerMotion;
import org.gnome.gtk.GestureClick;
import org.gnome.gtk.Overflow;
import org.gnome.gtk.Picture;
import org.gnome.gtk.Widget;
import org.jspecify.annotations.Nullable;

/** Shows a painter's marks in a picture, which is replaced soon after anything has changed. */
final class CanvasPart extends BasePart<CanvasElement, Widget> implements GtkCustomLayout.Callbacks, CanvasSurface {
    private final Picture view = Make.widget(GtkPicture.create().proxy());
    private final PangoLayout ruler = GtkWidget.of(widget).createPangoLayout(null);
    private final IntRef length = new IntRef(Arena.ofAuto());
    private final Runnable themeListener = this::repaint;
    private final CanvasModel model;
    /** The width, the height and the font's height of the last allocation. */
    private List<Integer> laidOut = List.of();

    private boolean scheduled;
    private boolean disposed;

    CanvasPart(RenderContext context) {
        super(context, CanvasElement.class, Widgets.focusableRow(AccessibleRole.IMG, "lv-canvas"));
        model = new CanvasModel(this, context.shell(), this::repaint);
        context.themeListeners().add(themeListener);
        view.setContentFit(ContentFit.FILL);
        view.setOverflow(Overflow.HIDDEN);
        view.setParent(widget);
        GtkCustomLayout.install(GtkWidget.of(widget), this);
        EventControllerMotion motion = Widgets.capturing(widget, new EventControllerMotion());
        signals.on(motion, "motion", at -> model.point(at.decimal(0), at.decimal(1)));
        signals.on(motion, "leave", _ -> model.point(Double.NaN, Double.NaN));
        GestureClick click = Widgets.capturing(widget, new GestureClick());
        signals.on(click, "pressed", at -> model.point(at.decimal(1), at.decimal(2)));
        signals.on(click, "released", _ -> model.click());
        signals.on(Widgets.capturing(widget, new EventControllerKey()), "key-pressed", event -> {
            Shortcut key = Keys.of(event);
            event.answer(key != null && key.isTyping() && model.press(key.key()));
        });
        EventControllerFocus focus = Widgets.capturing(widget, new EventControllerFocus());
        signals.on(focus, "enter", _ -> model.setFocused(widget.hasVisibleFocus()));
        signals.on(focus, "leave", _ -> model.setFocused(false));
    }

    @Override
    void show(@Nullable CanvasElement before, CanvasElement canvas) {
        Widgets.name(widget, canvas.name());
        if (before != null && before.height() != canvas.height()) {
            widget.queueResize();
        }
        repaint();
    }

    @Override
    @Nullable
    Widget keyboardTarget() {
        return widget.getFocusable() ? widget : null;
    }

    @Override
    String ownTooltip() {
        return model.tooltip();
    }

    @Override
    String ownDescription() {
        return model.description();
    }

    @Override
    boolean fillsRow() {
        return true;
    }

    @Override
    public GtkCustomLayout.Request measure(GtkOrientation orientation) {
        if (orientation == GtkOrientation.HORIZONTAL) {
            return new GtkCustomLayout.Request(0, context.zoomed(CanvasModel.WIDTH));
        }
        int height = shown().height();
        int least = growsDown() ? Math.min(height, CanvasModel.MIN_HEIGHT) : height;
        return new GtkCustomLayout.Request(context.zoomed(least), context.zoomed(height));
    }

    @Override
    public void allocate(int width, int height) {
        Pane.put(view, 0, 0, width, height);
        List<Integer> now = List.of(width, height, (int) textHeight());
        if (!now.equals(laidOut)) {
            laidOut = now;
            repaint();
        }
    }

    @Override
    public double width() {
        return widget.getWidth();
    }

    @Override
    public double height() {
        return widget.getHeight();
    }

    @Override
    public double textWidth(String text) {
        ruler.setText(text);
        ruler.getSize(length, null);
        return length.get() / (double) Pango.SCALE;
    }

    @Override
    public double textHeight() {
        ruler.setText("X");
        ruler.getSize(null, length);
        return length.get() / (double) Pango.SCALE;
    }

    @Override
    public ResolvedTheme theme() {
        return context.theme();
    }

    @Override
    public Style style() {
        return context.style();
    }

    @Override
    public void dispose() {
        super.dispose();
        disposed = true;
        context.themeListeners().remove(themeListener);
        GtkCustomLayout.uninstall(GtkWidget.of(widget));
        model.clear();
        ruler.unref();
        view.unparent();
    }

    /** A picture cannot be changed during a layout pass. */
    private void repaint() {
        if (!scheduled) {
            scheduled = true;
            Loop.later(this::paint);
        }
    }

    private void paint() {
        scheduled = false;
        if (disposed || widget.getWidth() <= 0 || widget.getHeight() <= 0) {
            return;
        }
        GdkPaintable picture = MarkPainter.paint(model.paint(shown()), ruler, widget.getWidth(), widget.getHeight());
        GtkPicture.of(view).setPaintable(picture);
        if (picture != null) {
            picture.unref();
        }
        widget.setFocusable(model.hasTargets() || decoration().hasMenu());
        showState();
        describe(false);
    }
}
