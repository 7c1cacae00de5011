import org.jspecify.annotations.NullMarked;

/**
 * Draws a workbench in JavaFX. It has no API: put it on the module path.
 *
 * @provides dev.livery.shell.internal.frontend.Frontend for the toolkit {@code fx}
 */
@NullMarked
module dev.livery.shell.fx {
    requires static org.jspecify;
    requires dev.livery.icons;
    requires dev.livery.shell;
    // So that a program or an image that names only this module has the editor.
    requires dev.livery.shell.editor;
    requires dev.livery.theme.fx;
    requires java.desktop;
    requires javafx.controls;
    requires jfx.incubator.richtext;

    provides dev.livery.shell.internal.frontend.Frontend with
            dev.livery.shell.fx.FxFrontend;
}
