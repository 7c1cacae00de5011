package dev.livery.shell.gtk.element;

import dev.livery.gtk.glib.Loop;
import dev.livery.gtk.glib.Signals;
import dev.livery.shell.gtk.base.Children;
import dev.livery.shell.gtk.base.Widgets;
import dev.livery.shell.gtk.text.Editor;
import dev.livery.shell.internal.frontend.Part;
import dev.livery.shell.internal.frontend.Reconciler;
import dev.livery.shell.internal.frontend.TextModel;
import dev.livery.shell.view.Element;
import dev.livery.shell.view.RowsElement;
import dev.livery.shell.view.TableElement;
import java.util.List;
import java.util.function.BiConsumer;
import org.gnome.gtk.Box;
import org.gnome.gtk.EventControllerKey;
import org.gnome.gtk.Widget;
import org.jspecify.annotations.Nullable;

/** Shows a changing element as the only child of a widget. */
public final class ElementTree {
    private final Box holder = Widgets.column();
    private final Children children = new Children(holder);
    final Reconciler<Widget> reconciler;
    private final RenderContext context;
    private final Signals signals = new Signals();
    private @Nullable Element shown;
    private @Nullable ContextMenus menus;
    private @Nullable EventControllerKey keys;

    /** Makes a tree for a part of the frame. */
    public ElementTree(RenderContext context) {
        this(context, null);
    }

    /** Makes a tree for a tab's view. */
    public ElementTree(RenderContext context, @Nullable String tabId) {
        this.context = context;
        holder.setHomogeneous(true);
        holder.setHexpand(false);
        holder.setVexpand(false);
        holder.setVisible(false);
        reconciler = new Reconciler<>(
                "gtk",
                element -> part(element, context),
                root -> children.set(List.of(root)),
                this::settleLater,
                force -> context.shell().refresh(tabId, force));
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
            stopListening();
            children.set(List.of());
            reconciler.clear();
        } else {
            reconciler.show(element);
            if (menus == null && reconciler.hasHadMenu()) {
                menus = new ContextMenus(holder, reconciler, context.shell());
            }
        }
    }

    /** Moves the keyboard in, and returns false if nothing takes it. */
    public boolean focus() {
        return reconciler.focus();
    }

    public boolean focusUnreadable() {
        return reconciler.focusUnreadable();
    }

    public void visit(BiConsumer<Element, Part<Widget>> visitor) {
        reconciler.visit(visitor);
    }

    private void settleLater(Runnable settle) {
        Loop.later(settle);
        if (keys == null) {
            keys = Widgets.capturing(holder, new EventControllerKey());
            signals.on(keys, "key-pressed", _ -> reconciler.settle());
        }
    }

    private void stopListening() {
        signals.close();
        if (keys != null) {
            holder.removeController(keys);
            keys = null;
        }
        if (menus != null) {
            menus.close();
            menus = null;
        }
    }

    private static Part<Widget> part(Element element, RenderContext context) {
        return switch (element) {
            case Element.Label _ -> new DisplayParts.LabelPart(context);
            case Element.Icon _ -> new DisplayParts.IconPart(context);
            case Element.Separator _ -> new DisplayParts.SeparatorPart(context);
            case Element.Progress _ -> new DisplayParts.ProgressPart(context);
            case Element.Text _ -> new DisplayParts.TextPart(context);
            case Element.Button _ -> new InputParts.ButtonPart(context);
            case Element.Field _ -> new InputParts.FieldPart(context);
            case Element.Check _ -> new InputParts.CheckPart(context);
            case Element.Choice _ -> new InputParts.ChoicePart(context);
            case Element.Rows _, RowsElement _ -> new RowsPart(context);
            case TableElement<?> _ -> new TablePart(context);
            case Element.Box box -> new ContainerParts.BoxPart(context, box.horizontal());
            case Element.Scroll _ -> new ContainerParts.ScrollPart(context);
            case Element.Native text
            when text.toolkit().equals(TextModel.NATIVE) && text.widget().get() instanceof TextModel model ->
                new EditorPart(context, new Editor(model, context.textColors()));
            case Element.Native _ -> new ContainerParts.NativePart(context);
            case Element.Grow _, Element.Keyed _, Element.Focus _ ->
                throw new IllegalArgumentException("a wrapper has no widget");
            case Element.Other other -> OtherParts.create(other, context);
        };
    }
}
