/** GDK, with Graphene's shapes and the pixbuf library. */
@NullMarked
package dev.livery.gtk.gdk;

import org.jspecify.annotations.NullMarked;
