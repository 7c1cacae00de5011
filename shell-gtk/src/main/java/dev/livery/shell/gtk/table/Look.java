package dev.livery.shell.gtk.table;

import org.gnome.gtk.Image;

/** What a table needs of the theme that the style sheet cannot give. */
public interface Look {
    double zoom();

    void showArrow(Image image, boolean expanded);

    default int zoomed(int length) {
        return (int) Math.round(length * zoom());
    }
}
