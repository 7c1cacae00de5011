/** Applies a theme and its icons to GTK 4. */
@NullMarked
package dev.livery.theme.gtk;

import org.jspecify.annotations.NullMarked;
