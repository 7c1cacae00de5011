/** The commands that a configuration runs. */
@NullMarked
package dev.livery.bar.internal.process;

import org.jspecify.annotations.NullMarked;
