/**
 * The workbench with no toolkit: a product's description, its layout, commands, views and appearance.
 *
 * @uses dev.livery.shell.internal.frontend.Frontend to draw it; add {@code shell-fx} or {@code shell-gtk}
 */
module dev.livery.shell {
    requires dev.livery.base;
    requires transitive dev.livery.theme;
    requires com.fasterxml.jackson.core;
    requires static org.jspecify;

    exports dev.livery.shell;
    exports dev.livery.shell.appearance;
    exports dev.livery.shell.layout;
    exports dev.livery.shell.plugin;
    exports dev.livery.shell.view;
    exports dev.livery.shell.internal.dock to
            dev.livery.shell.fx,
            dev.livery.shell.gtk;
    exports dev.livery.shell.internal.frontend to
            dev.livery.shell.fx,
            dev.livery.shell.gtk;
    exports dev.livery.shell.internal.layout to
            dev.livery.shell.fx,
            dev.livery.shell.gtk;

    uses dev.livery.shell.internal.frontend.Frontend;
}
