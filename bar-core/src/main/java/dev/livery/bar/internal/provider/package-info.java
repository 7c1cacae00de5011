/** Starts, stops and restarts providers, and carries their values to the signal bus. */
@NullMarked
package dev.livery.bar.internal.provider;

import org.jspecify.annotations.NullMarked;
