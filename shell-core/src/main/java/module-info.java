/**
 * The workbench with no toolkit: a product's description, its layout, commands, views, documents and appearance.
 *
 * @uses dev.livery.shell.internal.frontend.Frontend to draw it; add {@code shell-fx} or {@code shell-gtk}
 * @uses dev.livery.shell.plugin.Plugin for the editor, which each front-end brings
 * @uses dev.livery.shell.internal.api.WorkbenchRunner to reach its own parts from the exported packages
 * @provides dev.livery.shell.internal.api.WorkbenchRunner for itself
 */
module dev.livery.shell {
    requires dev.livery.base;
    requires dev.livery.dbus;
    requires transitive dev.livery.theme;
    requires com.fasterxml.jackson.core;
    requires com.fasterxml.jackson.jr.ob;
    requires static org.jspecify;

    exports dev.livery.shell;
    exports dev.livery.shell.appearance;
    exports dev.livery.shell.document;
    exports dev.livery.shell.layout;
    exports dev.livery.shell.plugin;
    exports dev.livery.shell.text;
    exports dev.livery.shell.view;
    exports dev.livery.shell.internal.dock to
            dev.livery.shell.fx,
            dev.livery.shell.gtk;
    exports dev.livery.shell.internal.element to
            dev.livery.shell.fx,
            dev.livery.shell.gtk;
    exports dev.livery.shell.internal.table to
            dev.livery.shell.fx,
            dev.livery.shell.gtk;
    exports dev.livery.shell.internal.frontend to
            dev.livery.shell.fx,
            dev.livery.shell.gtk;

    uses dev.livery.shell.internal.api.WorkbenchRunner;
    uses dev.livery.shell.internal.frontend.Frontend;
    uses dev.livery.shell.plugin.Plugin;

    provides dev.livery.shell.internal.api.WorkbenchRunner with
            dev.livery.shell.internal.launch.SessionRunner;
}
