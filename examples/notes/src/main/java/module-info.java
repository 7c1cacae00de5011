/** An example of the workbench. */
module dev.livery.examples.notes {
    requires dev.livery.shell;
    // Or dev.livery.shell.gtk. With these two named, jpackage keeps the front-end and the readers.
    requires dev.livery.shell.fx;
    requires dev.livery.starter;
    requires static org.jspecify;
}
