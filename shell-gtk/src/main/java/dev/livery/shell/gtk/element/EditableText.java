package dev.livery.shell.gtk.element;

import dev.livery.shell.gtk.base.Widgets;
import dev.livery.shell.internal.element.TextInput;
import org.gnome.gtk.Editable;

/** The text of an entry or a spin button. GTK counts code points. */
record EditableText(Editable editable) implements TextInput {
    @Override
    public String text() {
        return editable.getText();
    }

    @Override
    public int caret() {
        return text().offsetByCodePoints(0, editable.getPosition());
    }

    @Override
    public void replace(String text, int caret) {
        editable.setText(Widgets.whole(text));
        editable.setPosition(text.codePointCount(0, caret));
    }
}
