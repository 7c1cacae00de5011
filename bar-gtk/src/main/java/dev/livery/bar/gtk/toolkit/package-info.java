/**
 * GTK's widgets as typed addresses, with the functions that the bar calls. Touching any of java-gi's classes or enums
 * registers every type of GTK, and a first call links all functions of its class: together half of the bar's start.
 */
@NullMarked
package dev.livery.bar.gtk.toolkit;

import org.jspecify.annotations.NullMarked;
