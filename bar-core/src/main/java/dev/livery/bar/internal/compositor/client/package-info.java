/** The protocols of the compositors. Everything here runs on the one thread that talks to them. */
@NullMarked
package dev.livery.bar.internal.compositor.client;

import org.jspecify.annotations.NullMarked;
