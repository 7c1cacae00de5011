/** A configuration's windows and widgets, checked and free of Lua. */
@NullMarked
package dev.livery.bar.internal.config;

import org.jspecify.annotations.NullMarked;
