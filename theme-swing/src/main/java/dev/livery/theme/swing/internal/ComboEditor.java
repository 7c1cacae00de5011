package dev.livery.theme.swing.internal;

import javax.swing.ComboBoxEditor;
import javax.swing.JComboBox;
import javax.swing.text.JTextComponent;

/** A new look replaces a combo box's field, to which programs add listeners and in which the user may be typing. */
final class ComboEditor {
    private ComboEditor() {}

    /** Returns what puts the field back, with its text, selection and focus. */
    static Runnable save(JComboBox<?> combo) {
        ComboBoxEditor editor = combo.getEditor();
        if (!AddedDefaults.isThemeChange()
                || !combo.isEditable()
                || editor == null
                || !(editor.getEditorComponent() instanceof JTextComponent field)) {
            return () -> {};
        }
        String text = field.getText();
        int anchor = field.getCaret().getMark();
        int dot = field.getCaret().getDot();
        boolean focused = field.isFocusOwner();
        return () -> {
            if (!editor.equals(combo.getEditor())) {
                combo.setEditor(editor);
            }
            if (!text.equals(field.getText())) {
                field.setText(text);
            }
            field.getCaret().setDot(anchor);
            field.getCaret().moveDot(dot);
            if (focused) {
                field.requestFocusInWindow();
            }
        };
    }
}
