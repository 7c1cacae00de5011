/** The calls into C and back. Only the bindings can use them. */
@NullMarked
package dev.livery.gtk.ffi;

import org.jspecify.annotations.NullMarked;
