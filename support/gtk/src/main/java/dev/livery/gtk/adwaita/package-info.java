/** libadwaita. */
@NullMarked
package dev.livery.gtk.adwaita;

import org.jspecify.annotations.NullMarked;
