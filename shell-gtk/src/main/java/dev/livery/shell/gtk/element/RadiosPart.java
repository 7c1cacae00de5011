package dev.livery.shell.gtk.element;

import dev.livery.gtk.GtkCheckButton;
import dev.livery.gtk.GtkWidget;
import dev.livery.shell.gtk.base.Children;
import dev.livery.shell.gtk.base.Make;
import dev.livery.shell.gtk.base.Widgets;
import dev.livery.shell.view.RadiosElement;
import java.util.ArrayList;
import java.util.List;
import org.gnome.gtk.AccessibleRole;
import org.gnome.gtk.Box;
import org.gnome.gtk.CheckButton;
import org.gnome.gtk.Orientation;
import org.gnome.gtk.Widget;
import org.jspecify.annotations.Nullable;

/** A column of radio buttons. */
final class RadiosPart extends BasePart<RadiosElement, Box> {
    private final Children children = new Children(widget);
    /** Spare buttons are hidden. There are at least two, as GTK draws one without a group as a check box. */
    private final List<CheckButton> buttons = new ArrayList<>();

    RadiosPart(RenderContext context) {
        super(context, RadiosElement.class, Widgets.box(AccessibleRole.RADIO_GROUP, "lv-radios"));
        widget.setOrientation(Orientation.VERTICAL);
    }

    @Override
    void show(@Nullable RadiosElement before, RadiosElement radios) {
        Widgets.name(widget, radios.name());
        List<String> options = radios.options();
        while (buttons.size() < Math.max(2, options.size())) {
            addButton();
        }
        children.set(buttons);
        for (int i = 0; i < buttons.size(); i++) {
            buttons.get(i).setVisible(i < options.size());
            buttons.get(i).setLabel(i < options.size() ? Widgets.whole(options.get(i)) : "");
            buttons.get(i).setActive(i == radios.selected());
        }
        InputParts.shortenLabels(GtkWidget.of(widget));
    }

    @Override
    @Nullable
    Widget keyboardTarget() {
        int count = shown().options().size();
        return count == 0 ? null : buttons.get(shown().selected() < count ? Math.max(0, shown().selected()) : 0);
    }

    @Override
    Widget accessibleWidget() {
        return widget;
    }

    private void addButton() {
        int index = buttons.size();
        CheckButton button = Make.widget(GtkCheckButton.create().proxy());
        if (index > 0) {
            button.setGroup(buttons.getFirst());
        }
        signals.on(button, "toggled", _ -> {
            if (button.getActive()) {
                change(radios -> radios.onChange().accept(index));
            }
        });
        buttons.add(button);
    }
}
