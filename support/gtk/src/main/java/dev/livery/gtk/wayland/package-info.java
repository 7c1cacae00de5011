/** Layer shell, and the Wayland protocols that GTK does not speak for it. */
@NullMarked
package dev.livery.gtk.wayland;

import org.jspecify.annotations.NullMarked;
