import org.jspecify.annotations.NullMarked;

/**
 * Draws a workbench in GTK 4. It has no API: put it on the module path.
 *
 * @provides dev.livery.shell.internal.frontend.Frontend for the toolkit {@code gtk}
 */
@NullMarked
module dev.livery.shell.gtk {
    requires static org.jspecify;
    requires dev.livery.gtk;
    requires dev.livery.icons;
    requires dev.livery.shell;
    // So that a program or an image that names only this module has the editor.
    requires dev.livery.shell.editor;
    requires dev.livery.theme.gtk;
    requires org.gnome.gtk;

    provides dev.livery.shell.internal.frontend.Frontend with
            dev.livery.shell.gtk.GtkFrontend;
}
