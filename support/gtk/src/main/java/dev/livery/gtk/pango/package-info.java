/** Pango, which lays text out. */
@NullMarked
package dev.livery.gtk.pango;

import org.jspecify.annotations.NullMarked;
