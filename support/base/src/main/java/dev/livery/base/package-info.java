/** Plumbing that several modules share. */
@NullMarked
package dev.livery.base;

import org.jspecify.annotations.NullMarked;
