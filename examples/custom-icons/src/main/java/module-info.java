/** An application with icon roles of its own. */
module dev.livery.examples.icons {
    requires dev.livery.icons;
    requires dev.livery.starter;
    requires static org.jspecify;
}
