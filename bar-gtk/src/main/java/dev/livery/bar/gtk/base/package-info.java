/** What all widgets are built with: ownership, timers, and their copy of the signal bus. */
@NullMarked
package dev.livery.bar.gtk.base;

import org.jspecify.annotations.NullMarked;
