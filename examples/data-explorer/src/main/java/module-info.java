/** A table for CSV files, in any workbench. The build unpacks FastCSV into this module. */
module dev.livery.examples.explorer {
    requires dev.livery.shell;
    requires static org.jspecify;
}
