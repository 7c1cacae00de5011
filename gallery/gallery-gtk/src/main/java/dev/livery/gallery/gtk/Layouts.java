package dev.livery.gallery.gtk;

import dev.livery.gallery.Glyph;
import java.util.Set;
import java.util.function.IntConsumer;
import org.gnome.gobject.Value;
import org.gnome.gtk.AccessibleProperty;
import org.gnome.gtk.Align;
import org.gnome.gtk.Box;
import org.gnome.gtk.Button;
import org.gnome.gtk.Grid;
import org.gnome.gtk.Label;
import org.gnome.gtk.NamedAction;
import org.gnome.gtk.Orientation;
import org.gnome.gtk.Overflow;
import org.gnome.gtk.ScrolledWindow;
import org.gnome.gtk.Separator;
import org.gnome.gtk.Shortcut;
import org.gnome.gtk.ShortcutController;
import org.gnome.gtk.ShortcutTrigger;
import org.gnome.gtk.StateFlags;
import org.gnome.gtk.ToggleButton;
import org.gnome.gtk.Widget;
import org.gnome.gtk.Window;
import org.javagi.gobject.types.Types;

/** The few arrangements and adjustments that the pages are written in. */
final class Layouts {
    private static double zoom = 1;

    private Layouts() {}

    /** Sets the factor of the lengths in the widgets that are made from now on. */
    static void setZoom(double factor) {
        zoom = factor;
    }

    static int zoomed(int length) {
        return (int) Math.round(length * zoom);
    }

    static Box box(Orientation orientation, int spacing, Widget... children) {
        Box box = new Box(orientation, zoomed(spacing));
        for (Widget child : children) {
            box.append(child);
        }
        return box;
    }

    static Box section(String title, Widget... content) {
        Box card = styled(stack(content), "card", "section");
        card.prepend(label(title, "section-heading"));
        return card;
    }

    static Box stack(Widget... widgets) {
        return box(Orientation.VERTICAL, 12, widgets);
    }

    /** A row whose widgets keep their own heights. */
    static Box line(Widget... widgets) {
        for (Widget widget : widgets) {
            widget.setValign(widget instanceof Separator ? Align.FILL : Align.CENTER);
        }
        return box(Orientation.HORIZONTAL, 12, widgets);
    }

    /** A row of equal widths. It takes spare height only if told to {@link #grow}. */
    static Box columns(Widget... sections) {
        Box columns = box(Orientation.HORIZONTAL, 16, sections);
        columns.setHomogeneous(true);
        columns.setVexpand(false);
        return columns;
    }

    record Field(String label, Widget control) {}

    static Field field(String label, Widget control) {
        return new Field(label, control);
    }

    static Grid form(Field... fields) {
        Grid grid = new Grid();
        grid.setColumnSpacing(zoomed(16));
        grid.setRowSpacing(zoomed(10));
        for (int row = 0; row < fields.length; row++) {
            Widget control = wide(fields[row].control());
            control.setValign(Align.CENTER);
            grid.attach(labelFor(fields[row].label(), control), 0, row, 1, 1);
            grid.attach(control, 1, row, 1, 1);
        }
        return grid;
    }

    /** A segmented control whose first segment is selected, and of which one always is. */
    static Box segments(IntConsumer chosen, String... titles) {
        Box control = styled(new Box(Orientation.HORIZONTAL, 0), "linked", "segmented-control");
        control.setHalign(Align.START);
        for (int index = 0; index < titles.length; index++) {
            ToggleButton segment = ToggleButton.withMnemonic(titles[index]);
            segment.setGroup((ToggleButton) control.getFirstChild());
            segment.setActive(index == 0);
            int position = index;
            segment.onToggled(() -> {
                if (segment.getActive()) {
                    chosen.accept(position);
                }
            });
            control.append(segment);
        }
        return control;
    }

    static Label label(String text, String... styleClasses) {
        Label label = new Label(text);
        label.setXalign(0);
        return styled(label, styleClasses);
    }

    static Label paragraph(String text, String... styleClasses) {
        Label label = label(text, styleClasses);
        label.setWrap(true);
        label.setYalign(0);
        return label;
    }

    static Label labelFor(String text, Widget control) {
        Label label = label("", "muted");
        label.setTextWithMnemonic(text);
        label.setMnemonicWidget(control);
        return label;
    }

    static Button button(String text, String... styleClasses) {
        return styled(Button.withLabel(text), styleClasses);
    }

    static Button button(String text, Widget icon) {
        Button button = named(text, new Button());
        button.setChild(styled(box(Orientation.HORIZONTAL, 0, icon, label(text)), "widget-group"));
        return button;
    }

    static Button iconButton(String name, Glyph glyph) {
        Button button = named(name, styled(new Button(), "flat", "image-button"));
        button.setChild(Drawings.glyph(glyph));
        button.setTooltipText(name);
        return button;
    }

    static Separator separator() {
        return new Separator(Orientation.HORIZONTAL);
    }

    static Widget spacer() {
        return wide(new Box(Orientation.HORIZONTAL, 0));
    }

    static ScrolledWindow scrolled(Widget content) {
        ScrolledWindow pane = new ScrolledWindow();
        pane.setChild(content);
        return pane;
    }

    /** A framed, scrolling view of at least the given height. */
    static ScrolledWindow high(int height, Widget content) {
        ScrolledWindow pane = scrolled(content);
        pane.setHasFrame(true);
        pane.setOverflow(Overflow.HIDDEN);
        pane.setSizeRequest(-1, zoomed(height));
        return pane;
    }

    static <W extends Widget> W wide(W widget) {
        widget.setHexpand(true);
        return widget;
    }

    static <W extends Widget> W grow(W widget) {
        widget.setVexpand(true);
        return wide(widget);
    }

    static void closeOn(String key, Window window) {
        ShortcutController<Shortcut> keys = new ShortcutController<>();
        keys.addShortcut(new Shortcut(ShortcutTrigger.parseString(key), new NamedAction("window.close")));
        window.addController(keys);
    }

    static Widget atFoot(Widget widget) {
        widget.setValign(Align.END);
        return grow(widget);
    }

    static <W extends Widget> W styled(W widget, String... styleClasses) {
        for (String styleClass : styleClasses) {
            widget.addCssClass(styleClass);
        }
        return widget;
    }

    static <W extends Widget> W named(String accessibleName, W widget) {
        Value name = new Value().init(Types.STRING);
        name.setString(accessibleName);
        widget.updateProperty(new AccessibleProperty[] {AccessibleProperty.LABEL}, new Value[] {name});
        name.unset();
        return widget;
    }

    static <W extends Widget> W disabled(W widget) {
        widget.setSensitive(false);
        return widget;
    }

    /** A state that only the pointer or the keyboard would bring about. */
    enum Pose {
        HOVERED,
        PRESSED,
        FOCUSED
    }

    /** Shows a state on a control that then reacts to neither pointer nor keyboard. */
    static <W extends Widget> W frozenIn(Pose pose, W widget) {
        Set<StateFlags> flags = switch (pose) {
            case HOVERED -> Set.of(StateFlags.PRELIGHT);
            case PRESSED -> Set.of(StateFlags.ACTIVE);
            case FOCUSED -> Set.of(StateFlags.FOCUSED, StateFlags.FOCUS_VISIBLE, StateFlags.FOCUS_WITHIN);
        };
        widget.setCanTarget(false);
        widget.setCanFocus(false);
        // GTK clears these states when a widget leaves the window.
        widget.onMap(() -> widget.setStateFlags(flags, false));
        return widget;
    }
}
