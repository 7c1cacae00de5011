/** The smallest GTK program that follows the desktop. */
module dev.livery.examples.gtk {
    requires dev.livery.starter.gtk;
    requires org.gnome.gtk;
}
