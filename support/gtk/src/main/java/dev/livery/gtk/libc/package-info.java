/** The C library. */
@NullMarked
package dev.livery.gtk.libc;

import org.jspecify.annotations.NullMarked;
