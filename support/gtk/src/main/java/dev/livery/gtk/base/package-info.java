/** What all of the bindings share: pointers, numbers and the libraries that are loaded. */
@NullMarked
package dev.livery.gtk.base;

import org.jspecify.annotations.NullMarked;
