/** A plugin that makes every kind of contribution. */
@NullMarked
package dev.livery.examples.timer;

import org.jspecify.annotations.NullMarked;
