package dev.livery.gtk.glib;

import dev.livery.gtk.ffi.Downcall;
import org.jspecify.annotations.Nullable;

/** A list of objects. */
public class GListModel extends GObject {
    public GListModel(long address) {
        super(address);
    }

    /** The caller must release the result. */
    public @Nullable GObject getItem(int position) {
        long result = Downcall.pointer("g_list_model_get_item", this, position);
        return result == 0 ? null : new GObject(result);
    }

    public int getNItems() {
        return Downcall.integer("g_list_model_get_n_items", this);
    }
}
