/** GLib, GObject and GIO, with a main loop and signals that avoid the leaks of java-gi's own. */
@NullMarked
package dev.livery.gtk.glib;

import org.jspecify.annotations.NullMarked;
