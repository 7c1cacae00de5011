/** The smallest Swing program that follows the desktop. */
module dev.livery.examples.swing {
    requires dev.livery.starter.swing;
    requires java.desktop;
}
