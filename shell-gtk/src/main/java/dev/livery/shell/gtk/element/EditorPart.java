package dev.livery.shell.gtk.element;

import dev.livery.shell.gtk.text.Editor;
import dev.livery.shell.view.Element;
import org.gnome.gtk.Widget;
import org.jspecify.annotations.Nullable;

/** Shows the text model that a native element supplies. */
final class EditorPart extends BasePart<Element.Native, Widget> {
    final Editor editor;

    EditorPart(RenderContext context, Editor editor) {
        super(context, Element.Native.class, editor.widget());
        this.editor = editor;
        context.editors().add(editor);
    }

    @Override
    void show(Element.@Nullable Native before, Element.Native element) {
        editor.rename();
    }

    @Override
    Widget keyboardTarget() {
        return editor.keyboardTarget();
    }

    @Override
    boolean fillsRow() {
        return true;
    }

    @Override
    public void dispose() {
        super.dispose();
        context.editors().remove(editor);
        editor.close();
    }
}
