package dev.livery.shell.gtk.element;

import dev.livery.gtk.GtkCheckButton;
import dev.livery.gtk.GtkDropDown;
import dev.livery.gtk.GtkEntry;
import dev.livery.gtk.GtkLabel;
import dev.livery.gtk.GtkWidget;
import dev.livery.gtk.pango.PangoEllipsizeMode;
import dev.livery.shell.gtk.base.Make;
import dev.livery.shell.gtk.base.Widgets;
import dev.livery.shell.internal.element.FollowedText;
import dev.livery.shell.internal.frontend.Caption;
import dev.livery.shell.internal.frontend.Edits;
import dev.livery.shell.view.Element;
import java.util.Objects;
import org.gnome.gtk.Align;
import org.gnome.gtk.Box;
import org.gnome.gtk.Button;
import org.gnome.gtk.CheckButton;
import org.gnome.gtk.DropDown;
import org.gnome.gtk.Entry;
import org.gnome.gtk.Image;
import org.gnome.gtk.Label;
import org.gnome.gtk.Orientation;
import org.gnome.gtk.StringList;
import org.gnome.gtk.Widget;
import org.gnome.pango.EllipsizeMode;
import org.jspecify.annotations.Nullable;

/** The parts that take input. */
final class InputParts {
    private InputParts() {}

    /** Lets the labels that GTK makes inside a control end in an ellipsis, which they never would. */
    static void shortenLabels(GtkWidget control) {
        for (GtkWidget child = control.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (GtkLabel.isInstance(child)) {
                GtkLabel.cast(child).setEllipsize(PangoEllipsizeMode.END);
            } else {
                shortenLabels(child);
            }
        }
    }

    static final class ButtonPart extends BasePart<Element.Button, Button> {
        private static final int GAP = 6;

        private final Image image = Make.image();
        private final Label label = Make.label();

        ButtonPart(RenderContext context) {
            super(context, Element.Button.class, Make.button());
            Box face = Make.box(Orientation.HORIZONTAL, GAP);
            face.setHalign(Align.CENTER);
            face.append(image);
            face.append(label);
            label.setEllipsize(EllipsizeMode.END);
            widget.setChild(face);
            widget.setFocusOnClick(false);
            onUser(widget, "clicked", button -> button.onClick().run());
        }

        @Override
        void show(Element.@Nullable Button before, Element.Button button) {
            context.icons().show(image, button.icon());
            label.setLabel(Widgets.whole(button.label()));
            label.setVisible(button.showLabel());
            Widgets.name(widget, button.label());
            Widgets.toggle(widget, "image-button", !button.showLabel());
            appearance.set(widget, context.style().button(button.appearance()));
        }

        @Override
        boolean isEnabled() {
            return shown().enabled();
        }

        @Override
        String ownTooltip() {
            return shown().showLabel() ? "" : shown().label();
        }

        @Override
        @Nullable
        Widget keyboardTarget() {
            return shown().enabled() ? widget : null;
        }
    }

    static final class FieldPart extends BasePart<Element.Field, Entry> {
        private static final int USUAL_CHARACTERS = 26;

        private final FollowedText text = new FollowedText(new EditableText(widget), false);

        FieldPart(RenderContext context) {
            super(context, Element.Field.class, Make.widget(GtkEntry.create().proxy()));
            widget.setWidthChars(4);
            widget.setMaxWidthChars(USUAL_CHARACTERS);
            signals.on(widget, "changed", _ -> typed());
            signals.on(widget, "activate", _ -> change(field -> text.submit(field.onSubmit())));
            signals.on(Objects.requireNonNull(GtkWidget.of(widget).getFirstChild()), "preedit-changed", preedit -> {
                if (text.isComposing() == preedit.string(0).isEmpty()) {
                    text.setComposing(!text.isComposing());
                    typed();
                }
            });
        }

        @Override
        void show(Element.@Nullable Field before, Element.Field field) {
            showPrompt();
            Widgets.name(widget, field.name());
            appearance.set(widget, context.style().input(field.appearance()));
            text.show(field.name(), field.text(), field.isStrict(), isAsked());
        }

        @Override
        public void caption(@Nullable Widget label, Caption caption) {
            super.caption(label, caption);
            showPrompt();
        }

        private void showPrompt() {
            widget.setPlaceholderText(shown().name().equals(formLabel()) ? "" : shown().name());
        }

        private void typed() {
            change(field -> text.typed(field.onChange()));
        }

        @Override
        Widget keyboardTarget() {
            return widget;
        }
    }

    static final class CheckPart extends BasePart<Element.Check, CheckButton> {
        CheckPart(RenderContext context) {
            super(
                    context,
                    Element.Check.class,
                    Make.widget(GtkCheckButton.create().proxy()));
            signals.on(widget, "toggled", _ -> change(check -> check.onChange().accept(widget.getActive())));
        }

        @Override
        void show(Element.@Nullable Check before, Element.Check check) {
            widget.setLabel(Widgets.whole(check.label()));
            shortenLabels(GtkWidget.of(widget));
            if (Edits.takesValue(isAsked(), before, check, Element.Check::checked)) {
                widget.setActive(check.checked());
            }
        }

        @Override
        Widget keyboardTarget() {
            return widget;
        }
    }

    static final class ChoicePart extends BasePart<Element.Choice, DropDown> {
        private final StringList options = new StringList(new String[0]);

        ChoicePart(RenderContext context) {
            super(
                    context,
                    Element.Choice.class,
                    Make.widget(GtkDropDown.create().proxy()));
            widget.setModel(options);
            // GTK may make the button's label only once it is in a window.
            signals.on(widget, "map", _ -> shortenButton());
            signals.on(widget, "notify::selected", _ -> {
                if (widget.getSelected() >= 0) {
                    change(choice -> choice.onChange().accept(widget.getSelected()));
                }
            });
        }

        @Override
        String ownTooltip() {
            return shown().name();
        }

        @Override
        void show(Element.@Nullable Choice before, Element.Choice choice) {
            Widgets.name(widget, choice.name());
            if (before == null || !before.options().equals(choice.options())) {
                options.splice(0, options.getNItems(), choice.options().toArray(String[]::new));
            } else if (!Edits.takesValue(isAsked(), before, choice, Element.Choice::selected)) {
                return;
            }
            widget.setSelected(Math.max(-1, choice.selected()));
            shortenButton();
        }

        /** The first child is the button; the list's options stay whole. */
        private void shortenButton() {
            shortenLabels(Objects.requireNonNull(GtkWidget.of(widget).getFirstChild()));
        }

        @Override
        Widget keyboardTarget() {
            return widget;
        }
    }
}
