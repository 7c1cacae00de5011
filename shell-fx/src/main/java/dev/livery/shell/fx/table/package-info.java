/** Draws a table, whose behaviour is the core's. */
@NullMarked
package dev.livery.shell.fx.table;

import org.jspecify.annotations.NullMarked;
