package dev.livery.shell.gtk.element;

import dev.livery.shell.gtk.base.Children;
import dev.livery.shell.gtk.base.Widgets;
import dev.livery.shell.gtk.text.Editor;
import dev.livery.shell.internal.frontend.Part;
import dev.livery.shell.internal.frontend.Reconciler;
import dev.livery.shell.internal.frontend.TextModel;
import dev.livery.shell.view.Element;
import java.util.List;
import org.gnome.gtk.Box;
import org.gnome.gtk.Widget;
import org.jspecify.annotations.Nullable;

/** Shows a changing element as the only child of a widget. */
public final class ElementTree {
    private final Box holder = Widgets.column();
    private final Children children = new Children(holder);
    private final Reconciler<Widget> reconciler;
    private @Nullable Element shown;

    public ElementTree(Kit kit) {
        holder.setHomogeneous(true);
        holder.setHexpand(false);
        holder.setVexpand(false);
        holder.setVisible(false);
        reconciler = new Reconciler<>(element -> part(element, kit), root -> children.set(List.of(root)));
    }

    public Widget widget() {
        return holder;
    }

    /** Shows an element; null frees every widget and hides the holder. */
    @SuppressWarnings("ReferenceEquality")
    public void show(@Nullable Element element) {
        if (element == shown) {
            return;
        }
        shown = element;
        holder.setVisible(element != null);
        if (element == null) {
            children.set(List.of());
            reconciler.clear();
        } else {
            reconciler.show(element);
        }
    }

    /** Moves the keyboard in, and returns false if nothing takes it. */
    public boolean focus() {
        return reconciler.focus();
    }

    public void survey(Survey survey) {
        if (holder.getMapped()) {
            reconciler.visit((_, part) -> ((BasePart<?, ?>) part).survey(survey));
        }
    }

    private static Part<Widget> part(Element element, Kit kit) {
        return switch (element) {
            case Element.Label _ -> new Displays.LabelPart(kit);
            case Element.Icon _ -> new Displays.IconPart(kit);
            case Element.Separator _ -> new Displays.SeparatorPart(kit);
            case Element.Progress _ -> new Displays.ProgressPart(kit);
            case Element.Text _ -> new Displays.TextPart(kit);
            case Element.Button _ -> new Controls.ButtonPart(kit);
            case Element.Field _ -> new Controls.FieldPart(kit);
            case Element.Check _ -> new Controls.CheckPart(kit);
            case Element.Choice _ -> new Controls.ChoicePart(kit);
            case Element.Rows _ -> new RowsPart(kit);
            case Element.Box box -> new Containers.BoxPart(kit, box.horizontal());
            case Element.Scroll _ -> new Containers.ScrollPart(kit);
            case Element.Native text
            when text.toolkit().equals(TextModel.NATIVE) && text.widget().get() instanceof TextModel model ->
                new EditorPart(kit, new Editor(model, kit.textColors()));
            case Element.Native _ -> new Containers.NativePart(kit);
            case Element.Grow _, Element.Keyed _, Element.Focus _ ->
                throw new IllegalArgumentException("a wrapper has no widget");
        };
    }
}
