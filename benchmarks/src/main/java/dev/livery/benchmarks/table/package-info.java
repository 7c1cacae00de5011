/** A million rows in the workbench's table, and in each toolkit's own. */
@NullMarked
package dev.livery.benchmarks.table;

import org.jspecify.annotations.NullMarked;
