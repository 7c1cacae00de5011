/** The running bar: loading, reloading and ending. */
@NullMarked
package dev.livery.bar.internal.run;

import org.jspecify.annotations.NullMarked;
