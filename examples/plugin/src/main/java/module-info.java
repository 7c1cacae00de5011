/** A focus timer for any workbench. It exports the service that other plugins may use. */
module dev.livery.examples.timer {
    requires dev.livery.shell;
    requires static org.jspecify;

    exports dev.livery.examples.timer;
}
