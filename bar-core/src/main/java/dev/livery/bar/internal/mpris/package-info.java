/** Media players on the session bus. */
@NullMarked
package dev.livery.bar.internal.mpris;

import org.jspecify.annotations.NullMarked;
