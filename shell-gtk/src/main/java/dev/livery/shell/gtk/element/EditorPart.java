package dev.livery.shell.gtk.element;

import dev.livery.shell.gtk.text.Editor;
import dev.livery.shell.internal.frontend.Probe;
import dev.livery.shell.view.Element;
import org.gnome.gtk.Widget;
import org.jspecify.annotations.Nullable;

/** Shows the text model that a native element supplies. */
final class EditorPart extends BasePart<Element.Native, Widget> {
    private static final int PROBED_CHARACTERS = 2000;

    private final Editor editor;

    EditorPart(Kit kit, Editor editor) {
        super(kit, Element.Native.class, editor.widget());
        this.editor = editor;
        kit.editors().add(editor);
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
    void survey(Survey survey) {
        survey.add(new Probe.Thing("editor", editor.rename(), editor.head(PROBED_CHARACTERS)), widget, true);
    }

    @Override
    public void dispose() {
        super.dispose();
        kit.editors().remove(editor);
        editor.close();
    }
}
