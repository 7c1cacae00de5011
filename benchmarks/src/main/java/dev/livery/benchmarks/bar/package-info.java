/** A bar under measurement. */
@NullMarked
package dev.livery.benchmarks.bar;

import org.jspecify.annotations.NullMarked;
