package dev.livery.gtk;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.ffi.Memory;
import dev.livery.gtk.ffi.Upcall;
import dev.livery.gtk.glib.GListModel;
import dev.livery.gtk.glib.GType;
import dev.livery.gtk.glib.GTypeFlags;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandles;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;

/**
 * A list model that is only a number of rows, of which Java says which are selected. GTK's own models keep an object for
 * each row, or for each selected one.
 */
public final class GtkSelectionModel extends GListModel {
    private static final int OBJECT_CLASS_BYTES = 17 * Long.BYTES;
    private static final int OBJECT_BYTES = 3 * Long.BYTES;
    /** An interface's functions follow its two types. */
    private static final long FIRST_FUNCTION = 2L * Long.BYTES;

    private static final Map<Long, GtkSelectionModel> OPEN = new HashMap<>();
    private static final GType OBJECT = new GType(Downcall.pointer("g_object_get_type"));
    private static final GType TYPE = register();

    private final IntPredicate selected;
    private int count;

    private GtkSelectionModel(long address, IntPredicate selected) {
        super(address);
        this.selected = selected;
    }

    /** Starts with no rows. {@code selected} must not throw. The caller must {@link #close} the result. */
    public static GtkSelectionModel create(IntPredicate selected) {
        GtkSelectionModel model = new GtkSelectionModel(instantiate(TYPE), selected);
        OPEN.put(model.address(), model);
        return model;
    }

    /** Adds or removes rows at the end. Replacing rows would make a view look through all the new ones. */
    public void setCount(int rows) {
        int before = count;
        count = rows;
        if (rows != before) {
            int kept = Math.min(before, rows);
            Downcall.call("g_list_model_items_changed", this, kept, before - kept, rows - kept);
        }
    }

    public void selectionChanged() {
        if (count > 0) {
            Downcall.call("gtk_selection_model_selection_changed", this, 0, count);
        }
    }

    public void close() {
        setCount(0);
        OPEN.remove(address());
        unref();
    }

    private static GType register() {
        GType type = new GType(Downcall.pointer(
                "g_type_register_static_simple",
                OBJECT,
                "LiveryRows",
                OBJECT_CLASS_BYTES,
                null,
                OBJECT_BYTES,
                null,
                GTypeFlags.NONE));
        implement(type, new GType(Downcall.pointer("g_list_model_get_type")), "initList");
        implement(type, new GType(Downcall.pointer("gtk_selection_model_get_type")), "initSelection");
        return type;
    }

    private static void implement(GType type, GType contract, String initializer) {
        MemorySegment info = Arena.global().allocate(ADDRESS, 3);
        info.set(ADDRESS, 0, Upcall.of(MethodHandles.lookup(), initializer, JAVA_LONG));
        Downcall.call("g_type_add_interface_static", type, contract, info);
    }

    private static long instantiate(GType type) {
        return Downcall.pointer("g_object_new_with_properties", type, 0, null, null);
    }

    private static void fill(long table, MemorySegment... functions) {
        for (int i = 0; i < functions.length; i++) {
            Memory.at(table + FIRST_FUNCTION + (long) i * Long.BYTES, Long.BYTES)
                    .set(ADDRESS, 0, functions[i]);
        }
    }

    @SuppressWarnings("UnusedMethod") // GLib calls it, and those below.
    private static void initList(long table) {
        fill(
                table,
                Upcall.of(MethodHandles.lookup(), "itemType", FunctionDescriptor.of(JAVA_LONG)),
                Upcall.of(MethodHandles.lookup(), "itemCount", FunctionDescriptor.of(JAVA_INT, JAVA_LONG)),
                Upcall.of(MethodHandles.lookup(), "item", FunctionDescriptor.of(JAVA_LONG, JAVA_LONG, JAVA_INT)));
    }

    @SuppressWarnings("UnusedMethod")
    private static void initSelection(long table) {
        fill(
                table,
                Upcall.of(MethodHandles.lookup(), "isSelected", FunctionDescriptor.of(JAVA_INT, JAVA_LONG, JAVA_INT)));
    }

    @SuppressWarnings("UnusedMethod")
    private static long itemType() {
        return OBJECT.address();
    }

    private static int itemCount(long address) {
        GtkSelectionModel model = OPEN.get(address);
        return model == null ? 0 : model.count;
    }

    @SuppressWarnings("UnusedMethod")
    private static long item(long address, int position) {
        return position >= 0 && position < itemCount(address) ? instantiate(OBJECT) : 0;
    }

    @SuppressWarnings("UnusedMethod")
    private static int isSelected(long address, int position) {
        GtkSelectionModel model = OPEN.get(address);
        return model != null && model.selected.test(position) ? 1 : 0;
    }
}
