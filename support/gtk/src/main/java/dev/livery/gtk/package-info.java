/** GTK's widgets and what serves them. */
@NullMarked
package dev.livery.gtk;

import org.jspecify.annotations.NullMarked;
