/** Calls of the C library. */
@NullMarked
package dev.livery.bar.internal.libc;

import org.jspecify.annotations.NullMarked;
