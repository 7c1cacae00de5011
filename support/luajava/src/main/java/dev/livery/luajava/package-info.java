/** Loads Lua's native library. */
@NullMarked
package dev.livery.luajava;

import org.jspecify.annotations.NullMarked;
