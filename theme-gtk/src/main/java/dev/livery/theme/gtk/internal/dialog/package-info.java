/** GTK's side of a file dialog. */
@NullMarked
package dev.livery.theme.gtk.internal.dialog;

import org.jspecify.annotations.NullMarked;
