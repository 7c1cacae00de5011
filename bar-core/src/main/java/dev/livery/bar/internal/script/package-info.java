/** One run of a configuration: its Lua state, and all that the {@code lush} module asks of the bar. */
@NullMarked
package dev.livery.bar.internal.script;

import org.jspecify.annotations.NullMarked;
