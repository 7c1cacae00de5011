package dev.livery.gtk;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.gdk.GdkClipboard;
import dev.livery.gtk.glib.GObject;
import dev.livery.gtk.glib.GType;

/** The text of a text view. */
public final class GtkTextBuffer extends GObject {
    public GtkTextBuffer(long address) {
        super(address);
    }

    public static GtkTextBuffer create() {
        return new GtkTextBuffer(Downcall.pointer("gtk_text_buffer_new", (Object) null));
    }

    public static GType type() {
        return new GType(Downcall.pointer("gtk_text_buffer_get_type"));
    }

    public void addSelectionClipboard(GdkClipboard clipboard) {
        Downcall.call("gtk_text_buffer_add_selection_clipboard", this, clipboard);
    }

    public void applyTag(GtkTextTag tag, GtkTextIter start, GtkTextIter end) {
        Downcall.call("gtk_text_buffer_apply_tag", this, tag, start, end);
    }

    public boolean backspace(GtkTextIter iter, boolean interactive, boolean defaultEditable) {
        return Downcall.flag("gtk_text_buffer_backspace", this, iter, interactive, defaultEditable);
    }

    public void beginUserAction() {
        Downcall.call("gtk_text_buffer_begin_user_action", this);
    }

    public GtkTextMark createMark(GtkTextIter where, boolean leftGravity) {
        return new GtkTextMark(Downcall.pointer("gtk_text_buffer_create_mark", this, null, where, leftGravity));
    }

    public void delete(GtkTextIter start, GtkTextIter end) {
        Downcall.call("gtk_text_buffer_delete", this, start, end);
    }

    public void deleteMark(GtkTextMark mark) {
        Downcall.call("gtk_text_buffer_delete_mark", this, mark);
    }

    public boolean deleteSelection(boolean interactive, boolean defaultEditable) {
        return Downcall.flag("gtk_text_buffer_delete_selection", this, interactive, defaultEditable);
    }

    public void endUserAction() {
        Downcall.call("gtk_text_buffer_end_user_action", this);
    }

    public void getBounds(GtkTextIter start, GtkTextIter end) {
        Downcall.call("gtk_text_buffer_get_bounds", this, start, end);
    }

    public int getCharCount() {
        return Downcall.integer("gtk_text_buffer_get_char_count", this);
    }

    public void getEndIter(GtkTextIter iter) {
        Downcall.call("gtk_text_buffer_get_end_iter", this, iter);
    }

    public boolean getHasSelection() {
        return Downcall.flag("gtk_text_buffer_get_has_selection", this);
    }

    public GtkTextMark getInsert() {
        return new GtkTextMark(Downcall.pointer("gtk_text_buffer_get_insert", this));
    }

    public boolean getIterAtLine(GtkTextIter iter, int lineNumber) {
        return Downcall.flag("gtk_text_buffer_get_iter_at_line", this, iter, lineNumber);
    }

    public void getIterAtMark(GtkTextIter iter, GtkTextMark mark) {
        Downcall.call("gtk_text_buffer_get_iter_at_mark", this, iter, mark);
    }

    public void getIterAtOffset(GtkTextIter iter, int charOffset) {
        Downcall.call("gtk_text_buffer_get_iter_at_offset", this, iter, charOffset);
    }

    public int getLineCount() {
        return Downcall.integer("gtk_text_buffer_get_line_count", this);
    }

    public GtkTextMark getSelectionBound() {
        return new GtkTextMark(Downcall.pointer("gtk_text_buffer_get_selection_bound", this));
    }

    public boolean getSelectionBounds(GtkTextIter start, GtkTextIter end) {
        return Downcall.flag("gtk_text_buffer_get_selection_bounds", this, start, end);
    }

    public void getStartIter(GtkTextIter iter) {
        Downcall.call("gtk_text_buffer_get_start_iter", this, iter);
    }

    public GtkTextTagTable getTagTable() {
        return new GtkTextTagTable(Downcall.pointer("gtk_text_buffer_get_tag_table", this));
    }

    public void insert(GtkTextIter iter, String text) {
        Downcall.call("gtk_text_buffer_insert", this, iter, text, -1);
    }

    public void insertAtCursor(String text) {
        Downcall.call("gtk_text_buffer_insert_at_cursor", this, text, -1);
    }

    public void placeCursor(GtkTextIter where) {
        Downcall.call("gtk_text_buffer_place_cursor", this, where);
    }

    public void removeSelectionClipboard(GdkClipboard clipboard) {
        Downcall.call("gtk_text_buffer_remove_selection_clipboard", this, clipboard);
    }

    public void removeTag(GtkTextTag tag, GtkTextIter start, GtkTextIter end) {
        Downcall.call("gtk_text_buffer_remove_tag", this, tag, start, end);
    }

    public void selectRange(GtkTextIter ins, GtkTextIter bound) {
        Downcall.call("gtk_text_buffer_select_range", this, ins, bound);
    }

    public void setEnableUndo(boolean enableUndo) {
        Downcall.call("gtk_text_buffer_set_enable_undo", this, enableUndo);
    }

    public void setText(String text) {
        Downcall.call("gtk_text_buffer_set_text", this, text, -1);
    }
}
