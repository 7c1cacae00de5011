/** Turns a style sheet that was written for Waybar, and so for GTK 3, into one for GTK 4. */
@NullMarked
package dev.livery.bar.internal.waybar.sheet;

import org.jspecify.annotations.NullMarked;
