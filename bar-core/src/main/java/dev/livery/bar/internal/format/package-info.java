/** Turns signals into the text that widgets show. */
@NullMarked
package dev.livery.bar.internal.format;

import org.jspecify.annotations.NullMarked;
