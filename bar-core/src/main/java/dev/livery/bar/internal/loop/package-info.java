/** The threads that the bar's parts run on, and where their messages go. */
@NullMarked
package dev.livery.bar.internal.loop;

import org.jspecify.annotations.NullMarked;
