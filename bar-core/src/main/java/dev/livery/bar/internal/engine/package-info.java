/** The Lua engines, behind an interface so small that all of the {@code lush} module is shared between them. */
@NullMarked
package dev.livery.bar.internal.engine;

import org.jspecify.annotations.NullMarked;
