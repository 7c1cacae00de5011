package dev.livery.gtk.gdk;

import dev.livery.gtk.base.Pointer;
import dev.livery.gtk.ffi.Downcall;
import dev.livery.gtk.ffi.Memory;
import dev.livery.gtk.glib.GFile;
import dev.livery.gtk.glib.GType;
import dev.livery.gtk.glib.GValue;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.ArrayList;
import java.util.List;

/** The files of a drag or of the clipboard. */
public final class GdkFileList extends Pointer {
    private GdkFileList(long address) {
        super(address);
    }

    public static GType type() {
        return new GType(Downcall.pointer("gdk_file_list_get_type"));
    }

    /** Returns the list that a value of its type holds. The value keeps it. */
    public static GdkFileList in(GValue value) {
        return new GdkFileList(value.getBoxed());
    }

    /** The list keeps the files. */
    public List<GFile> getFiles() {
        List<GFile> files = new ArrayList<>();
        long first = Downcall.pointer("gdk_file_list_get_files", this);
        for (long link = first; link != 0; ) {
            MemorySegment dataAndNext = Memory.at(link, 2L * Long.BYTES);
            files.add(new GFile(dataAndNext.getAtIndex(ValueLayout.JAVA_LONG, 0)));
            link = dataAndNext.getAtIndex(ValueLayout.JAVA_LONG, 1);
        }
        MemorySegment links = MemorySegment.ofAddress(first);
        Downcall.call("g_slist_free", links);
        return files;
    }
}
